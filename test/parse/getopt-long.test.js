// Compares random specs and command lines with Perl. The generators leave out the deliberate
// differences of docs/migration/perl.md, which have tests of their own.

import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from 'std-cli';
import { parse, seeded } from '../support/parse.js';
import { needs, ROOT, sandbox } from '../support/sandbox.js';

const NAMES = ['league|l', 'left-out|lo|o', 'all|a', 'size|s|sz', 'Wide|w', 'define|D', 'alpha'];
const MODIFIERS = [
  '',
  '!',
  '+',
  '=s',
  '=i',
  '=o',
  '=f',
  ':s',
  ':i',
  ':f',
  ':5',
  ':+',
  '=s@',
  '=i@',
  ':s@',
  '=s%',
  '=i%',
  ':s%',
];
const REPEATS = ['=s{2}', '=i{1,3}', '=f{2,}', ':s{,2}'];
const VALUES = ['7', '+8', '007', '0', '2.5', 'text', 'k=3', 'k=v', '-', '', 'two words', '+x'];
const DIALECTS = [
  ...[
    '',
    'auto_abbrev',
    'ignore_case',
    'ignore_case_always',
    'require_order',
    'pass_through',
    'pass_through require_order',
  ],
  ...['bundling_override', 'bundling_values', 'gnu_compat', 'gnu_getopt', 'getopt_compat'],
  ...[
    'no_bundling',
    'no_bundling auto_abbrev',
    'no_bundling getopt_compat',
    'default',
    'default pass_through',
    'posix_default',
  ],
];

const anyCase = fc.constantFrom(...DIALECTS).chain((dialect) => {
  const all = /no_bundling|default/.test(dialect) ? [...MODIFIERS, ...REPEATS] : MODIFIERS;
  // Under the gnu_ words, Perl invents an empty key for a `:s%` that has no value.
  const modifiers = all.filter((modifier) => modifier !== ':s%' || !dialect.startsWith('gnu'));
  const spec = fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...modifiers));
  return fc
    .uniqueArray(spec, { minLength: 1, maxLength: 4, selector: ([names]) => names })
    .chain((specs) =>
      fc.record({
        configure: fc.constant(dialect.split(' ').filter(Boolean)),
        specs: fc.constant(specs.map((parts) => parts.join(''))),
        argv: fc.array(anyWords(specs), { maxLength: 4 }).map((groups) => groups.flat()),
      }),
    );
});

function anyWords(specs) {
  const names = [...specs.flatMap(([list]) => list.split('|')), 'v'];
  const negations = specs
    .filter(([, modifier]) => modifier === '!')
    .flatMap(([list]) => list.split('|').flatMap((name) => [`no${name}`, `no-${name}`]));
  // Under ignore_case, Perl knows no --noD at all.
  const exact = fc.constantFrom(
    ...names,
    ...names,
    ...negations.filter((text) => !text.endsWith('D')),
  );
  const name = fc.oneof(
    { weight: 6, arbitrary: exact },
    exact.map((text) => text.slice(0, 3)),
    exact.map((text) => text.replace(/^[a-m]/, (first) => first.toUpperCase())),
  );
  const flag = fc
    .tuple(fc.constantFrom('--', '--', '--', '-', '+'), name)
    .map(([dashes, text]) => dashes + text);
  const letter = fc.constantFrom(...names.filter((text) => text.length === 1));
  const value = fc.constantFrom(...VALUES);
  return fc.oneof(
    fc.tuple(flag),
    fc.tuple(flag, value),
    fc.tuple(flag, value, value),
    fc.tuple(flag, value.filter(Boolean)).map((parts) => [parts.join('=')]),
    fc
      .tuple(letter, fc.oneof(letter, value), fc.constantFrom('', '', 'v'))
      .map((parts) => [`-${parts.join('')}`]),
    fc.tuple(fc.constantFrom('--', '--unknown', '-z', ...VALUES)),
  );
}

/** Perl's answer with our keys and types. */
function typed(answer, specs) {
  if (answer === null) return 'mistake';
  const values = { verbose: Number(answer.verbose ?? 0), _: answer._.map(String) };
  for (const spec of specs) {
    const [name] = spec.split(/[|!+=:]/);
    const raw = answer[name];
    const convert = /[=:]s/.test(spec) ? String : /[=:+]/.test(spec) ? Number : Boolean;
    if (raw === null || (Array.isArray(raw) && raw.length === 0)) continue;
    const entries =
      typeof raw === 'object' && Object.entries(raw).map(([key, item]) => [key, convert(item)]);
    values[name.replace('-', '_')] = !entries
      ? convert(raw)
      : Array.isArray(raw)
        ? entries.map(([, item]) => item)
        : Object.fromEntries(entries);
  }
  return values;
}

function ours({ specs, argv, configure }) {
  try {
    return parse(specs, argv, { configure });
  } catch (error) {
    if (error instanceof UsageError) return 'mistake';
    throw error;
  }
}

describe("Perl's Getopt::Long", () => {
  needs('perl');

  it('agrees on random specs and command lines', () => {
    const cases = fc.sample(anyCase, seeded(5000));
    const perl = sandbox().exec('perl', [join(ROOT, 'test/parse/getopt-long.pl')], {
      input: JSON.stringify(cases),
    });
    expect(perl.stderr).to.equal('');
    const answers = JSON.parse(perl.stdout).map((answer, index) =>
      typed(answer, cases[index].specs),
    );

    expect(answers.filter((answer) => answer !== 'mistake').length).to.be.above(cases.length / 3);
    cases.forEach((one, index) => expect(ours(one), JSON.stringify(one)).to.eql(answers[index]));
  });
});
