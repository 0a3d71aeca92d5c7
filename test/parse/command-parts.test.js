import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { defineSuite, UsageError } from 'std-cli';
import { mistake, output, parse, set } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const options = ['e|env=s'];

describe("a command's aliases", () => {
  const commands = { remote: { aliases: ['r'], commands: { add: { aliases: ['a'] } } } };

  it('give the real name', () => {
    expect(set(options, 'r a', { commands })).to.eql({ command: 'remote add' });
  });

  it('cannot name two commands', () => {
    const clash = { list: { aliases: ['ls'] }, ls: {} };
    expect(() => parse([], 'list', { commands: clash })).to.throw("'ls' names two commands");
  });
});

describe('a default command', () => {
  const commands = { list: { default: true, options: ['all', 'sort=s'] }, logs: {} };
  const withArgs = { ...commands, list: { ...commands.list, args: { '[names...]': '' } } };

  it('runs when none is named, and takes its own options', () => {
    expect(set(options, '', { commands })).to.eql({ command: 'list' });
    expect(set(options, '--sort logs -e x --all', { commands })).to.eql({
      command: 'list',
      sort: 'logs',
      env: 'x',
      all: true,
    });
    expect(set(options, '-e x logs', { commands })).to.eql({ command: 'logs', env: 'x' });
  });

  it('takes a word that names no command only if it has args', () => {
    for (const argv of ['lgos', '--all lgos']) {
      expect(mistake(options, argv, { commands })).to.include('did you mean logs?');
    }
    expect(set(options, 'web', { commands: withArgs }).names).to.eql(['web']);
    expect(set(options, '-- logs', { commands: withArgs }).names).to.eql(['logs']);
  });

  it('does not swallow another command that follows one of its options', () => {
    expect(mistake(options, '--all logs', { commands: withArgs })).to.include("option '--all'");
  });

  it('leaves the help to the tool, unless its own options are typed', () => {
    expect(output(options, '-h', { commands })).to.include('Commands:');
    expect(output(options, '--all -h', { commands })).to.include('Usage: doit list');
  });

  it("is not blamed for an option in front of another command's name", () => {
    const box = toolBox(`cli.stdGetOptions([], { commands: ${JSON.stringify(commands)} })`);
    expect(box.run(['--days', '3', 'logs']).stderr).to.include("Try 'doit --help'");
  });

  it('may have a default of its own', () => {
    const nested = { remote: { default: true, commands }, other: {} };
    expect(set([], '--all', { commands: nested })).to.eql({ command: 'remote list', all: true });
    expect(set([], 'logs', { commands: nested })).to.eql({ command: 'remote logs' });
  });

  it('is one at most', () => {
    const two = { a: { default: true }, b: { default: true } };
    expect(() => parse([], 'a', { commands: two })).to.throw('cannot both be the default');
  });
});

describe('hidden and deprecated commands', () => {
  const commands = { list: {}, secret: { hidden: true }, old: { deprecated: 'use list' } };

  it('run, but a hidden one is never offered', () => {
    expect(set([], 'secret', { commands })).to.eql({ command: 'secret' });
    for (const argv of ['', 'secrte']) {
      expect(mistake([], argv, { commands })).to.match(/expected list or old$/);
    }
  });

  it('warn with the advice', () => {
    const warnings = [];
    parse([], 'old', { commands, onWarning: (text) => warnings.push(text) });
    expect(warnings).to.eql(["the command 'old' is deprecated: use list"]);
  });
});

describe("a command's configure", () => {
  const commands = { exec: { configure: ['require_order'] }, logs: {} };

  it('holds for that command alone', () => {
    expect(set(options, 'exec -e a npm -e b -h', { commands })).to.eql({
      command: 'exec',
      env: 'a',
      _: ['npm', '-e', 'b', '-h'],
    });
    expect(set(options, 'logs web -e b', { commands })).to.include({ env: 'b' });
  });

  it("keeps a wrapped command's -h from hiding a mistake", () => {
    for (const argv of ['--bogus exec df -h', 'exec --bogus df -h', 'exce df -h']) {
      expect(mistake(options, argv, { commands })).to.include('unknown');
    }
    expect(output(options, 'exec --bogus -e x -h', { commands })).to.include('Usage: doit exec');
    expect(output(options, 'logs --bogus web -h', { commands })).to.include('Usage: doit logs');
  });
});

