import { expect } from 'chai';
import { set, SPECS } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const OPTIONS = {
  ...Object.fromEntries([...SPECS, 'dir=s{1,}'].map((spec) => [spec, {}])),
  'token=s': { secret: true },
  'tags=s@': { split: ',' },
};
const read = (text) =>
  withWarnings(set, OPTIONS, '', { files: { '.doitrc': text }, env: { WHO: 'me', TEMP: 't' } });

describe('a likely surprise in option lines', () => {
  const surprises = [
    [
      '-u a/$WHO',
      { user: 'a/$WHO' },
      ':1: $WHO stays as text in the value of --user; write ${WHO}',
    ],
    ['--tags "a,$WHO,b"', { tags: ['a', '$WHO', 'b'] }, '${WHO}'],
    ['-u %TEMP%\\x', { user: '%TEMP%\\x' }, '%TEMP% stays as text'],
    ['--token a$WHO', { token: 'a$WHO' }, '$NAME stays as text'],
    ['--tag\n[work]', { tag: '[work]' }, ":2: '[work]' is no heading here"],
    ['--dir a\n[work] # mine', { dir: ['a', '[work]'] }, "'[work]' is no heading here"],
    ['--dir My\\ Files', { dir: ['My\\', 'Files'] }, 'use quotes, as in "My Files"'],
    ['--user =web', { user: '=web' }, "starts with '='"],
  ];
  for (const [text, values, warning] of surprises) {
    it(`keeps its meaning, with a warning: ${JSON.stringify(text)}`, () => {
      const { result, warnings } = read(text);
      expect(result).to.eql(values);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include(warning);
    });
  }

  it('is none where the text is plainly meant', () => {
    const lines = [
      "-t 'a/$WHO' -t a$GONE -t '%TEMP%' -t +%Y%m%d -t = -t '=a' --tag [a]",
      '--team\n[a-z]\n--tag\n"[work]"',
      "--dir 'a\\' b -t C:\\a\\ -n",
    ];
    expect(read(lines.join('\n')).warnings).to.eql([]);
  });
});
