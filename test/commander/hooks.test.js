// A suite's `before` and `after`, and its `--json` and `--yes`, in an adopted program.

import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { COMMANDERS } from '../support/commander.js';
import { ROOT, sandbox } from '../support/sandbox.js';

/** `hooks` and `code` are source text, and may `log`. */
function program(code, { hooks = HOOKS, major = 14 } = {}) {
  const box = sandbox({
    'node_modules/.keep': '',
    'doit.mjs': `import * as loaded from 'commander';
      import { defineSuite } from 'std-cli';
      import { standardize } from 'std-cli/commander';
      import * as script from 'std-cli/script';
      const log = (...words) => console.log(...words);
      const later = (word) => new Promise((done) => setTimeout(() => done(log(word)), 5));
      const options = { 'team-name=s': '', ...script.outputOptions, ...script.confirmOptions };
      const suite = defineSuite({ name: 'acme', options, ${hooks} });
      const program = standardize(new (loaded.default ?? loaded).Command('doit'), { suite });
      ${code}`,
  });
  const name = major === 14 ? 'commander' : `commander-${major}`;
  symlinkSync(join(ROOT, 'test/node_modules', name), box.path('node_modules/commander'));
  return (line = '') => {
    const { stdout, ...rest } = box.run(line.split(' ').filter(Boolean), { input: '' });
    return { ...rest, log: stdout.trim().split('\n').join(', ') };
  };
}

const HOOKS = `before: () => log('before'), after: (_, { status }) => log('after', status)`;
const ASYNC_HOOKS = `before: () => later('before'), after: () => later('after')`;

describe("a suite's hooks", () => {
  for (const major of [7, 8, 14, 15].filter((next) => COMMANDERS.has(next))) {
    it(`are awaited outside the program's own on commander ${major}`, () => {
      const run = program(
        `program.hook?.('preAction', () => later('pre')).hook('postAction', () => later('post'));
        program.command('go').action(() => later('action'));
        await program.parseAsync(); log('end');`,
        { hooks: ASYNC_HOOKS, major },
      );
      const work = major === 7 ? 'action' : 'pre, action, post';
      expect(run('go').log).to.equal(`before, ${work}, after, end`);
    });
  }

  it('keep a synchronous program so, and do not run for help or a mistake', () => {
    const run = program(
      `program.command('go').argument('<file>').action(() => log('action')); program.parse(); log('end');`,
    );
    expect(run('go a').log).to.equal('before, action, after 0, end');
    for (const line of ['go -h', 'go a --show-config', 'go', 'go a --odd', '']) {
      expect(run(line).log, line).not.to.match(/before|after \d/);
    }
  });

  it('get the values as from a native tool', () => {
    const run = program(
      `program.command('go').argument('<file>').option('--dry-run').action(() => {}); program.parse();`,
      { hooks: 'before: (values) => log(JSON.stringify(values))' },
    );
    expect(JSON.parse(run('go a --dry-run --team-name web').log)).to.eql({
      ...{ dry_run: true, team_name: 'web', verbose: 0, file: 'a', _: [], command: 'go' },
    });
  });

  it('hear of a failure, and a failing before stops the action', () => {
    const failing = `program.action(() => { throw new script.ScriptError('no', { status: 3 }); }).parse();`;
    expect(program(failing)()).to.include({ log: 'before, after 3', status: 3 });
    expect(program(`program.action(() => program.error('no')).parse();`)()).to.include({
      ...{ log: 'before, after 1', status: 1 },
    });
    const hooks = `before: async () => { throw new script.ScriptError('log in'); }`;
    const seen = program(`program.action(() => log('action')).parse();`, { hooks })();
    expect(seen).to.include({ log: '', status: 1 });
    expect(seen.stderr).to.include('log in');
  });

  it('run inside the parse and at exit where there is no action', () => {
    const run = program(`program.parse(); log('work'); process.exitCode = 4;`);
    expect(run()).to.include({ log: 'before, work, after 4', status: 4 });
    expect(run('--odd').log).to.equal('');
  });

  it('can be awaited without an action only by parseAsync', () => {
    const hooks = `before: () => later('before')`;
    expect(program(`await program.parseAsync(); log('work');`, { hooks })().log).to.equal(
      'before, work',
    );
    expect(program(`program.parse(); log('work');`, { hooks })().stderr).to.match(
      /before hook is asynchronous/,
    );
  });

  it("surround a listener for a command's event", () => {
    const run = program(
      `program.on('command:go', () => log('work')).command('go'); program.parse();`,
    );
    expect(run('go').log).to.equal('before, work, after 0');
  });
});

describe("the library's own commander", () => {
  it('is loaded only for the help', () => {
    const run = program(
      `const { cache } = (await import('node:module')).createRequire(import.meta.url);
      process.on('exit', () => log(Object.keys(cache).some((file) => file.includes('commander@14'))));
      program.parse();`,
      { hooks: '', major: 12 },
    );
    expect(['-v', '--odd', '-h'].map((line) => /true$/.test(run(line).log))).to.eql([
      false,
      false,
      true,
    ]);
  });
});

describe("a suite's --json and --yes", () => {
  const ACTION = `program.command('go').action(async () => {
      await script.confirm('Go?'); script.printResult({ done: true });
    }); await program.parseAsync();`;

  for (const [whose, own] of [
    ['the suite', ''],
    ['the program too', "program.option('--json').option('-y, --yes');"],
  ]) {
    it(`reach the toolkit where they belong to ${whose}`, () => {
      const run = program(own + ACTION, { hooks: '' });
      expect(run('go -y --json').log).to.match(/"done": ?true/);
      const { status, stderr } = run('go --json');
      expect(JSON.parse(stderr).error).to.include({ status });
      expect(stderr).to.include('--yes');
    });
  }
});
