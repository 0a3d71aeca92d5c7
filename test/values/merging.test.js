import { join, resolve } from 'node:path';
import { expect } from 'chai';
import { mistake, parse, set } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

describe("merge: 'replace'", () => {
  const options = Object.fromEntries(
    ['t|team=s@', 'D|define=s%', 'l|level+'].map((spec) => [spec, { merge: 'replace' }]),
  );
  const files = { '.doitrc': '-t a -t b -D a=1 -lll' };

  it("keeps the strongest layer's list, map or count, which adds up within that layer", () => {
    expect(set(options, '', { files })).to.eql({ team: ['a', 'b'], define: { a: '1' }, level: 3 });
    expect(set(options, '-t c -t d -D b=2 -ll', { files })).to.eql({
      team: ['c', 'd'],
      define: { b: '2' },
      level: 2,
    });
  });
});

describe('split', () => {
  const options = {
    'w|week=i@': { split: ',', env: 'WEEKS' },
    'goals=i%': { split: ';' },
    'size=i{2}': { split: 'x' },
  };

  it('parts typed values, option lines, variables and arguments', () => {
    const settings = { env: { WEEKS: '3, 4,' }, files: { '.doitrc': '-w 1,2' } };
    expect(set(options, '-w5,6 --goals a=1;b=2', settings)).to.eql({
      week: [1, 2, 3, 4, 5, 6],
      goals: { a: 1, b: 2 },
    });
    const args = { '[names...]': { split: ',' } };
    expect(set([], 'a,b c', { args }).names).to.eql(['a', 'b', 'c']);
  });

  it('counts the items toward {min,max}', () => {
    expect(set(options, '--size 3x4 file')).to.eql({ size: [3, 4], _: ['file'] });
    expect(mistake(options, '--size 3x4x5')).to.equal('--size takes 2 values, but got 3');
  });

  it('checks each item, and needs a list or a map', () => {
    expect(mistake(options, '-w 1,x')).to.equal("--week must be an integer, but got 'x'");
    expect(() => parse({ 'name=s': { split: ',' } })).to.throw(TypeError, 'a list or a map');
  });
});

describe("type: 'path'", () => {
  const options = {
    'in=s@': { type: 'path', env: 'IN' },
    'out=s': { type: 'path', default: '~/o' },
  };

  it("starts from the file's folder, or else the working directory, and knows ~ everywhere", () => {
    const { home } = sandbox({ '.config/doit/config': '--in a', '.doitrc': 'in: [b, ~/c]' });
    const settings = { cwd: '/work', env: { HOME: home, IN: 'd' } };
    expect(set(options, '--in ../e --in=~/f --in -', settings)).to.eql({
      in: [
        ...['.config/doit/a', 'b', 'c'].map((path) => join(home, path)),
        ...[resolve('/work/d'), resolve('/e'), join(home, 'f'), '-'],
      ],
      out: join(home, 'o'),
    });
  });

  it('refuses what names no file', () => {
    expect(mistake(options, '--out=')).to.equal("--out cannot be '': it is not a file's name");
    expect(mistake(options, '')).to.include('there is no home folder');
  });
});

describe('env: false', () => {
  it('keeps an option from envPrefix', () => {
    const settings = { envPrefix: 'ACME', env: { ACME_YES: '1', ACME_ALL: '1' } };
    expect(set({ yes: { env: false }, all: '' }, '', settings)).to.eql({ all: true });
  });
});
