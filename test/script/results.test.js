import { expect } from 'chai';
import stringWidth from 'string-width';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const tool = (code) =>
  toolBox(`const opts = cli.stdGetOptions({
      ...script.scriptOptions, ...script.outputOptions, 'token=s': { secret: true }, 'pin=i': { secret: true },
    });
    const { printResult } = script;
    ${code}`);

const SERVICES = [
  { name: 'web', replicas: 12, note: 'serves the shop' },
  { name: '請求書', replicas: 3, note: 'sends the invoices at the end of each month, by post' },
];
const services = JSON.stringify(SERVICES);

describe('printResult', () => {
  it('gives a pipe one record a line, with no heading, also under -q', () => {
    const box = tool(`printResult(${services}, { columns: ['replicas', 'name'] })`);
    expect(box.run(['-q'])).to.eql({ status: 0, stdout: '12\tweb\n3\t請求書\n', stderr: '' });
  });

  it('takes one record, any iterable, no records, and records with different keys', () => {
    const box = tool(`printResult({ a: 1, b: 2 }); printResult(new Set([{ a: 3 }]));
      printResult([]); printResult([{ a: 4 }, { b: 5 }])`);
    expect(box.run().stdout).to.equal('1\t2\n3\n4\t\n\t5\n');
    expect(box.run(['--json']).stdout.replace(/\s/g, '')).to.equal(
      '{"a":1,"b":2}[{"a":3}][][{"a":4},{"b":5}]',
    );
  });

  it('shows each kind of value', () => {
    const box = tool(`printResult({ none: null, no: false, big: 2n ** 64n, when: new Date(0),
      url: new URL('a:b'), tags: new Set(['x', 'y']), map: new Map([['k', [1]]]), error: new Error('down') })`);
    const [big, when] = ['18446744073709551616', '1970-01-01T00:00:00.000Z'];
    expect(box.run().stdout).to.equal(`\tfalse\t${big}\t${when}\ta:b\tx,y\t{"k":[1]}\tdown\n`);
    expect(JSON.parse(box.run(['--json']).stdout)).to.eql({
      ...{ none: null, no: false, big, when, url: 'a:b' },
      ...{ tags: ['x', 'y'], map: { k: [1] }, error: 'down' },
    });
  });

  it('lets no value break a row or drive the terminal', () => {
    const text = 'a\tb\r\nc\x1b[2J\x9b\u202e\u2028';
    const box = tool(`printResult({ text: ${JSON.stringify(text)}, next: 1 })`);
    expect(box.run().stdout).to.equal('a\\tb\\r\\nc\\x1b[2J\\x9b\\u202e\\u2028\t1\n');
    const { stdout } = box.run(['--json']);
    expect(stdout).to.match(/^[\n -~]*$/);
    expect(JSON.parse(stdout).text).to.equal(text);
  });

  const MASKED = 'doit: warning: the result held a secret, which is shown as ********\n';

  it('masks a secret in text alone, says so once, and leaves the JSON valid', () => {
    const box = tool(
      'printResult({ url: `x?t=${opts.token}`, pin: opts.pin, by: { [opts.token]: [opts.token] } })',
    );
    const { stdout, stderr } = box.run(['--token', 'a"b\tc\\', '--pin', '4711', '--json']);
    expect(JSON.parse(stdout)).to.eql({
      url: 'x?t=********',
      pin: 4711,
      by: { 'a"b\tc\\': ['********'] },
    });
    expect(stderr).to.equal(MASKED);
  });

  it('masks only the password of a secret URL, and a short one only as a word', () => {
    const harmless = {
      state: 'required',
      mode: 'require',
      id: '2',
      postgres_version: 'postgresql',
    };
    for (const validate of ['undefined', '(text) => new URL(text)']) {
      const box = toolBox(`cli.stdGetOptions({ 'db=s': { secret: true, validate: ${validate} } });
        script.printResult(${JSON.stringify(harmless)});
        if (process.env.LEAK) script.printResult({ login: 'me:postgres@db' })`);
      const args = ['--db', 'pg://me:postgres@db/app?sslmode=require&v=2'];
      const row = `${Object.values(harmless).join('\t')}\n`;
      expect(box.run(args)).to.include({ stdout: row, stderr: '' });
      expect(box.run(args, { env: { LEAK: '1' } })).to.include({
        stdout: `${row}me:********@db\n`,
        stderr: MASKED,
      });
    }
  });

  it('shows the same record in a pipe as in JSON', () => {
    const box = tool(`const user = { name: 'ada', hash: 'x1', toJSON: () => ({ name: 'ada' }) };
      printResult(eval(opts._[0]), { columns: opts._[1]?.split(',') })`);
    for (const [args, rows, data] of [
      [['[user]'], 'ada\n', [{ name: 'ada' }]],
      [['user', 'name,hash'], 'ada\t\n', { name: 'ada' }],
      [["[new Map([['a', 1]])]"], '1\n', [{ a: 1 }]],
      [["[new Error('down'), new URL('a:b')]"], 'down\na:b\n', ['down', 'a:b']],
      [['[new Date(0)]'], '1970-01-01T00:00:00.000Z\n', ['1970-01-01T00:00:00.000Z']],
      [["[{ state: '\\x1b[32mup\\x1b[39m' }]"], 'up\n', [{ state: 'up' }]],
    ]) {
      expect(box.run(args).stdout).to.equal(rows);
      expect(JSON.parse(box.run([...args, '--json']).stdout)).to.eql(data);
    }
  });

  it('names the field of a circular value, and takes one that is merely shared', () => {
    const box = tool(
      'const a = { id: 1 }; printResult({ a, b: a }); a.parent = a; printResult([a])',
    );
    expect(box.run()).to.eql({
      status: 1,
      stdout: '{"id":1}\t{"id":1}\n',
      stderr: "doit: error: cannot print the result: 'parent' refers to what holds it\n",
    });
  });

  it('warns of a second result under --json', () => {
    const box = tool('printResult({ a: 1 }); printResult({ a: 2 }); printResult({ a: 3 })');
    expect(box.run().stderr).to.equal('');
    expect(box.run(['--json']).stderr).to.match(/^doit: warning: .* not one JSON document.*\n$/);
  });

  it('gives the JSON of a long list, whole, whatever the columns', () => {
    const box = tool(
      "printResult(Array.from({ length: 3000 }, (_, id) => ({ id, odd: id % 2 })), { columns: ['id'] })",
    );
    const records = Array.from({ length: 3000 }, (_, id) => ({ id, odd: id % 2 }));
    expect(box.run(['--json']).stdout).to.equal(`${JSON.stringify(records, undefined, 2)}\n`);
  });

  it('prints a million records', () => {
    const box = tool('printResult(Array.from({ length: 1e6 }, (_, id) => ({ id })))');
    expect(box.shell('node doit.mjs | tail -1').stdout).to.equal('999999\n');
  });

  it('refuses what is not a result yet', () => {
    expect(tool('printResult(Promise.resolve([]))').run().stderr).to.include('await them first');
    expect(tool('printResult()').run().stderr).to.include('a list of records, not undefined');
  });

  for (const [how, code, args] of [
    ['--json', '', ['--json']],
    ['useJson', 'script.useJson();', []],
  ]) {
    it(`has stdout to itself under ${how}`, () => {
      const box = tool(`${code} script.say('said');
        await script.run('printf', ['%s\\\\n', 'sh' + 'own']);
        await script.run('printf', ['%s%s\\\\n', 'inher', 'ited'], { redirect: { 1: 'inherit' } });
        printResult({ captured: await script.capture('echo', ['c']) })`);
      const { stdout, stderr } = box.run(['-v', ...args]);
      expect(JSON.parse(stdout)).to.eql({ captured: 'c\n' });
      expect(stderr).to.match(/^doit: said\n[^]*^shown\n[^]*^inherited\n/m);
    });
  }

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    async function shownAt(columns, code) {
      const term = await terminal(tool(code), { columns });
      term.enter('node doit.mjs; echo end$?');
      const lines = (await term.sees(/end0/)).split('\n').map((line) => line.trimEnd());
      return lines.slice(1, lines.indexOf('end0'));
    }

    it('is an aligned table at 120 columns', async () => {
      expect(await shownAt(120, `printResult(${services})`)).to.eql([
        'NAME    REPLICAS  NOTE',
        'web           12  serves the shop',
        '請求書         3  sends the invoices at the end of each month, by post',
      ]);
    });

    it("keeps a cell's colour, and lets no cell hide anything", async () => {
      const term = await terminal(
        tool(String.raw`printResult([{ a: '\x1b[32mup', b: 1 }, { a: '\x1b[8m', b: 2 }])`),
      );
      term.enter('node doit.mjs; echo end$?');
      expect(await term.sees(/end0/)).to.match(/^up {7}1 *\n\\x1b\[8m {2}2/m);
      expect(term.screen('-e')).to.match(/\[32m(?:.\[\d+m)*up.\[/);
    });

    it('cuts the widest column at 40', async () => {
      expect(await shownAt(40, `printResult(${services})`)).to.eql([
        'NAME    REPLICAS  NOTE',
        'web           12  serves the shop',
        '請求書         3  sends the invoices at…',
      ]);
    });

    it('cuts no number and no character, and names the columns that have no room', async () => {
      const lines = await shownAt(
        40,
        "printResult({ a: '請'.repeat(30), b: 1234567890123, c: 9876543210987, d: 'xxxxxx', e: 1 })",
      );
      expect(lines[1]).to.match(/^請+… +1234567890123 {2}9876543210987 {2}xxx…$/);
      expect(stringWidth(lines[1])).to.be.at.most(40);
      expect(lines[2]).to.include('warning: no room for E;');
    });
  });
});
