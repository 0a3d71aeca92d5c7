import { expect } from 'chai';
import fc from 'fast-check';
import { mistake, seeded, set, SPECS } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';
import { withWarnings } from '../support/warnings.js';

const OPTIONS = [...SPECS, 'dir=s{1,}'];
const box = sandbox();
const rc = (text) => {
  box.write('.doitrc', text);
  return { env: { HOME: box.home, WHO: 'me' } };
};
const mendIn = (message) => /, as in (.*)$/.exec(message)?.[1];

describe('the fix that a message offers', () => {
  // Each is a word as it is written, and what it stands for.
  const word = fc.oneof(
    fc.stringMatching(/^[a-z0-9é][a-z0-9é.,:/%#*=]{0,4}[a-z]$/).map((text) => [text, text]),
    fc.constantFrom(
      ["O'Day", "O'Day"],
      ['C:\\new', 'C:\\new'],
      ['${WHO}', 'me'],
      ["'$5 ~/x'", '$5 ~/x'],
      ["'$WHO'", '$WHO'],
      ['"a \\"b\\""', 'a "b"'],
      ["'a\\\"'", 'a\\"'],
      ["'a\\'", 'a\\'],
    ),
  );
  const start = fc.oneof(word, fc.constantFrom(['~/a', `${box.home}/a`], ['$WHO', 'me']));
  const ways = fc.constantFrom('--user ', '--user=', '-u', '-nu', '--user\n', '--tag ');

  it('gives the whole value, for one that fell apart at its spaces', () => {
    const others = fc.array(fc.tuple(fc.constantFrom(' ', '  '), word), {
      minLength: 1,
      maxLength: 4,
    });
    const end = fc.constantFrom('', ' --week 3', ' # note');
    const property = fc.property(ways, start, others, end, (way, first, rest, after) => {
      const join = (side) => first[side] + rest.map(([gap, next]) => gap + next[side]).join('');
      const fix = mendIn(mistake(OPTIONS, '', rc(way + join(0) + after)));
      const values = set(OPTIONS, '', rc(way + fix + after));
      expect(values.user ?? values.tag).to.equal(join(1));
    });
    fc.assert(property, seeded(300));
  });

  const values = {
    'My\\ Files/x': 'My Files/x',
    '~/My\\ Old\\ \\(2\\)': `${box.home}/My Old (2)`,
    'C:\\Program Files\\': 'C:\\Program Files\\',
    '${WHO}\\My Files\\': 'me\\My Files\\',
    'less -R -F': 'less -R -F',
    'git log --oneline': 'git log --oneline',
  };
  for (const [written, value] of Object.entries(values)) {
    it(`gives ${written} whole`, () => {
      const fix = mendIn(mistake(OPTIONS, '', rc(`--user=${written} --week 3`)));
      expect(set(OPTIONS, '', rc(`--user=${fix}`))).to.eql({ user: value });
    });
  }

  it('keeps the key of a pair, and joins the halves in a list', () => {
    expect(mendIn(mistake(OPTIONS, '', rc('-D k=a b')))).to.equal('"k=a b"');
    const { warnings } = withWarnings(set, OPTIONS, '', rc('--dir a My\\ Old\\ Files b'));
    expect(warnings.map(mendIn)).to.eql(['"My Old Files"']);
  });

  const flags = {
    'dry_run = true': { dry_run: true },
    'dryRun=false': { dry_run: false },
    'color = "no"': { color: false },
    'no-color': { color: false },
    'verbose = 2': { verbose: 2 },
    '--color off': { color: false },
    '--dry-run = yes': { dry_run: true },
  };
  for (const [text, meant] of Object.entries(flags)) {
    it(`says with flags what ${text} says`, () => {
      const [, fix] = /write (.*)$/.exec(mistake(OPTIONS, '', rc(text)));
      expect(set(OPTIONS, '', rc(fix))).to.eql(meant);
    });
  }

  const messages = {
    'server=https://example.com/': "stray word 'server'",
    'user=https://example.com/': 'write --user VALUE',
    '--user= web': "remove the space after the '='",
    '--user web // note': 'start a comment with #',
    '// mine\n--user web': 'start a comment with #',
    help: "stray word 'help'",
    "--user '90s": 'double quotes around a value keep its apostrophe',
    '--user "$WHO\\"': 'put that \\ after the quote',
    '[work]': 'this tool has no commands and no profiles',
  };
  for (const [text, message] of Object.entries(messages)) {
    it(`fits ${JSON.stringify(text)}`, () => {
      expect(mistake(OPTIONS, '', rc(text))).to.include(message);
    });
  }

  it('is left out where it could show a secret', () => {
    const options = { 'k|token=s': { secret: true }, 'user=s': {} };
    for (const text of [
      '--token S3CRET S3CRET',
      '--user #x\n--token S3CRET',
      '--user #x\n-k S3CRET',
      '--user a token=S3CRET',
      '--user a --tok3n-of-mine S3CRET',
      '--token\n[S3CRET S3CRET]',
    ]) {
      expect(mistake(options, '', rc(text)), text).not.to.include('S3CRET');
    }
    expect(mistake(OPTIONS, '', rc('--user a --password=S3CRET'))).not.to.include('S3CRET');
  });
});
