import { expect } from 'chai';
import fc from 'fast-check';
import { CliExit, UsageError } from 'std-cli';
import { mistake, parse, seeded } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const MARKER = 'Zq7Xw9';
const options = {
  'k|api-token=s': { secret: true, env: 'TOKEN' },
  'top=i': '',
  'user=s': '',
  'mode=s': { choices: ['a'] },
  'pair=s%': '',
};

/** All that the library says about a line: its error, its output and its warnings. */
function said(argv, settings) {
  const texts = [];
  try {
    parse(options, argv, { onWarning: (text) => texts.push(text), ...settings });
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CliExit)) throw error;
    texts.push(error.message, error.stack);
  }
  return texts.join('\n');
}

describe('a secret', () => {
  const secret = fc.constantFrom(
    ...[MARKER, `${MARKER}'s`, `a"${MARKER}`, `!${MARKER}`, `*${MARKER}`, `${MARKER}\x1b`],
    `${MARKER}${'y'.repeat(300)}`,
  );
  const joint = fc.constantFrom('=', ' ', ':', ' = ');
  const flag = fc.constantFrom('--api-token', '-k', '--API-TOKEN', '--api_token');
  const before = fc.constantFrom([], ['--top'], ['--user'], ['--mode'], ['--pair'], ['--bogus']);

  it('is in no message about the words beside it', () => {
    const after = fc.constantFrom([], ['--show-config'], ['extra']);
    const settings = fc.constantFrom({}, { args: {} }, { commands: { go: {} } });
    const property = fc.property(
      ...[before, flag, joint, secret, fc.boolean(), after, settings],
      (first, name, mark, value, isOneWord, last, more) => {
        const words = isOneWord ? [name + mark + value] : (name + mark + value).split(' ');
        expect(said([...first, ...words, ...last], more)).to.not.include(MARKER);
      },
    );
    fc.assert(property, seeded(1500));
  });

  it('is in no message about a file', () => {
    const key = fc.oneof(flag, fc.constantFrom('api-token', 'apiToken', '"api_token"'));
    const start = fc.constantFrom(
      '',
      '--top ',
      '--top\n',
      '--user #ops\n',
      'top: 1\n',
      '{ ',
      'top: ',
    );
    const property = fc.property(
      ...[start, key, fc.constantFrom('=', ' ', ':', ': ', ' = '), secret],
      (first, name, mark, value) => {
        // With no dash, colon or equals sign, nothing marks the word as the option's name.
        fc.pre(name.startsWith('-') || mark !== ' ');
        const files = { '.doitrc': `${first}${name}${mark}${value}\n` };
        expect(said('--show-config', { files })).to.not.include(MARKER);
      },
    );
    fc.assert(property, seeded(600));
  });

  for (const word of [`-k${MARKER}`, `-vk${MARKER}`, `--api=${MARKER}`]) {
    it(`is masked in ${word}, where that is taken for another's value`, () => {
      expect(said(['--top', word]))
        .to.include('********')
        .and.not.include(MARKER);
      const files = { '.doitrc': `--top\n${word}\n` };
      expect(said([], { files })).to.include('********').and.not.include(MARKER);
    });
  }

  it('of a command is masked in a mistake in front of its name', () => {
    const commands = { login: { options: { 'password=s': { secret: true } } } };
    expect(mistake(['top=i'], `--top --password=${MARKER} login`, { commands })).to.equal(
      "--top must be an integer, but got '--password=********'",
    );
  });

  it('that lacks its quotes is not shown as a word too many', () => {
    expect(mistake(options, `-k two ${MARKER}`, { args: {} })).to.equal(
      'unexpected argument: expected none',
    );
  });

  it("is masked after any name, where it is taken for another option's value", () => {
    expect(mistake(['top=i'], `--top --tokn=${MARKER}`)).to.include("got '--tokn=********'");
  });

  it('that a file gave to the wrong option is known to the toolkit', () => {
    const code =
      "script.say(cli.stdGetOptions({ 'token=s': { secret: true }, 'user=s': '' }).user)";
    const box = toolBox(code, { '.doitrc': `--user --token=${MARKER}` });
    expect(box.run().stdout).to.equal('doit: --token=********\n');
  });

  it('that is short does not garble the message', () => {
    const files = { '.doitrc': '--top x' };
    expect(mistake(options, '-k 1', { files })).to.equal(
      "~/.doitrc:1: --top must be an integer, but got 'x'",
    );
  });
});
