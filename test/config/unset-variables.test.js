import { expect } from 'chai';
import { mistake, set, SPECS } from '../support/parse.js';

const OPTIONS = [...SPECS, 'level:i', 'size=f{2}', 'limit=o%'];
const rc = (text, more) => ({ files: { '.doitrc': text }, ...more });

describe('an unset variable', () => {
  const cases = [
    ['-u $GONE', '-u a', { user: 'a' }],
    ['-nw$GONE', '-w 1', { dry_run: true, week: 1 }],
    ['--level $GONE', '--level 2', { level: 2 }],
    ['--level --user=${GONE}', '-u a', { level: 0, user: 'a' }],
    ['-t a -t $GONE', '--no-team', {}],
    ['--size $GONE 2.${GONE}', '--no-size', {}],
    ['-D a=$GONE -D b=1', '-D a=2', { define: { a: '2', b: '1' } }],
    ['--limit $GONE', '--no-limit', {}],
    ['--limit ${GONE}=3', '--no-limit', {}],
  ];
  for (const [text, argv, values] of cases) {
    it(`in ${text} is a mistake, unless ${argv} replaces the value`, () => {
      expect(set(OPTIONS, argv, rc(text))).to.eql(values);
      expect(mistake(OPTIONS, '-n', rc(text))).to.include(':1: the variable GONE is not set');
    });
  }

  describe('that may hold several items', () => {
    const split = { split: ',' };
    const options = { 'p|point=f{3}': split, 'pair=s{2}': split, 'n|dry-run': '' };
    const texts = [
      ...['--point $GONE', '--point=$GONE', '-p$GONE', '--point 1,2,3 --point $GONE'],
      ...['--point -1 $GONE', '--point=1,2 $GONE', '--point $GONE -2', '--point $GONE 2,3'],
      ...['--point $GONE $GONE', '--point $GONE $GONE $GONE', '--point 1,${GONE}', '--pair $GONE'],
    ];
    for (const text of texts) {
      it(`stands for all that ${text} lacks`, () => {
        const settings = rc(`${text} -n`);
        expect(set(options, '--no-point --no-pair', settings)).to.eql({ dry_run: true });
        expect(mistake(options, '', settings)).to.include(':1: the variable GONE is not set');
      });
    }
  });

  it('is what is named where the value could never be a number', () => {
    for (const text of ['-w$GONE/x', '--week $GONE/x', '--week=$GONE/x']) {
      expect(mistake(OPTIONS, '', rc(text))).to.include('GONE is not set');
    }
    expect(mistake(OPTIONS, '', rc('-wx'))).to.include('must be an integer');
  });

  it('stays a mistake in a list that is only added to', () => {
    expect(mistake(OPTIONS, '-t b', rc('-t $GONE'))).to.include('GONE is not set');
  });

  it('does not matter where a later line or a variable replaces the value', () => {
    const settings = rc('-u $GONE -l $GONE\n-u a', { envPrefix: 'X', env: { X_LEAGUE_NAME: 'b' } });
    expect(set(OPTIONS, '', settings)).to.eql({ user: 'a', league_name: 'b' });
  });

  it('is a mistake in an option that is passed through', () => {
    const settings = rc('--odd=$GONE', { configure: ['pass_through'] });
    expect(mistake(OPTIONS, '', settings)).to.include('GONE is not set');
  });
});
