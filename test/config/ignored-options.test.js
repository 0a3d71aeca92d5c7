import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, set } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const OPTIONS = {
  'y|yes': { rc: false },
  'c|count=i': { rc: false },
  'confirm=s': { rc: false, formerly: ['really'] },
  'pair=i{2}': { rc: false },
  'drop=s%': { rc: false },
  'token=s': { rc: false, secret: true },
  'n|dry-run': {},
  'top=i': {},
};

function read(files, argv = '', settings = {}, options = OPTIONS) {
  const { result, warnings } = withWarnings(set, options, argv, { files, ...settings });
  return [result, ...warnings];
}

const ignored = (origin, flag) =>
  `~/${origin}: ${flag} is ignored, since a config file cannot set it`;

describe('an option with rc: false', () => {
  const written = {
    '--yes': ['--yes', '-y', '--no-yes', '--yes=maybe', '--yes true', 'yes: [maybe]'],
    '--count': ['-c3', '-c -3', '--count', '--count=many', '-c many', 'count: many', 'c:'],
    '--confirm': ['--confirm -x', '--confirm $UNSET', '--confirm ${', '--really a', 'really: a'],
    '--pair': ['--pair 1', '--pair 1 -2 x', '--pair 1\n2', 'pair: [1]', 'pair: [1, 2]'],
    '--drop': ['--drop all', 'drop: all', 'drop: { a: b, c: d }'],
    '--token-file': ['--token-file nowhere', 'tokenFile: nowhere'],
  };
  for (const [flag, texts] of Object.entries(written)) {
    it(`is ignored with a warning, whatever its value: ${flag}`, () => {
      for (const text of texts) {
        const rest = text.startsWith('-') ? ' --top 3' : '\ntop: 3';
        const warning = ignored('.doitrc:1', flag);
        expect(read({ '.doitrc': text + rest }), text).to.eql([{ top: 3 }, warning]);
      }
    });
  }

  it('leaves the rest of its bundle', () => {
    for (const text of ['-yn', '-ny', '-c3n']) {
      expect(read({ '.doitrc': text })[0], text).to.eql({ dry_run: true });
    }
  });

  it('hides no mistake beside it', () => {
    const files = { '.doitrc': '--yes --tpo 3' };
    expect(mistake(OPTIONS, '', { files })).to.include("unknown option '--tpo'");
  });

  it('still works on the command line', () => {
    expect(read({ '.doitrc': '--count 1' }, '-y -c2')[0]).to.eql({ yes: true, count: 2 });
  });

  it('is ignored in every kind of file and part', () => {
    const settings = { rc: { profiles: true, project: 'repository' }, commands: { rm: {} } };
    const origins = {
      '.doitrc:3': { '.doitrc': '[profile p]\n[rm]\n--yes' },
      '.doitrc:2': { '.doitrc': '[profile p: rm]\n--yes' },
      '.doitrc.json:1': { '.doitrc.json': '{"$profiles": {"p": {"yes": true}}}' },
      'more:1': { '.doitrc': '$import: more', more: '--yes\n[profile p]' },
      'package.json:1': { '.doitrc': '[profile p]', 'package.json': '{"doit": {"yes": true}}' },
    };
    for (const [origin, files] of Object.entries(origins)) {
      expect(read(files, 'rm --profile p', settings)).to.eql([
        { command: 'rm', profile: 'p' },
        ignored(origin, '--yes'),
      ]);
    }
  });

  it("is ignored in a suite's file", () => {
    const using = defineSuite({ name: 'desk', options: { force: { rc: false } } });
    expect(read({ '.deskrc': '--force' }, '', { using }, [])).to.eql([
      {},
      ignored('.deskrc:1', '--force'),
    ]);
  });

  it("is never advised under its command's heading", () => {
    const commands = { rm: { options: { yes: { rc: false } } } };
    expect(mistake([], 'rm', { commands, files: { '.doitrc': '--yes' } })).to.equal(
      '~/.doitrc:1: --yes cannot be set in a config file',
    );
    expect(read({ '.doitrc': 'yes: true' }, 'rm', { commands }, [])[1]).to.include('cannot set');
  });
});
