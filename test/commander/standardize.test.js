import { expect } from 'chai';
import commander6 from 'commander-6';
import { standardize } from 'std-cli/commander';
import { sandbox } from '../support/sandbox.js';

function program(definitions, rc = '', parse = 'program.parse()') {
  return sandbox({
    '.doitrc': rc,
    'doit.mjs': `import { Command, InvalidArgumentError, Option } from 'commander';
      import { standardize } from 'std-cli/commander';
      const program = standardize(new Command());
      const print = (...args) => console.log(JSON.stringify(args.at(-1).optsWithGlobals()));
      const integer = (text) => { if (!/^\\d+$/.test(text)) throw new InvalidArgumentError('Not a number.'); return Number(text); };
      ${definitions};
      ${parse};`,
  });
}
const valuesOf = (box, args, options) => JSON.parse(box.run(args, options).stdout);

const SIMPLE = `program.description('Do it').version('1.2.3').argument('[file]', 'Input')
  .requiredOption('-u, --user <name>', 'Who').option('--top <n>', 'Rows', integer, 10)
  .option('--no-color').option('-t, --team <names...>').option('-x').option('--tag [text]')
  .addOption(new Option('--json').conflicts('table')).option('--table')
  .addOption(new Option('--host <name>').env('HOST')).action(print)`;

