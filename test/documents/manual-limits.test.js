import { expect } from 'chai';
import { mistake, output } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

describe("a manual's nesting", () => {
  const lists = (depth) =>
    Array.from({ length: depth }, (_, level) => `${'  '.repeat(level)}- deep\n`).join('');
  const NESTED = [
    ['quotations or lists', (depth) => `${'> '.repeat(depth)}deep`, 5000],
    ['quotations or lists', (depth) => `${'1. '.repeat(depth)}deep`, 5000],
    ['quotations or lists', lists, 101],
    ['styles or links', (depth) => `${'**'.repeat(depth)}deep${'**'.repeat(depth)}`, 5000],
    ['=over lists', (depth) => `=pod\n\n${'=over\n\n=item deep\n\n'.repeat(depth)}`, 5000],
    ...['B<', 'C<< ', 'L<a|'].map((code) => [
      'formatting codes',
      (depth) => `=pod\n\ndeep ${code.repeat(depth)}`,
      5000,
    ]),
  ];
  for (const [what, nested, tooDeep] of NESTED) {
    it(`may be 100 deep and no more, for ${JSON.stringify(nested(2))}`, () => {
      for (const request of ['-H', '--generate man', '--generate markdown']) {
        expect(output([], request, { manual: nested(100) })).to.include('deep');
      }
      for (const depth of new Set([101, tooDeep])) {
        expect(mistake([], '-H', { manual: nested(depth) })).to.include(
          `cannot read the manual of doit: ${what} are nested more than 100 deep`,
        );
      }
    });
  }

  it('is refused where it would take for ever to read, unless the quotations are ended', () => {
    const quotations = (end) =>
      Array.from({ length: 40 }, (_, index) => '>'.repeat(40 - index))
        .map((marks) => `${marks} deep\n${end ? `${marks.slice(1)}\n` : ''}`)
        .join('');
    expect(mistake([], '-H', { manual: quotations(false) })).to.include('nested too deeply');
    expect(output([], '-H', { manual: quotations(true) }).match(/deep/g)).to.have.lengthOf(40);
  });

  it('is refused by the name of its command, whose help does without it', () => {
    const commands = { list: { summary: 'List them', manual: '>'.repeat(5000) } };
    expect(mistake([], '--generate man', { commands })).to.include('the manual of doit list:');
    expect(output([], 'list -h', { commands })).to.match(/^List them\n/);
  });
});

describe('a script is searched for a manual', () => {
  const MANUAL = '\n/* @manual\nFound it.\n*/\n';
  const finds = (content) => {
    const box = toolBox(`process.argv[1] = 'other'; cli.stdGetOptions([]);`, { other: content });
    const { status, stdout } = box.run(['--man']);
    expect(status).to.equal(0);
    return stdout.includes('Found it.');
  };

  it('if it is text, even in UTF-16', () => {
    expect(finds(MANUAL.padEnd(2 ** 20))).to.equal(true);
    expect(finds(Buffer.from(`\ufeff${MANUAL}`, 'utf16le'))).to.equal(true);
  });

  it('unless it is an executable, or larger than 32 MiB', () => {
    const executable = `\x7fELF\x02\x01\x01\0\0\0\0${MANUAL}`;
    expect(finds(executable)).to.equal(false);
    expect(finds(executable.padEnd(2 ** 20))).to.equal(false);
    expect(finds(MANUAL + ' '.repeat(32 * 2 ** 20))).to.equal(false);
  });
});
