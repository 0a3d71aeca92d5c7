import { expect } from 'chai';
import { mistake, output, set } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const AREA = { 'area=s': { formerly: ['z', 'availability-zone'] } };
const run = (...args) => withWarnings(set, AREA, ...args);

describe('a former name', () => {
  it('works on the command line, with one warning that names the new one', () => {
    expect(run('--availability-zone us --availability-zone=eu')).to.eql({
      result: { area: 'eu' },
      warnings: ['--availability-zone has been renamed to --area'],
    });
    expect(run('-vzeu')).to.eql({
      result: { area: 'eu', verbose: 1 },
      warnings: ['-z has been renamed to --area'],
    });
    expect(run('--area eu --no-availability-zone').result).to.eql({});
    expect(run('--area eu').warnings).to.eql([]);
  });

  it('works in a file', () => {
    expect(run('', { files: { '.doitrc': '\n--availability-zone eu' } })).to.eql({
      result: { area: 'eu' },
      warnings: ['~/.doitrc:2: --availability-zone has been renamed to --area'],
    });
  });

  it('works as a variable, which the new one overrides', () => {
    const env = { DOIT_AVAILABILITY_ZONE: 'eu' };
    expect(run('', { envPrefix: 'DOIT', env })).to.eql({
      result: { area: 'eu' },
      warnings: ['$DOIT_AVAILABILITY_ZONE has been renamed to $DOIT_AREA'],
    });
    expect(run('', { envPrefix: 'DOIT', env: { ...env, DOIT_AREA: 'us' } })).to.eql({
      result: { area: 'us' },
      warnings: [],
    });
  });

  it('is neither in the help nor suggested', () => {
    expect(output(AREA, '--help')).to.not.include('availability');
    expect(mistake(AREA, '--availability-zon eu')).to.not.include('did you mean');
  });

  it("keeps a secret's file and its masking", () => {
    const options = { 'token=s': { secret: true, formerly: ['key'] }, 'top=i': {} };
    expect(set(options, '--key-file tok', { files: { tok: 't-123456' } })).to.eql({
      token: 't-123456',
    });
    expect(mistake(options, '--top --key=t-123456')).to.not.include('t-123456');
  });

  it('cannot be the name of another option', () => {
    expect(() => set({ ...AREA, 'z|zip': {} })).to.throw(TypeError, '-z is used twice');
    expect(() => set({ 'area=s': { formerly: ['help'] } })).to.throw(TypeError, 'a preset');
    expect(() => set({ 'area=s': { formerly: 'zone' } })).to.throw(TypeError, 'a list of names');
  });
});
