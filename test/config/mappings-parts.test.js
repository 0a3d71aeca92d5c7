import { expect } from 'chai';
import { mistake, set, SPECS } from '../support/parse.js';

function withWarnings(options, argv, text, settings) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const values = set(options, argv, { files: { '.doitrc': text }, onWarning, ...settings });
  return { values, warnings };
}

describe('the parts of a mapping', () => {
  const commands = {
    'sign-up': { aliases: ['su'], options: ['team=s@', 'years=i'] },
    broken: { options: ['no such spec'] },
  };

  it('go by any name of a command, and add up', () => {
    const text = 'su: { team: a, years: 1 }\nsignUp: { team: b }\nbroken: { x: 1 }';
    expect(withWarnings([], 'su', text, { commands })).to.eql({
      values: { command: 'sign-up', team: ['a', 'b'], years: 1 },
      warnings: [],
    });
  });

  it('warn of a stray key even if a command that does not run is faulty', () => {
    expect(withWarnings([], 'su', 'years: 1\nother: 1', { commands }).warnings).to.have.length(2);
  });

  describe('under $profiles', () => {
    const settings = { rc: { profiles: true }, commands };
    const text = [
      'top: 1',
      'su: { years: 1 }',
      '$profiles:',
      '  staging: { top: 2, su: { years: 2 } }',
      '  empty:',
      '  wrong: { top: soon }',
      '  flat: 3',
      '  nested: { $import: more }',
    ].join('\n');
    const read = (argv) => withWarnings(['top=i'], argv, text, settings);
    const refusal = (argv) => mistake(['top=i'], argv, { files: { '.doitrc': text }, ...settings });

    it('are read only when chosen', () => {
      expect(read('su').values).to.include({ top: 1, years: 1 });
      expect(read('su --profile staging').values).to.include({ top: 2, years: 2 });
      expect(read('su --profile empty').values).to.include({ top: 1, profile: 'empty' });
      expect(refusal('su --profile wrong')).to.match(/:6\b.*--top must be an integer/);
      expect(refusal('su --profile flat')).to.include("the profile 'flat' takes a mapping");
    });

    it('cannot import', () => {
      expect(read('su --profile nested').warnings.join()).to.include('belongs at the top level');
    });

    it('are ignored by a tool without profiles', () => {
      expect(withWarnings(['top=i'], '', '$profiles: { a: { top: 1 } }')).to.eql({
        values: {},
        warnings: ["~/.doitrc:1: unknown key '$profiles'; this tool has no profiles"],
      });
    });
  });

  it('split a value that stands alone, but no item of a list', () => {
    const options = {
      'week=i@': { split: ',' },
      'team=s@': { split: ',' },
      'set=s%': { split: ';' },
    };
    expect(withWarnings(options, '', 'week: 1, 2\nteam: ["a,b"]\nset: a=1;b=2').values).to.eql({
      week: [1, 2],
      team: ['a,b'],
      set: { a: '1', b: '2' },
    });
  });

  it('warn of only the first few of very many unknown keys', () => {
    const text = Array.from({ length: 20_000 }, (_, n) => `k${n}: 1\n`).join('');
    const { values, warnings } = withWarnings(SPECS, '', `${text}user: a`);
    expect(values).to.eql({ user: 'a' });
    expect(warnings.length).to.be.within(2, 12);
  });
});
