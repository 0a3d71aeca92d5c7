import { expect } from 'chai';
import { mistake, set } from '../support/parse.js';

const OPTIONS = ['tag=s', 'sha=s', 'latest'];
const oneOf = [['tag', 'sha', 'latest']];

describe('oneOf', () => {
  it('takes exactly one of a group', () => {
    expect(set(OPTIONS, '--sha abc', { oneOf })).to.eql({ sha: 'abc' });
    expect(mistake(OPTIONS, '', { oneOf })).to.equal(
      'missing required option: give one of --tag, --sha or --latest',
    );
    expect(mistake(OPTIONS, '--tag a --sha b', { oneOf })).to.equal(
      '--tag cannot be used with --sha',
    );
  });

  it('does not count a flag that is turned off', () => {
    expect(mistake(OPTIONS, '--no-latest', { oneOf })).to.include('give one of');
    expect(set(OPTIONS, '--no-latest --tag a', { oneOf })).to.eql({ tag: 'a', latest: false });
  });

  it("lets the stronger layer's override the others", () => {
    const settings = { oneOf, envPrefix: 'DOIT', files: { '.doitrc': '--tag a' } };
    expect(set(OPTIONS, '', settings)).to.eql({ tag: 'a' });
    expect(set(OPTIONS, '', { ...settings, env: { DOIT_SHA: 'b' } })).to.eql({ sha: 'b' });
    expect(set(OPTIONS, '--latest', { ...settings, env: { DOIT_SHA: 'b' } })).to.eql({
      latest: true,
    });
  });

  it("holds a command to its own groups and to its tool's", () => {
    const commands = {
      go: { options: ['all'], args: { '[host]': {} }, oneOf: [['all', 'host']] },
      stay: {},
    };
    const settings = { oneOf, commands };
    expect(set(OPTIONS, 'go web --latest', settings)).to.include({ host: 'web' });
    expect(mistake(OPTIONS, 'go --latest', settings)).to.include('--all or <host>');
    expect(mistake(OPTIONS, 'stay', settings)).to.include('--tag, --sha or --latest');
  });

  it("finds an author's mistakes", () => {
    expect(() => set(OPTIONS, '', { oneOf: ['tag', 'sha'] })).to.throw(
      TypeError,
      'a list of groups',
    );
    expect(() => set(OPTIONS, '', { oneOf: [['tag', 'shaa']] })).to.throw(TypeError, "'shaa'");
    const options = { 'tag=s': { default: 'x' }, 'sha=s': {} };
    expect(() => set(options, '', { oneOf: [['tag', 'sha']] })).to.throw(
      TypeError,
      'have a default',
    );
  });
});
