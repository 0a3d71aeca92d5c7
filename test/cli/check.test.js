import { expect } from 'chai';
import { sandbox, STD_CLI } from '../support/sandbox.js';
import { complaints, stdCli, tool } from '../support/std-cli.js';

describe('std-cli check', () => {
  it('finds each kind of inconsistency', () => {
    const box = sandbox({
      'a.mjs': tool(
        { 'l|league=s': 'L', 'top=i': 'T', 'told=s': '' },
        { manual: '# Options\n\n- `--told`: in -prose\n- `-g, --gone N`: G\n- `--no-top`, `-v`' },
      ),
      'b.mjs': tool(
        { 'h|host=s': 'H' },
        {
          configure: ['allow_preset_override'],
          commands: {
            go: { options: { 'l|limit=i': 'L', 'top=s@': '' } },
            stay: { options: ['put'], manual: '# Options\n\n- `--put`\n- `--host`\n- `--limit`' },
          },
        },
      ),
    });
    const result = stdCli(box, 'check', 'a.mjs', 'b.mjs');
    expect(result.status).to.equal(1);
    expect(complaints(result)).to.eql([
      '-l means different things: --league in a; --limit in b go [--allow letter:-l]',
      '-h means different things: --help in a; --host in b [--allow letter:-h]',
      '--top has different types: integer in a; string list in b go [--allow type:--top]',
      'b overrides the preset -h [--allow preset:b:-h]',
      'b go: --top has no help [--allow help:b:go:--top]',
      'a: -g is documented but not accepted [--allow manual:a:-g]',
      'a: --gone is documented but not accepted [--allow manual:a:--gone]',
      'b stay: --limit is documented but not accepted [--allow manual:b:stay:--limit]',
      'found 8 problems',
    ]);
  });

  it('names what is not a std-cli tool, and says why one fails', () => {
    const box = sandbox({ 'plain.mjs': 'console.log("null")', 'bad.mjs': 'throw Error("no db")' });
    expect(stdCli(box, 'check', 'plain.mjs').stderr).to.include("'plain.mjs' did not answer");
    expect(stdCli(box, 'check', 'gone.mjs').stderr).to.include("'gone.mjs': no such file");
    expect(stdCli(box, 'check', 'bad.mjs').stderr).to.match(/failed with status 1[^]*Error: no db/);
  });

  it("finds an author's mistake in any of 300 commands, which the others' help does not meet", () => {
    const commands = Object.fromEntries(
      Array.from({ length: 300 }, (_, n) => [
        `c${n}`,
        { hidden: n === 217, options: [n === 217 ? 'l=s' : 'fine'] },
      ]),
    );
    const box = sandbox({ 'big.mjs': tool([], { commands }) });
    expect(box.node(['big.mjs', '-h']).status).to.equal(0);
    expect(box.node(['big.mjs', 'c5', '-h']).status).to.equal(0);
    const result = stdCli(box, 'check', 'big.mjs');
    expect(result.status).to.equal(1);
    expect(complaints(result)).to.have.lengthOf(1);
    expect(result.stderr).to.match(/'big.mjs' is declared wrongly: bad spec 'l=s'.*c217/);
  });
});

describe('std-cli check --allow', () => {
  const commands = { list: { options: { 'f|format=s': 'F' } }, logs: { options: ['f|follow'] } };
  const boxWith = (files) => sandbox({ 'sub/a.mjs': tool([], { commands }), ...files });

  it('waives one finding by its name, or several by the start of theirs', () => {
    const check = (...words) => stdCli(boxWith(), 'check', 'sub/a.mjs', ...words);
    expect(complaints(check('--allow', 'letter:-f'))).to.eql([
      'a logs: --follow has no help [--allow help:a:logs:--follow]',
      'found 1 problem (1 allowed)',
    ]);
    expect(check('--allow', 'letter', '--allow', 'help:a:logs')).to.eql({
      status: 0,
      stdout: 'std-cli: found no problems in 1 tool (2 allowed)\n',
      stderr: '',
    });
    const halfAPart = check('--allow', 'letter', '--allow', 'help:a:log');
    expect(halfAPart.status).to.equal(1);
    expect(halfAPart.stderr).to.include('--allow help:a:log waives nothing');
  });

  it('refuses what can be no name', () => {
    const { status, stderr } = stdCli(boxWith(), 'check', 'sub/a.mjs', '--allow', 'leter:-f');
    expect(status).to.equal(2);
    expect(stderr).to.include('did you mean letter?');
  });

  it("stands in a repository's file", () => {
    const box = boxWith({
      'repo/.git': '',
      'repo/.std-clirc': '[check]\n--allow letter:-f\n--allow help\n--allow gone:a:old\n',
      'repo/deep/package.json': '{}',
    });
    const result = box.node([STD_CLI, 'check', box.path('sub/a.mjs')], {
      cwd: box.path('repo/deep'),
    });
    expect(result).to.include({ status: 0, stderr: '' });
  });
});
