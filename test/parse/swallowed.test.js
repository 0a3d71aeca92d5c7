import { expect } from 'chai';
import { mistake, set } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const OPTIONS = {
  't|tag=s': {},
  'n|dry-run': {},
  'e|env=s': {},
  'offset=i': {},
  'pair=s{2}': {},
  'label=s%': {},
  'token=s': { secret: true },
};
const strict = { configure: ['strict_values'] };

describe('an option in the place of a value', () => {
  it('is the value, with a warning that shows how to mean it', () => {
    expect(withWarnings(set, OPTIONS, '--tag --dry-run')).to.eql({
      result: { tag: '--dry-run' },
      warnings: [
        '--tag took the option --dry-run as its value; if that is meant, write --tag=--dry-run',
      ],
    });
  });

  it('is a mistake under strict_values', () => {
    expect(mistake(OPTIONS, '--tag -n', strict)).to.equal(
      '--tag needs a value, but got the option -n; if that is meant, write --tag=-n',
    );
  });

  const SWALLOWED = [
    '-t -n',
    '-vt -nv',
    '--tag --env=prod',
    '--tag -eprod',
    '--tag --env',
    '--tag --no-dry-run',
    '--tag --help',
    '--tag --save-defaults',
    '--pair a -n',
    '--label --env=prod',
  ];
  for (const line of SWALLOWED) {
    it(`is noticed in ${line}`, () => {
      expect(withWarnings(set, OPTIONS, line).warnings).to.have.length(1);
      expect(mistake(OPTIONS, line, strict)).to.include('needs a value, but got the option');
    });
  }

  it('is not seen where the value is meant', () => {
    const lines = [
      ['--tag=--dry-run'],
      ['-t-n'],
      ['--offset', '-5'],
      ['--tag', '-'],
      ['--tag', '-5'],
      ['--tag', '--other'],
      ['--tag', '-nx'],
      ['--tag', '-e prod -n'],
    ];
    for (const line of lines) {
      expect(withWarnings(set, OPTIONS, line, strict).warnings, line).to.eql([]);
    }
  });

  it('shows no secret', () => {
    for (const line of ['--tag --token=t-123456', '--tag -et-123456', '--token -et-123456']) {
      const { warnings } = withWarnings(set, OPTIONS, line);
      expect(warnings).to.have.length(1);
      expect(warnings[0] + mistake(OPTIONS, line, strict)).to.not.include('123456');
    }
  });
});
