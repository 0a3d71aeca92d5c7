import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { connect, GENERATIONS } from '../support/mcp.js';
import { STD_CLI } from '../support/sandbox.js';
import { shellBox, shellScript } from '../support/shell-tools.js';
import { stdCli } from '../support/std-cli.js';

const FILES = {
  'suite.mjs': `import { defineSuite } from 'std-cli';
    export const acme = defineSuite({
      name: 'acme',
      options: { 'url=s': { help: 'Server', default: 'ours' }, 'token=s': { help: 'Token', secret: true } },
      rc: { profiles: true },
    });`,
  'fleet.mjs': `import { spawn } from 'node:child_process';
    import { existsSync, readFileSync, writeFileSync } from 'node:fs';
    import { ScriptError } from 'std-cli/script';
    import { acme } from './suite.mjs';
    acme.stdGetOptions([], { commands: {
      list: {
        summary: 'List them',
        effect: 'read',
        options: {
          'n|count=i': { help: 'How many', min: 1, max: 100000, default: 1 },
          'tier=s': { help: 'Which', choices: ['gold', 'tin'] },
          'key=s': { help: 'Key', secret: true },
          'trace': { help: 'Trace', hidden: true },
        },
        result: [{ 'id=i': 'Number', 'url=s': 'Where' }],
        run: ({ count, url }) => Array.from({ length: count }, (_, id) => ({ id, url })),
      },
      stdin: { effect: 'read', run: () => console.log('read', readFileSync(0).length) },
      fail: { effect: 'read', result: { 'ok': '' }, run() { throw new ScriptError('no db', { hint: 'start it' }); } },
      hang: { effect: 'read', run() {
        if (existsSync('stubborn')) process.on('SIGTERM', () => {});
        setInterval(() => {}, 1000);
        const child = spawn('sleep', ['100'], { stdio: 'ignore' });
        writeFileSync('pids', process.pid + ' ' + child.pid);
        return new Promise(() => {});
      } },
      scale: { effect: 'write', run() {} },
      plain: { run: () => console.log('ran') },
      db: { commands: { drop: {
        effect: 'destructive',
        args: { '<name>': 'Which' },
        confirm: ({ name }) => 'Drop ' + name + '?',
        run: ({ name }) => writeFileSync('dropped', name),
      } } },
    } });`,
  'old.mjs': `import { Command } from 'commander';
    import { standardize } from 'std-cli/commander';
    const program = new Command('old');
    program.command('show').argument('<id>').option('--all').action((id, { all = false }) => ({ id, all }));
    program.enablePositionalOptions().command('ssh <host> [words...]').passThroughOptions().action(() => {});
    program.command('wipe').action(() => console.log('wiped'));
    await standardize(program, { commands: {
      show: { effect: 'read', result: { 'id=s': 'Id', all: 'All' } },
      wipe: { effect: 'destructive' },
    } }).parseAsync();`,
  sizes: shellScript(
    "effect: destructive\nargs:\n  '<file>': Which\nresult:\n  - file=s: File\n    size=i: Size",
    `printf '%s\\t7\\n' "$opt_file" | print_result`,
  ),
};
const serve = (...args) => [STD_CLI, 'mcp', 'fleet.mjs', ...args];

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 1000) throw new Error(`never true: ${condition}`);
    await sleep(20);
  }
}

/** Calls the command that hangs, ends it with `end`, and waits until it and its child are gone. */
async function hangUntil(box, agent, end) {
  box.write('pids', '');
  const controller = new AbortController();
  const called = agent.call('fleet_hang', {}, { signal: controller.signal }).catch(() => {});
  await until(() => box.read('pids'));
  await end(controller);
  const states = () => box.exec('ps', ['-o', 'stat=', '-p', box.read('pids')]).stdout;
  await until(() => !/^\s*[^Z\s]/m.test(states()));
  return called;
}

