import { once } from 'node:events';
import { expect } from 'chai';
import { defineSuite, parseOptions } from 'std-cli';
import { outputOptions } from 'std-cli/script';
import { needs, toolBox } from '../support/sandbox.js';
import { closeTerminalsAfter, terminal } from '../support/terminal.js';

const FIELDS = {
  'name=s': 'The service',
  'max-load=f': 'Its limit',
  'tags=s@': '',
  up: '',
  'note:s': '',
};
const WEB = { name: 'web', 'max-load': 0.5, tags: ['a', 'b'], up: true };
const DB = { name: 'db', 'max-load': -2, tags: [], up: false, note: '=SUM(A1), "x"\ny' };
const SOURCE = `const rows = ${JSON.stringify([{ hash: 'LEAK', ...WEB, note: null }, DB])};`;

const tool = (run, { result = [FIELDS], options = '[]', files } = {}) =>
  toolBox(
    `${SOURCE} cli.stdGetOptions(${options}, { result: ${JSON.stringify(result)}, run: ${run} });`,
    files,
  );
const outputOf = (settings, argv) => {
  try {
    return parseOptions([], { name: 'doit', env: {}, ...settings, argv });
  } catch (error) {
    return error.message;
  }
};

describe('a declared result', () => {
  const FORMS = {
    '': 'web\t0.5\ta,b\ttrue\t\ndb\t-2\t\tfalse\t=SUM(A1), "x"\\ny\n',
    '--json': `${JSON.stringify([WEB, DB], undefined, 2)}\n`,
    '--jsonl': `${JSON.stringify(WEB)}\n${JSON.stringify(DB)}\n`,
    '--csv':
      'name,max-load,tags,up,note\nweb,0.5,"a,b",true,\ndb,-2,,false,"\'=SUM(A1), ""x""\ny"\n',
    '--fields up,name': 'true\tweb\nfalse\tdb\n',
    '--fields up,name --jsonl': '{"up":true,"name":"web"}\n{"up":false,"name":"db"}\n',
  };
  for (const [line, stdout] of Object.entries(FORMS)) {
    it(`has only its fields under '${line}', from a list and from a stream`, () => {
      for (const run of ['async () => rows', 'async function* () { yield* rows; }']) {
        expect(tool(run).run(line.split(' ').filter(Boolean))).to.eql({
          status: 0,
          stdout,
          stderr: '',
        });
      }
    });
  }

  it('may be empty, or one record', () => {
    expect(
      ['--json', '--csv'].map(
        (flag) => tool('() => []', { result: [{ up: '' }] }).run([flag]).stdout,
      ),
    ).to.eql(['[]\n', 'up\n']);
    expect(JSON.parse(tool('() => rows[0]', { result: FIELDS }).run(['--json']).stdout)).to.eql(
      WEB,
    );
  });

  it('is followed by printResult where there is no handler, and leaves the values alone', () => {
    const box =
      toolBox(`${SOURCE} script.say(cli.stdGetOptions([], { result: [{ 'name=s': '' }] }));
      script.printResult(rows)`);
    expect(box.run(['--csv'])).to.include({
      stdout: 'name\nweb\ndb\n',
      stderr: 'doit: { verbose: 0, _: [] }\n',
    });
  });

  for (const [run, why] of [
    [
      "() => [{ ...rows[0], 'max-load': '1' }]",
      'field max-load must be a finite number, but is text',
    ],
    ['() => [{ ...rows[0], tags: [1] }]', 'field tags must be a list of texts, but holds a number'],
    ['() => [{ ...rows[0], name: undefined }]', 'field name must be text, but is missing'],
    ['() => rows[0]', 'is declared as a list, but is an object'],
    ['() => {}', 'the handler returned nothing'],
  ]) {
    it(`is its author's mistake where ${why}`, () => {
      const { status, stdout, stderr } = tool(run).run(['--json']);
      expect([status, stdout]).to.eql([1, '']);
      expect(JSON.parse(stderr.trim().split('\n').at(-1)).error.message).to.include(why);
    });
  }

  it('prints each streamed record while its source waits, and what came before a failure', async () => {
    const box = tool(`async function* () {
      yield rows[0]; await new Promise((go) => process.stdin.once('end', go).resume());
      yield rows[1]; throw new Error('down');
    }`);
    const child = await box.start(['--fields', 'name']);
    child.stdin.end();
    const [[rest], [status]] = await Promise.all([once(child.stdout, 'data'), once(child, 'exit')]);
    expect([String(rest), status]).to.eql(['db\n', 1]);
  });

  it('streams to a slow reader in constant memory', () => {
    const box = tool(
      'async function* () { for (let n = 0; n < 1e5; n++) yield { name: String(n).padEnd(500) }; }',
      { result: [{ 'name=s': '' }] },
    );
    const line = 'node --max-old-space-size=20 doit.mjs --json | (sleep 0.5; wc -l)';
    expect(box.shell(line)).to.include({ status: 0, stdout: '300002\n' });
  });

  it("lets a typed form override a saved one, also a suite's --json, and refuses two typed ones", () => {
    for (const options of ['[]', 'script.outputOptions']) {
      const box = tool('() => rows', { options, files: { '.doitrc': '--json --fields up' } });
      expect(box.run(['--csv', '--fields', 'name']).stdout).to.equal('name\nweb\ndb\n');
    }
    const { parseOptions: inSuite } = defineSuite({ name: 'acme', options: outputOptions });
    expect(() => inSuite([], { result: FIELDS, env: {}, argv: ['--json', '--csv'] })).to.throw(
      'cannot be used with',
    );
  });

  it("brings options that give way to a tool's own, and go to no command below", () => {
    const settings = { result: FIELDS, env: {} };
    expect(parseOptions(['csv=s'], { ...settings, argv: ['--csv', 'a'] }).csv).to.equal('a');
    expect(
      outputOf({ result: FIELDS, run() {}, commands: { go: {} } }, ['go', '--csv']),
    ).to.include("unknown option '--csv'");
    expect(outputOf({ ...settings, configure: ['pass_through'] }, ['--json'])._).to.eql(['--json']);
    expect(outputOf(settings, ['--fields', 'nam'])).to.include('(did you mean name?)');
  });

  it('is in the help, the manual, the completion and the JSON interface', () => {
    const settings = { commands: { list: { effect: 'read', result: [FIELDS] } } };
    expect(outputOf(settings, ['list', '-h'])).to.match(
      /Fields of each record:\n +name +The service \(text\)/,
    );
    expect(outputOf(settings, ['--man'])).to.match(
      /Effect: read[^]*--jsonl[^]*max-load\s+Its limit \(number\)/,
    );
    expect(outputOf(settings, ['--generate', 'fish'])).to.include('max-load');
    const [{ effect, result }] = JSON.parse(outputOf(settings, ['--generate', 'json'])).commands;
    expect([effect, result.shape, result.fields[4]]).to.eql([
      'read',
      'list',
      { name: 'note', type: 'string', shape: 'single', required: false, help: '' },
    ]);
  });

  it('is refused where it is written wrongly', () => {
    expect(outputOf({ result: { 'a|b=s': '' } }, [])).to.include("bad spec 'a|b=s'");
    expect(outputOf({ result: ['name=s'] }, [])).to.include('an object from spec to help');
    expect(outputOf({ result: FIELDS, commands: { go: {} } }, [])).to.include('not inherited');
  });

  describe('on a terminal', () => {
    needs('tmux');
    closeTerminalsAfter(afterEach);

    it('has a line for each field of one record, and cuts nothing under --fields', async () => {
      const one = await terminal(tool('() => rows[0]', { result: FIELDS }));
      one.enter('node doit.mjs');
      await one.sees(/^NAME {6}web *\nMAX-LOAD {2}0\.5 *\nTAGS {6}a,b/m);

      const list = await terminal(tool("() => [{ ...rows[0], name: 'x'.repeat(60) }]"), {
        columns: 40,
      });
      list.enter('node doit.mjs; node doit.mjs --fields name');
      await list.sees(/x…[^]*x{60}/);
    });
  });
});