describe('a commander program', () => {
  it('takes defaults from the rc file, through its own parsers', () => {
    const box = program(SIMPLE, '-u me --top 3 --no-color -t a b -x -v --tag --table --host file');
    expect(
      valuesOf(box, ['-vv', '--top', '4', '--json', '-t', 'c'], { env: { HOST: 'variable' } }),
    ).to.eql({
      ...{ user: 'me', top: 4, color: false, team: ['a', 'b', 'c'], x: true, tag: true },
      ...{ json: true, host: 'variable', verbose: 3 },
    });
    expect(valuesOf(box, ['--no-rc', '-u', '--rc'])).to.eql({
      user: '--rc',
      top: 10,
      color: true,
      verbose: 0,
    });
  });

  it('takes a mapping too', () => {
    expect(valuesOf(program(SIMPLE, 'user: "007"\ncolor: off\ntop: 2'))).to.eql({
      user: '007',
      top: 2,
      color: false,
      verbose: 0,
    });
  });

  it('gets the standard options, which work when the file is broken', () => {
    const box = program(SIMPLE, '"');
    expect(box.run(['-h']).stdout).to.match(/-H, --man[^]*Defaults come from ~\/.doitrc/);
    expect(box.run(['-H']).stdout)
      .to.match(/doit - Do it[^]*-u, --user NAME[^]*FILES/)
      .and.not.include('x-option');
    expect(box.run(['--version'])).to.eql({ status: 0, stdout: 'doit v1.2.3\n', stderr: '' });
    expect(program(SIMPLE, '-u me').run(['--show-config']).stdout).to.match(
      /--user +"me" +~\/.doitrc:1/,
    );
  });

  it('reports mistakes in the standard way', () => {
    const pointer = "\nTry 'doit --help' for more information.\n";
    expect(program(SIMPLE, '-u me').run(['--zzzzz'])).to.include({
      status: 2,
      stderr: `doit: unknown option '--zzzzz'${pointer}`,
    });
    expect(program(SIMPLE, '\n--top x').run()).to.include({
      status: 2,
      stderr: `doit: ~/.doitrc:2: option '--top <n>' argument 'x' is invalid. Not a number.${pointer}`,
    });
    expect(program("program.action(() => program.error('mine'))").run()).to.include({
      status: 1,
      stderr: 'mine\n',
    });
  });

  it('suggests a standard option or its own, whichever is nearer', () => {
    const box = program(SIMPLE, '-u me');
    expect(box.run(['--verbos']).stderr).to.include('(Did you mean --verbose?)');
    expect(box.run(['--tble']).stderr).to.include('(Did you mean --table?)');
  });

  it('is refused on commander 6, by a message that names commander 7', () => {
    expect(() => standardize(new commander6.Command())).to.throw(TypeError, /needs commander 7/);
    expect(() => standardize({})).to.throw(TypeError, /takes a Command/);
  });

  it("may have a package's name, and a version in words", () => {
    const box = program(
      "program.name('@desk/doit').version('doit 2 (beta)').option('-x').action(print)",
      '-x',
    );
    expect(valuesOf(box)).to.eql({ x: true, verbose: 0 });
    expect(box.run(['--version']).stdout).to.equal('doit 2 (beta)\n');
  });

  it('keeps options and commands that a hook adds', () => {
    const box =
      program(`program.hook('preSubcommand', (_, child) => child.command('late').option('-x').action(print))
      .command('go')`);
    expect(valuesOf(box, ['-v', 'go', 'late', '-x'])).to.eql({ x: true, verbose: 1 });
  });

  it('completes its commands, their aliases, and what details offer', () => {
    const box = sandbox({
      '.doitrc': '--user me',
      'doit.mjs': `import { program } from 'commander';
        import { standardize } from 'std-cli/commander';
        program.name('doit').option('--user <name>').command('db:migrate').alias('m').option('--to <step>').option('--from <step>');
        standardize(program, { details: { to: { complete: ({ user }) => [user + '-1'] }, from: { complete: async () => ['first'] } } }).parse();`,
    });
    box.write('bin/doit', `#!/bin/sh\nexec node ${box.path('doit.mjs')} "$@"`, 0o755);
    const offers = (...words) =>
      box
        .shell(
          `PATH=$PWD/bin:$PATH; eval "$(doit --generate bash)"
        COMP_WORDS=(doit ${words.join(' ')}); COMP_CWORD=${words.length}
        COMP_LINE='doit ${words.join(' ')}'; COMP_POINT=\${#COMP_LINE}
        $(complete -p doit | sed 's/.*-F \\([^ ]*\\).*/\\1/') doit ${words.at(-1)} 2>/dev/null; echo "\${COMPREPLY[@]}"`,
        )
        .stdout.trim();
    expect(offers('d')).to.match(/^db\\?:migrate$/);
    expect(offers('m', '--t')).to.equal('--to');
    expect(offers('m', '--to', 'm')).to.equal('me-1');
    expect(offers('m', '--from', 'f')).to.equal('first');
  });

  it('exits with 2 when a command is missing', () => {
    const box = program("program.command('go').action(print)");
    const statuses = [[], ['help', 'nope'], ['help'], ['go']].map((args) => box.run(args).status);
    expect(statuses).to.eql([2, 2, 0, 0]);
  });

  it('documents its defaults, and only the flags that it takes', () => {
    const box = program(SIMPLE);
    expect(box.run(['--show-config']).stdout).to.match(/--top +10 +default/);
    expect(box.run(['-H']).stdout)
      .to.include('Rows (default: 10)')
      .and.not.include('--color');
    expect(box.run(['--generate', 'bash']).stdout)
      .to.include('--no-color')
      .and.not.match(/--color|--no-user|--no-verbose/);
  });

  it('lends its name and options to usage()', () => {
    const box = program(`program.name('old').option('--far', 'How far')
      .action(async () => (await import('std-cli')).usage('bad'))`);
    expect(box.run().stderr).to.match(/^old: bad\n[^]*Usage: old[^]*--far/);
  });

  it('keeps its own -v, and its exitOverride', () => {
    const box = program(
      "program.option('-v, --value <text>').action(print).exitOverride()",
      '',
      "try { program.parse() } catch (error) { console.log('caught', error.exitCode) }",
    );
    expect(valuesOf(box, ['-v', 'a', '--verbose'])).to.eql({ value: 'a', verbose: 1 });
    expect(box.run(['--usage']).stdout).to.equal('Usage: doit [options]\ncaught 0\n');
  });

  for (const mode of ['', '.enablePositionalOptions()']) {
    it(`gives subcommands their part of the file ${mode}`, () => {
      const box = program(
        `program${mode}.option('--user <name>').command('go').alias('g').option('--far <n>', '', integer).action(print)`,
        '--user me\n[go]\n--far 3',
        'await program.parseAsync()',
      );
      expect(valuesOf(box, ['-v', 'g', '-v'])).to.eql({ user: 'me', far: 3, verbose: 2 });
      expect(valuesOf(box, ['go', '--no-rc'])).to.eql({ verbose: 0 });
    });
  }

  it('may be a subclass with private fields and a tokenizer of its own', () => {
    const box = sandbox({
      'doit.mjs': `import { Command } from 'commander';
        import { standardize } from 'std-cli/commander';
        class Tool extends Command {
          #calls = 0;
          parseOptions(words) { this.#calls++; return super.parseOptions(words); }
          createOption(...parts) { this.#calls; return super.createOption(...parts); }
          get calls() { return this.#calls; }
        }
        const program = standardize(new Tool().option('-x')).parse();
        console.log(JSON.stringify({ ...program.opts(), calls: program.calls }));`,
    });
    expect(valuesOf(box, ['-vx'])).to.eql({ verbose: 1, x: true, calls: 1 });
  });

  it('can parse twice', () => {
    const box = program(SIMPLE, '-u me -t a -v', 'program.parse(); program.parse()');
    const [first, second] = box
      .run()
      .stdout.trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(second)
      .to.eql(first)
      .and.deep.include({ team: ['a'], verbose: 1 });
    expect(
      valuesOf(
        program(SIMPLE, '-u me', 'program.action(() => {}).parse(); program.action(print).parse()'),
      ).verbose,
    ).to.equal(0);
  });
});