for (const generation of Object.keys(GENERATIONS)) {
  describe(`std-cli mcp, with a client of ${generation}`, () => {
    const box = shellBox({ ...FILES, '.acmerc': '--url saved', '.fleetrc': '[list]\n--fields id' });
    let agent;
    before(async () => {
      const args = serve('old.mjs', 'sizes', '--max-effect', 'destructive');
      agent = await connect(box, args, { generation });
    });
    after(() => agent.close());

    it('makes one tool of each command, with its schemas and its effect', async () => {
      const tools = await agent.tools();
      expect(tools).to.include.keys('fleet_db_drop', 'old_show', 'sizes');
      expect(tools.old_ssh.inputSchema.properties).to.have.keys('host');
      expect(tools).not.to.have.any.keys('fleet', 'fleet_db');
      expect(tools.fleet_list.inputSchema.properties).to.eql({
        count: { type: 'integer', minimum: 1, maximum: 1e5, description: 'How many (default: 1)' },
        tier: { type: 'string', enum: ['gold', 'tin'], description: 'Which' },
      });
      expect(tools.fleet_list.outputSchema.properties.items.items.required).to.eql(['id', 'url']);
      const hints = ['list', 'scale', 'db_drop', 'plain'].map((name) =>
        Object.values(tools[`fleet_${name}`].annotations),
      );
      expect(hints.join(' ')).to.equal('true,false false,false false,true false,true');
    });

    it("gives results from all three kinds of tool, with the user's own files", async () => {
      const calls = [
        ['fleet_list'],
        ['old_show', { id: '-a', all: true }],
        ['sizes', { file: 'x' }],
      ];
      const results = await Promise.all(calls.map((call) => agent.call(...call)));
      expect(results.map(({ data }) => data)).to.eql([
        { items: [{ id: 0, url: 'saved' }] },
        { id: '-a', all: true },
        { items: [{ file: 'x', size: 7 }] },
      ]);
    });

    it('runs a destructive command only if the user accepts its own question', async () => {
      Object.assign(agent, { questions: [], answer: 'decline' });
      expect(await agent.call('fleet_db_drop', { name: 'prod' })).to.include({ failed: true });
      expect(await agent.call('old_wipe')).to.include({ failed: true });
      expect(existsSync(box.path('dropped'))).to.equal(false);
      agent.answer = 'accept';
      expect(await agent.call('fleet_db_drop', { name: 'test' })).to.include({ failed: false });
      expect(box.read('dropped')).to.equal('test');
      expect(await agent.call('fleet_plain')).to.include({ text: 'ran\n' });
      expect(agent.questions.join('|')).to.match(
        /^About to run: fleet db drop prod\n.*Drop prod\?\|.*old wipe.*\|.*Drop test\?\|About to run: fleet plain\n.*Continue\?$/s,
      );
    });

    it('refuses a destructive call where the client cannot ask', async () => {
      const mute = await connect(box, serve('--max-effect=destructive'), {
        generation,
        canAsk: false,
      });
      const result = await mute.call('fleet_plain').finally(mute.close);
      expect(result).to.include({ failed: true }).and.property('text').include('cannot ask');
    });

    it('ends the tool and its children when the call is cancelled, and when the client leaves', async () => {
      await hangUntil(box, agent, (controller) => controller.abort());
      box.write('stubborn', '');
      await hangUntil(box, agent, () => agent.close());
    });
  });
}

describe('std-cli mcp, by default', () => {
  const box = shellBox({ ...FILES, '.std-clirc': '[mcp]\n--max-output 2KiB' });
  let agent;
  before(async () => (agent = await connect(box, serve('gone.mjs'))));
  after(() => agent.close());

  it('offers only what reads, and says what it left out and why', async () => {
    expect(await agent.tools()).to.have.keys(
      'fleet_list',
      'fleet_stdin',
      'fleet_fail',
      'fleet_hang',
    );
    expect(agent.stderr)
      .to.include("left out gone.mjs: cannot run 'gone.mjs'")
      .and.include('left out fleet scale: its effect is write; --max-effect write offers it')
      .and.include('left out fleet plain: it has no effect, and so counts as destructive');
  });

  it('refuses each input that it did not offer, and one of the wrong kind', async () => {
    for (const name of ['key', 'key-file', 'trace', 'url', 'token', 'profile', 'rc', 'yes', 'n']) {
      const { text } = await agent.call('fleet_list', { [name]: 'x' });
      expect(text).to.include(`'${name}' is not offered; it takes count or tier`);
    }
    expect(await agent.call('fleet_list', { count: 0 })).to.include({ failed: true });
  });

  it('gives a failure with its hint, other output as text, and no stdin', async () => {
    const text = 'no db\nhint: start it\n(exit status 1)';
    expect(await agent.call('fleet_fail')).to.include({ failed: true, text });
    expect(await agent.call('fleet_stdin')).to.include({ failed: false, text: 'read 0\n' });
  });

  it('cuts a long list between two records, and says so', async () => {
    const { data, text } = await agent.call('fleet_list', { count: 20_000 });
    expect(data.cut).to.equal(true);
    expect(data.items).to.have.length.within(80, 100);
    expect(text).to.include('cut at 2048 bytes');
  });
});

describe('the options of std-cli mcp', () => {
  it('offer a shared option, and stop a call that takes too long', async () => {
    const box = shellBox(FILES);
    const agent = await connect(box, serve('--offer', 'url', '--timeout', '3s'));
    const [listed, hung] = await Promise.all([
      agent.call('fleet_list', { url: 'theirs' }),
      hangUntil(box, agent, () => {}),
    ]).finally(agent.close);
    expect(listed.data.items[0].url).to.equal('theirs');
    expect(hung)
      .to.include({ failed: true })
      .and.property('text')
      .match(/^fleet hang .*3s/);
  });

  it('never offer a secret, and cannot be widened by a file', () => {
    const box = shellBox(FILES);
    expect(stdCli(box, 'mcp', 'fleet.mjs', '--offer', 'token')).to.include({ status: 2 });
    box.write('.std-clirc', '[mcp]\n--max-effect destructive');
    expect(stdCli(box, 'mcp', 'fleet.mjs').stderr).to.match(/\.std-clirc:2: .*--max-effect/);
  });
});
