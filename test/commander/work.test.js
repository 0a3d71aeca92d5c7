import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { adopted } from '../support/commander.js';
import { ROOT, sandbox } from '../support/sandbox.js';

describe("an adopted program's result", () => {
  for (const name of ['commander-7', 'commander']) {
    it(`is what its action returns, on ${name}`, () => {
      const box = sandbox({
        'doit.mjs': `import { createRequire } from 'node:module';
          import { standardize } from 'std-cli/commander';
          const { program } = createRequire('${ROOT}test/')('${name}');
          program.command('list').action(async (values) => [{ name: Object.keys(values).length + 'web', hash: 'x' }]);
          await standardize(program, { commands: { list: { result: [{ 'name=s': 'The service' }] } } }).parseAsync();`,
      });
      expect(box.run(['list', '--csv'])).to.eql({ status: 0, stdout: 'name\n0web\n', stderr: '' });
      expect(box.run(['list', '--fields', 'hash']).stderr).to.include('--fields must be name');
      expect(box.run(['list', '--help']).stdout).to.match(/--jsonl[^]*The service \(text\)/);
    });
  }

  it('cannot be declared for a command that is not there', () => {
    const settings = { commands: { delet: { effect: 'destructive' } } };
    expect(() => adopted((program) => program.command('delete'), 'delete', { settings })).to.throw(
      "commands names 'delet', which is no command (did you mean delete?)",
    );
  });
});

describe("a suite's strict_args", () => {
  it('refuses the stray word that an older commander lets pass', () => {
    const settings = { suite: defineSuite({ name: 'acme', configure: ['strict_args'] }) };
    const define = (program) => program.command('restart').action(() => {});
    expect(adopted(define, 'restart web', { settings, major: 11 })).to.include({
      status: 2,
      mistake: "doit: unexpected argument 'web': expected none",
    });
  });
});
