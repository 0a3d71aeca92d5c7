// The tool's side of a Tab. live-completion.test.js has the shells' side.

import { expect } from 'chai';
import { output, set } from '../support/parse.js';

const request = (...parts) => ({ STD_CLI_COMPLETE: parts.map((part) => `${part}\x1f`).join('') });

function offered(complete, typed, settings = {}) {
  const options = {
    'env=s': { choices: ['dev'], validate: () => expect.fail('nothing is checked') },
    'top=i': { default: 3 },
    'key=s': { required: true },
  };
  const args = { '<first>': '', '[more...]': { complete } };
  const commands = { cloud: { aliases: ['c'], commands: { run: { args, ...settings.run } } } };
  const env = request('cloud run', '[more...]', ...typed.split(' '));
  const answer = output(options, '--std-cli-complete', { commands, env, files: settings.files });
  return [...answer.matchAll(/^std-cli-candidate:(.*)/gm)].map(([, word]) => word);
}
const valuesAt = (...line) => JSON.parse(offered((values) => [JSON.stringify(values)], ...line));

describe('a complete function', () => {
  const usual = { top: 3, verbose: 0, _: [], command: 'cloud run' };

  it('gets what was typed and configured, unchecked', () => {
    const files = { '.doitrc': '--top 7' };
    expect(valuesAt('c --env qa run run b', { files })).to.eql({
      ...usual,
      env: 'qa',
      top: 7,
      first: 'run',
      more: ['b'],
    });
  });

  it('gets what follows a mistake too', () => {
    expect(valuesAt('--typo cloud run --top many a --env qa --key')).to.eql({
      ...usual,
      env: 'qa',
      first: 'a',
      more: [],
    });
  });

  it("does not get a wrapped command's options as ours", () => {
    const run = { configure: ['require_order'] };
    expect(valuesAt('cloud run npm --env qa', { run })).to.eql({
      ...usual,
      first: 'npm',
      more: ['--env', 'qa'],
    });
  });

  it('offers only text that a line can hold', () => {
    expect(offered(() => ['a', 'a', 7, '', 'b\nc', '\x1b[2J', null, {}], 'cloud run a')).to.eql([
      'a',
      '7',
    ]);
  });

  it('offers nothing for a broken config file, or for what is no list', () => {
    expect(offered(() => ['a'], 'cloud run a', { files: { '.doitrc': '--top "' } })).to.eql([]);
    expect(offered(() => 'text', 'cloud run a')).to.eql([]);
    expect(offered(() => Promise.resolve(['a']), 'cloud run a')).to.eql([]);
  });

  it('is not called in a run that has only inherited the variable', () => {
    const options = { 'to=s': { complete: () => expect.fail('it was asked') } };
    expect(set(options, '--to x', { env: request('', 'to=s') })).to.eql({ to: 'x' });
  });
});
