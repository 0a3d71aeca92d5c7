import { expect } from 'chai';
import { mistake, set } from '../support/parse.js';

const WAIT = { 'wait=s': { type: 'duration' } };
const MAX = { 'max=s': { type: 'size' } };

describe('a duration', () => {
  const VALUES = {
    0: 0,
    '250ms': 250,
    '90s': 90_000,
    '1.1s': 1100,
    '5m': 300_000,
    '1h30m': 5_400_000,
    '2d': 172_800_000,
    '2w1d': 1_296_000_000,
    '1m1s1ms': 61_001,
  };
  for (const [text, wait] of Object.entries(VALUES)) {
    it(`reads ${text}`, () => expect(set(WAIT, ['--wait', text])).to.eql({ wait }));
  }

  it('asks for the unit of a bare number', () => {
    expect(mistake(WAIT, '--wait 5')).to.equal('--wait needs a unit: write 5ms, 5s, 5m, 5h or 5d');
  });

  it('refuses what could be misread', () => {
    for (const text of [
      '',
      '1h30',
      '30m1h',
      '1s1s',
      '-5s',
      '1,5s',
      '1M',
      '1:30',
      `${'9'.repeat(20)}d`,
    ]) {
      expect(mistake(WAIT, [`--wait=${text}`]), text).to.include('must be a duration, such as');
    }
  });

  it('has defaults and bounds that are written the same way', () => {
    const options = { 'wait=s': { type: 'duration', default: '30s', min: '1s', max: '1h' } };
    expect(set(options)).to.eql({ wait: 30_000 });
    expect(set(options, '--wait 60m')).to.eql({ wait: 3_600_000 });
    expect(mistake(options, '--wait 61m')).to.equal("--wait must be at most 1h, but got '61m'");
    expect(mistake(options, '--wait 0')).to.equal("--wait must be at least 1s, but got '0'");
  });

  it("finds an author's default or bound that has no unit", () => {
    for (const details of [{ default: '30' }, { min: 5 }, { max: 'long' }, { choices: ['1'] }]) {
      expect(() => set({ 'wait=s': { type: 'duration', ...details } })).to.throw(
        TypeError,
        'is not a duration',
      );
    }
    expect(() => set({ 'wait=i': { type: 'duration' } })).to.throw(TypeError, 'does not fit');
    expect(() => set({ 'wait=s': { type: 'duration', min: '1h', max: '5m' } })).to.throw(
      'min is more than max',
    );
  });

  it('is a number in lists, maps, arguments and validate', () => {
    const options = {
      'retry=s@': { type: 'duration', split: ',' },
      'limit=s%': { type: 'duration' },
      'wait=s': { type: 'duration', validate: (milliseconds) => milliseconds / 1000 },
    };
    const args = { '<age>': { type: 'duration' } };
    expect(set(options, '--retry 1s,2s --limit db=1m --wait 2m 1d', { args })).to.eql({
      retry: [1000, 2000],
      limit: { db: 60_000 },
      wait: 120,
      age: 86_400_000,
    });
  });
});

describe('a size', () => {
  const VALUES = {
    512: 512,
    '512B': 512,
    '10MB': 1e7,
    '1kB': 1000,
    '1KB': 1000,
    '1.5MiB': 1_572_864,
    '10M': 10_485_760,
    '2k': 2048,
    '1Gi': 2 ** 30,
    '10 MB': 1e7,
  };
  for (const [text, max] of Object.entries(VALUES)) {
    it(`reads ${text}`, () => expect(set(MAX, ['--max', text])).to.eql({ max }));
  }

  it('refuses bits, parts of a byte and what is too large to be exact', () => {
    for (const text of ['10Mb', '1.5', '-1', 'MB', '1,000', '9999P']) {
      expect(mistake(MAX, [`--max=${text}`]), text).to.include('must be a size, such as');
    }
  });

  it('names the variable that gave a bad one', () => {
    const settings = { envPrefix: 'DOIT', env: { DOIT_MAX: 'big' } };
    expect(mistake(MAX, [], settings)).to.match(/^\$DOIT_MAX: --max must be a size/);
  });
});
