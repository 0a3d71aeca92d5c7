import { expect } from 'chai';
import { mistake, output, parse, set } from '../support/parse.js';

describe("Perl's spellings", () => {
  const same = {
    no_ignore_case: ['no_ignorecase', 'noignore_case', 'noignorecase', 'No_Ignore_Case'],
    no_permute: ['nopermute'],
    pass_through: ['passthrough'],
    posix_default: ['posix_defaults'],
    no_auto_abbrev: ['noautoabbrev', 'no_autoabbrev'],
    default: ['defaults', 'auto_help', 'auto_version', 'help', 'noversion', 'autohelp'],
  };
  const lines = ['--ALL', 'x --all', '--other', '-all', '--al'];
  const outcomes = (word) =>
    lines.map((line) => {
      try {
        return set(['all'], line, { configure: ['default', word] });
      } catch (error) {
        return error.name;
      }
    });

  for (const [word, others] of Object.entries(same)) {
    it(`of ${word} mean the same`, () => {
      if (word !== 'default') expect(outcomes(word)).to.not.eql(outcomes('default'));
      for (const other of others) expect(outcomes(other), other).to.eql(outcomes(word));
    });
  }

  it('keep their no in a hint, and leave out prefixes', () => {
    expect(() => parse([], '', { configure: ['noignore_cse'] })).to.throw('mean no_ignore_case?');
    expect(() => parse([], '', { configure: ['prefix=/'] })).to.throw('options start with -');
  });

  it('of specs and numbers are read', () => {
    const specs = ['jobs=n', '-n|--nono', 'mode:0644', 'mask:0xff', 'bits:0b11', 'ratio=f'];
    expect(set(specs, '--jobs 4 -n --mode --mask --bits 010 --ratio 4.')).to.eql({
      jobs: 4,
      nono: true,
      mode: 0o644,
      mask: 255,
      bits: 8,
      ratio: 4,
    });
  });
});

describe('an abbreviation', () => {
  const configure = ['default'];

  it("goes to the tool's option, then to a preset that it restates, then to the others", () => {
    expect(set(['max=i'], '-m 3', { configure })).to.eql({ max: 3 });
    expect(mistake(['max=i', 'min=i'], '-m 3', { configure })).to.match(/be --max or --min$/);
    expect(set({ 'v|verbose+': 'Talk' }, '--ver', { configure })).to.eql({ verbose: 1 });
    expect(mistake([], '--ver', { configure })).to.include('ambiguous');
    expect(output([], '--ma', { configure })).to.include('SYNOPSIS');
  });

  it('is taken between the names of an option that says abbreviate', () => {
    const options = { 'in|infile=s': { abbreviate: true }, inf: '' };
    expect(set(options, '--infi a --inf')).to.eql({ infile: 'a', inf: true });
    expect(mistake(options, '--i a')).to.include('unknown option');
  });
});
