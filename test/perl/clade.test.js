import { expect } from 'chai';
import { fromClade } from 'std-cli/perl';
import { tool } from './pod.js';

describe('fromClade', () => {
  const TEXT = `
    -w[eek]  [=] <n:+int>      Week to list  [default: 38 ]
    -s[ide] <side:/home|away/> Whose games [sic], of all
                                 that were played [default: 'home']
    -t <team> | --team <team>  A team [repeatable] [default: ['a]', 'b']]
    -a                         Count all
    --all                      [ditto]
    <results:in>               The results [required]
  `;

  for (const [layout, text] of [
    ['in columns', TEXT],
    ['with single spaces', TEXT.replace(/,.*\n +that/, ', of all that').replace(/ +/g, ' ')],
    ['with tabs', TEXT.replace(/(?<=[>al]) {2,}/g, '\t')],
  ]) {
    it(`reads types, help and annotations ${layout}`, () => {
      const { set, mistake, output } = tool(fromClade(text));
      expect(set('-')).to.eql({ week: 38, side: 'home', team: ['a]', 'b'], results: '-' });
      expect(set('-wee=2 -at x -t y -')).to.deep.include({ week: 2, all: true, team: ['x', 'y'] });
      expect(mistake('-w 0 -')).to.equal('--week must be at least 1, but got 0');
      expect(mistake('-s both -')).to.include('must be home or away');
      expect(mistake('')).to.equal('missing argument <results>');
      expect(output('--help', { env: { COLUMNS: '200' } }))
        .to.include('Whose games [sic], of all that were played (')
        .and.match(/-a, --all +Count all\n/);
    });
  }

  for (const [line, why] of [
    ['-size <h>x<w>  Size', 'only one placeholder'],
    ['-size <h> <w>  Size', 'only one placeholder'],
    ['-debug [<level>]  Level', 'only one placeholder'],
    ['-n <n:whole>  Count', "unknown type 'whole'"],
    ['-n <n>  Count [default: $n]', 'never evaluated'],
    ['-n  Count [default: 1]', 'only a placeholder has a default'],
    ['-n  Count [mutex: -a -n]', 'the annotations are'],
    ['-n  Count [undocumented]', 'the annotations are'],
    ['--every <n>  [ditto]', 'the same placeholder'],
    ['    { finish }', 'expected an option'],
    ['Other options:', 'expected an option'],
  ]) {
    it(`refuses ${line.trim()}`, () => {
      expect(() => fromClade(`\n-a  All\n${line}`))
        .to.throw(TypeError, `line 3: cannot read '${line.trim()}'`)
        .with.property('message')
        .that.includes(why);
    });
  }
});
