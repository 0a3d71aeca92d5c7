// Secrets from files, former names, oneOf and units, for a suite's options and the program's own.

import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { adopted, COMMANDERS } from '../support/commander.js';
import { sandbox } from '../support/sandbox.js';

const suite = defineSuite({
  name: 'acme',
  envPrefix: 'ACME',
  options: {
    'token=s': { secret: true },
    'region=s': { formerly: ['zone'] },
    'limit=s': { type: 'size' },
  },
});

describe('--NAME-file', () => {
  const define = (program) =>
    program.option('--key <text>', '', (text) => text.toUpperCase()).option('--pin <text>');
  const settings = { suite, details: { key: { secret: true }, pin: { secret: true } } };
  const run = (line, files, env) =>
    adopted(define, line, { settings, env, box: sandbox({ secret: 'hunter2\n', ...files }) });

  it("gives a suite's secret, and the program's through its parser", () => {
    const values = { token: 'hunter2', key: 'HUNTER2' };
    expect(run('--token-file secret --key-file secret').values).to.eql(values);
    expect(run('', { '.doitrc': '--token-file secret --key-file ~/secret' }).values).to.eql(values);
    expect(run('', {}, { ACME_TOKEN_FILE: 'secret', ACME_KEY_FILE: 'secret' }).values).to.eql(
      values,
    );
  });

  it('is read only if its value is used', () => {
    const files = { '.doitrc': '--pin-file absent --key-file absent' };
    expect(run('--pin a --key b', files).values).to.eql({ pin: 'a', key: 'B' });
    expect(run('--pin a --pin-file secret').values).to.eql({ pin: 'hunter2' });
    expect(run('--pin-file absent --pin a').values).to.eql({ pin: 'a' });
    expect(run('--key a', files).mistake).to.match(/doitrc:1: cannot read --pin from/);
  });

  it('gives way to an option of that name', () => {
    const own = (program) => program.option('--token-file <name>');
    const { values } = adopted(own, '--token-file absent', { settings: { suite } });
    expect(values).to.eql({ tokenFile: 'absent' });
  });
});

describe('formerly', () => {
  const define = (program) => program.option('--keep <n>').command('go');
  const settings = { suite, details: { keep: { formerly: ['retain'] } } };

  for (const major of COMMANDERS.keys()) {
    it(`takes the old flag with a warning on commander ${major}`, () => {
      const { values, warnings } = adopted(define, 'go --retain=3 --zone eu', { major, settings });
      expect(values).to.eql({ keep: '3', region: 'eu' });
      expect(warnings).to.eql([
        '--retain has been renamed to --keep',
        '--zone has been renamed to --region',
      ]);
    });
  }

  it('holds in files and variables, and is not in the help', () => {
    expect(adopted(define, 'go', { settings, rc: '--retain 3' }).values).to.eql({ keep: '3' });
    expect(adopted(define, 'go', { settings, env: { ACME_RETAIN: '3' } }).values).to.eql({
      keep: '3',
    });
    expect(adopted(define, '-h', { settings }).stdout)
      .to.include('--keep')
      .and.not.include('retain');
  });
});

describe('oneOf', () => {
  function define(program, { Option }, log) {
    program.command('status').action(() => log('status'));
    const push = program.command('push').option('--tag <tag>');
    push.addOption(new Option('--sha <sha>').env('TEST_SHA')).action((options) => log(options));
  }
  const run = (line, more) =>
    adopted(define, line, { settings: { oneOf: [['tag', 'sha']] }, ...more });

  it('needs exactly one, in the commands that have the group', () => {
    expect(run('push').mistake).to.match(/one of --tag or --sha/);
    expect(run('push --tag a --sha b').mistake).to.match(/--tag cannot be used with --sha/);
    expect(run('status').log).to.eql([['status']]);
    expect(run('push --usage').stdout).to.match(/\(--tag TAG \| --sha SHA\)/);
  });

  it('lets the stronger layer win', () => {
    expect(run('push --sha b', { rc: '[push]\n--tag a' }).log).to.eql([[{ sha: 'b' }]]);
    expect(run('push --tag a', { env: { TEST_SHA: 'b' } }).log).to.eql([[{ tag: 'a' }]]);
  });

  it('refuses a name that no command has', () => {
    expect(() => adopted(define, '', { settings: { oneOf: [['tag', 'shaa']] } })).to.throw(/oneOf/);
  });
});

describe('durations and sizes', () => {
  function define(program, { Option }) {
    const wait = new Option('--wait <time>').default('2s');
    program.addOption(wait.env?.('TEST_WAIT') ?? wait).option('--parts <sizes...>');
  }
  const settings = { suite, details: { wait: { type: 'duration' }, parts: { type: 'size' } } };

  for (const major of COMMANDERS.keys()) {
    it(`reach the program as numbers on commander ${major}`, () => {
      const run = (line, more) => adopted(define, line, { major, settings, ...more });
      expect(run('--limit 1KiB --parts 1kB 2').values).to.eql({
        limit: 1024,
        wait: 2000,
        parts: [1000, 2],
      });
      expect(run('', { rc: '--wait 1m' }).values.wait).to.equal(60_000);
      if (major > 7) expect(run('', { env: { TEST_WAIT: '1s' } }).values.wait).to.equal(1000);
      expect(run('--wait 5')).to.include({ status: 2 });
    });
  }
});
