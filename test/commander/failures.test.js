import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';

describe("an adopted program's action", () => {
  const boxFor = (work) =>
    sandbox({
      '.doitrc': '--user me',
      'doit.mjs': `import { program } from 'commander';
        import { standardize } from 'std-cli/commander';
        program.command('go').action(async () => { ${work} });
        await standardize(program.option('--user <name>')).parseAsync();`,
    });

  it('points an uncaught UsageError to the help of its command', () => {
    const box = boxFor("throw new (await import('std-cli')).UsageError('no');");
    expect(box.run(['go'])).to.eql({
      status: 2,
      stdout: '',
      stderr: "doit: no\nTry 'doit go --help' for more information.\n",
    });
  });

  it("crashes with the program's own error where no more files can be opened", () => {
    const box = boxFor("for (;;) process.getBuiltinModule('fs').openSync('doit.mjs');");
    const { status, stderr } = box.shell('ulimit -n 100; node doit.mjs go');
    expect(stderr).to.include("too many open files, open 'doit.mjs'");
    expect(status).to.equal(1);
  });

  it('gives usage() the synopsis of its command', () => {
    const { status, stderr } = boxFor("(await import('std-cli')).usage();").run(['go']);
    expect([status, stderr.split('\n')[0]]).to.eql([2, 'Usage: doit go [options]']);
  });

  it('gives way to a later call of the library', () => {
    const call =
      "cli.stdGetOptions([], { name: 'other', argv: [] }); throw new cli.UsageError('no');";
    const { stderr } = boxFor(`const cli = await import('std-cli'); ${call}`).run(['go']);
    expect(stderr).to.equal("other: no\nTry 'other --help' for more information.\n");
  });
});
