import { expect } from 'chai';
import fc from 'fast-check';
import { output, seeded, set } from '../../support/parse.js';
import { sandbox } from '../../support/sandbox.js';
import { withWarnings } from '../../support/warnings.js';

const OPTIONS = {
  ...Object.fromEntries(
    [
      ...['u|user=s', 'tag:s', 't|team=s@', 'define=s%', 'w|week=i', 'rate=f', 'mask=o'],
      ...['n|dry-run', 'color!', 'level:+', 'pair=s{2}', 'some=s{2,3}', 'limit=i%', 'kept=s'],
    ].map((spec) => [spec, {}]),
  ),
  'word=s@': { split: ',' },
};
const FILES = {
  'option lines': '# note\n--kept "as is" -nvu old # note\n--team a\n[up]\n--week 1\n',
  YAML: '# note\nkept: as is\nuser: old # note\nteam:\n  - a\nup: {week: 1}\n',
  JSON: '// note\n{ "kept": "as is", "user": "old", // note\n "team": ["a"], "up": { "week": 1 } }',
};

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({
    maxLength: 6,
    unit: fc.constantFrom(
      ...'\'"\\#$~/=-+{}[]:,&*!|>%@ \t\n\r\0\x1a\x85\xa0\u200b\u2028\ufeff\u201c\u2013a',
      '${',
      '$HOME',
    ),
  }),
  fc.constantFrom('null', 'true', 'no', '007', '1e3', '~', '~/a', '--', '--user', '[up]', '%HOME%'),
);
const key = text.map((name) => name.replaceAll('=', ''));
const use = fc.oneof(
  text.map((value) => ['--user', value]),
  text.map((value) => [`--tag=${value}`]),
  text.map((value) => ['--team', value]),
  text.map((value) => ['--word', `a,${value}`]),
  fc.tuple(key, text).map((pair) => ['--define', pair.join('=')]),
  fc.tuple(key, fc.integer()).map((pair) => ['--limit', pair.join('=')]),
  fc.tuple(text, text).map((pair) => ['--pair', ...pair]),
  fc.tuple(text, text, fc.subarray(['c'])).map((values) => ['--some', ...values.flat()]),
  fc.maxSafeInteger().map((value) => [`--week=${value}`]),
  fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => [`--rate=${value}`]),
  fc
    .constantFrom(
      '--mask=0x1f',
      '--mask=010',
      '-n',
      '-v',
      '--color',
      '--no-color',
      '--level',
      '--level=3',
      '--tag',
    )
    .map((word) => [word]),
);

describe('any value that is saved', () => {
  for (const [format, content] of Object.entries(FILES)) {
    it(`reads back the same from ${format}`, () => {
      const box = sandbox();
      const settings = { env: { HOME: box.home }, rc: { profiles: true }, commands: { up: {} } };
      const parts = fc.constantFrom([], ['up'], ['--profile', 'p'], ['up', '--profile', 'p']);
      const property = fc.property(
        fc.array(use, { minLength: 1, maxLength: 5 }),
        parts,
        (uses, part) => {
          // A list in another part would add to the saved one, as it should.
          const isTop = part.length === 0;
          box.write(
            '.doitrc',
            isTop
              ? content
              : content.replace(/--team a|team:\n {2}- a|"team": \["a"\],|(?<=-n)v/g, ''),
          );
          const typed = uses.flat();
          const meant = set(OPTIONS, ['up', '--no-rc', ...typed], settings);
          output(OPTIONS, [...part, '--save-defaults', ...typed], settings);

          const next = part.includes('up') ? part : ['up', ...part];
          const { result, warnings } = withWarnings(set, OPTIONS, next, settings);
          if (!part.length) delete meant.week;
          expect(result).to.deep.include({ ...meant, kept: 'as is' });
          expect(warnings).to.eql([]);
          expect(box.read('.doitrc').match(/note/g)).to.have.length(2);
        },
      );
      fc.assert(property, seeded(80));
    });
  }
});

describe('saving in any option lines', () => {
  it('sets what was typed, and changes no other value and no comment', () => {
    const written = fc.constantFrom(
      ...['-n', '-nv', '-vnv', '-w3n', '-nw 4', '-vu a', "-nu'a b'", '-u -n', '--user=$HOME'],
      ...['--tag', '--tag x', '--level', '--level -2', '--pair -n\n-v', '--some a b c', '-t a'],
      ...['--no-team', '--word a,b', '--define k=v', '--limit k=1', '--color', '"--kept" "a"'],
    );
    const gap = fc.constantFrom(' ', '\t', '\n', '\r\n  ', ' \\\n', ' # note\n', '\n\n');
    const typed = fc.constantFrom(
      ...['-n', '-vv', '-w 9', '-u new', '--tag', '--level', '--pair x y', '-t x -t y'],
      ...['dry-run', 'verbose', 'week', 'user', 'tag', 'pair', 'word'].map(
        (name) => `--no-${name}`,
      ),
    );
    const box = sandbox();
    const settings = { env: { HOME: box.home } };
    const property = fc.property(fc.array(fc.tuple(written, gap)), typed, (uses, argv) => {
      const before = uses.flat().join('');
      box.write('.doitrc', before);
      const expected = set(OPTIONS, '', settings);
      const meant = set(OPTIONS, `--no-rc ${argv}`, settings);
      if (argv.startsWith('--no-')) delete expected[argv.slice(5).replace('-', '_')];
      else Object.assign(expected, meant);

      output(OPTIONS, `${argv} --save-defaults`, settings);
      expect(set(OPTIONS, '', settings)).to.eql(expected);
      expect(box.read('.doitrc').match(/# note/g)).to.eql(before.match(/# note/g));
    });
    fc.assert(property, seeded(150));
  });
});