describe('before', () => {
  function tool(calls, hook) {
    const note = (name) => (values) => {
      calls.push(`${name} ${values.env}`);
      return hook(name);
    };
    const add = { before: note('add'), run: note('run') };
    return {
      before: note('tool'),
      commands: { remote: { before: note('remote'), commands: { add } } },
    };
  }

  it('is awaited before any handler below it, outermost first', async () => {
    const calls = [];
    const hook = (name) => name === 'tool' && sleep(5).then(() => calls.push('logged in'));
    await parse(options, 'remote add -e x', tool(calls, hook)).handled;
    expect(calls).to.eql(['tool x', 'logged in', 'remote x', 'add x', 'run x']);
  });

  it('fails as a handler does, and stops what follows', async () => {
    const calls = [];
    const refusal = new UsageError('log in first');
    const { handled } = parse(
      options,
      'remote add -e x',
      tool(calls, () => Promise.reject(refusal)),
    );
    expect(await handled.catch((error) => error)).to.equal(refusal);
    expect(calls).to.eql(['tool x']);
    const refuse = () => {
      throw refusal;
    };
    expect(mistake(options, 'remote add', tool([], refuse))).to.equal('log in first');
  });

  it('is not called, nor is run, under dispatch: false', async () => {
    const calls = [];
    const values = parse(options, 'remote add', { ...tool(calls, String), dispatch: false });
    await values.handled;
    expect([values.command, calls]).to.eql(['remote add', []]);
  });

  it('is refused where nothing would wait for it', () => {
    expect(() => parse([], '', { async before() {} })).to.throw('nothing can wait for it');
  });
});

describe('a restated option', () => {
  const using = defineSuite({
    name: 'desk',
    envPrefix: 'DESK',
    options: { 'token=s': { required: true, pattern: /^t-/ }, 'top=i': { default: 1 } },
  });
  const commands = { login: { options: { 'token=s': { required: false } } }, list: {} };

  it('changes its requirement for that command, and keeps the rest', () => {
    expect(set([], 'login', { using, commands })).to.eql({ command: 'login', top: 1 });
    expect(mistake([], 'list', { using, commands })).to.include('missing required option --token');
    expect(mistake([], '--token x login', { using, commands })).to.include('must match');
    const files = { '.deskrc': '--token t-1' };
    expect(set([], 'login', { using, commands, files }).token).to.equal('t-1');
  });

  it('changes its default, or loses it to a requirement', () => {
    const env = { DESK_TOKEN: 't-1' };
    expect(set({ 'top=i': { default: 5 } }, '', { using, env }).top).to.equal(5);
    expect(mistake({ 'top=i': { required: true } }, '', { using, env })).to.include('--top');
  });

  it('changes nothing else', () => {
    expect(() => parse({ 'top=i': { min: 1 } }, '', { using })).to.throw('not min');
    expect(() => parse(['t|top=i'], '', { using })).to.throw('an option of the suite desk');
  });

  it("replaces the suite's under allow_preset_override", () => {
    const configure = ['allow_preset_override'];
    expect(set(['token=s', 'top=i'], '--token x', { using, configure })).to.eql({ token: 'x' });
  });
});

describe('a tool with many commands', () => {
  it('builds only the one that is named, but all of them for its interface', () => {
    const commands = { good: {}, bad: { options: ['x=s'] } };
    const files = { '.doitrc': '[bad]\n-x 1\n[good]\n-v' };
    expect(set([], 'good', { commands, files })).to.eql({ command: 'good', verbose: 1 });
    expect(() => parse([], '--generate json', { commands })).to.throw(
      TypeError,
      /bad spec 'x=s'.*command 'bad'/,
    );
  });
});
