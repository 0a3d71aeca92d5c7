import { linkSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, set, SPECS } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';
import { withWarnings } from '../support/warnings.js';

const using = defineSuite({ name: 'desk', options: ['u|user=s', 'n|dry-run', 'week=i', 'tag:s'] });

describe("a suite's file", () => {
  const read = (text) => withWarnings(set, ['top=i'], '', { using, files: { '.deskrc': text } });

  const newer = [
    ['-n --region eu -u a\n--week 1', { dry_run: true, week: 1 }, ":1: unknown option '--region'"],
    ['--region\neu\n-u a', { user: 'a' }, 'the rest of this line is ignored'],
    ['--size\n  -3\n  4\n-u a', { user: 'a' }, "'--size'"],
    ['--flags\n"-x y" -u a', { user: 'a' }, "'--flags'"],
    ['-nx eu\n-u a', { dry_run: true, user: 'a' }, "'-x'"],
    ['--top 3\n-u a', { user: 'a' }, "'--top'"],
    [
      '-u a\n[profile x]\n-u b\n[profile y: up]\n-n',
      { user: 'a' },
      ':2: this tool has no profiles',
    ],
    ['--tag\n[profile x]\n-u b', { tag: '' }, 'no profiles'],
    ['-u a\n[when ci]\n-u b', { user: 'a' }, ":2: unknown heading '[when ci]'"],
  ];
  for (const [text, values, warning] of newer) {
    it(`may be newer than the tool: ${JSON.stringify(text)}`, () => {
      const { result, warnings } = read(text);
      expect(result).to.eql(values);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(warning);
    });
  }

  it('must still be right about what the tool knows', () => {
    expect(mistake([], '', { using, files: { '.deskrc': '--week x' } })).to.include('an integer');
    expect(mistake([], '', { using, files: { '.deskrc': '--new 1\nweek 2' } })).to.include(':2:');
    expect(mistake([], '', { using, files: { '.doitrc': '--region' } })).to.include('unknown');
  });

  it('gives a few warnings for any number of unknown options', () => {
    const { result, warnings } = read(`${'--region eu\n'.repeat(85_000)}-n`);
    expect(result).to.eql({ dry_run: true });
    expect(warnings.slice(10)).to.eql(['~/.deskrc: further warnings are not shown']);
  });
});

describe('a file that is reached twice', () => {
  for (const link of [symlinkSync, linkSync]) {
    it(`by ${link.name} counts once, at its stronger place`, () => {
      const { home, path } = sandbox({
        '.config/doit/config': '-v -t a -u first',
        '.config/doit/config.yaml': 'user: second\nteam: b',
      });
      link(path('.config/doit/config'), path('.doitrc'));
      const settings = { env: { HOME: home } };
      expect(set(SPECS, '', settings)).to.eql({ verbose: 1, team: ['b', 'a'], user: 'first' });
      expect(output(SPECS, '--show-config', settings)).to.include('the same file as ~/.doitrc');
    });
  }

  it('as a place and as an import counts once', () => {
    const files = { '.config/doit/config': '-t a', '.doitrc': '$import: .config/doit/config' };
    expect(set(SPECS, '', { files })).to.eql({ team: ['a'] });
  });

  it("as the suite's and the tool's speaks to the tool", () => {
    const { home, path } = sandbox({ '.deskrc': '-v --top 3' });
    symlinkSync('.deskrc', path('.doitrc'));
    expect(withWarnings(set, ['top=i'], '', { using, env: { HOME: home } })).to.eql({
      result: { verbose: 1, top: 3 },
      warnings: [],
    });
  });

  it('is not confused with its copy', () => {
    const files = { '.config/doit/config': '-t a', '.doitrc': '-t a' };
    expect(set(SPECS, '', { files })).to.eql({ team: ['a', 'a'] });
  });
});
