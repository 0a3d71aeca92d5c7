// Real commander programs from npm, adopted by one line, beside their unadopted selves.

import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';

const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg">\n <!-- a -->\n <path d="M 0.123456 0 L 9 9"/>\n</svg>';
const COPIED = Array.from({ length: 30 }, (_, at) => `const x${at} = f(${at});\n`).join('');
const WORK = {
  'a.svg': SVG,
  'a.html': '<p  class="a">  one   two </p>\n<!-- note -->\n',
  'a.css': 'a { color: #ff0000 }\nb { color: #ff0000 }\n',
  'src/a.js': "import './b.js';\n",
  'src/b.js': "import './a.js';\n",
  '.dependency-cruiser.json': JSON.stringify({
    forbidden: [{ name: 'no-circle', severity: 'error', from: {}, to: { circular: true } }],
  }),
  'a.txt': 'A mispeled word.\n',
  'copies/a.js': COPIED,
  'copies/b.js': COPIED,
  'tasks.json': '{ "*.css": "cat" }',
};

/** `lines` must do what they did. Under `rc`, the line `short` must do what `long` does. */
const PROGRAMS = {
  svgo: {
    ...{ version: '4.1.0', bin: 'bin/svgo.js', parse: 'program.parseAsync(' },
    lines: [
      'a.svg -o -',
      '-i a.svg -o - -p 1 --pretty --indent 1',
      '--show-plugins',
      '--eol x a.svg',
    ],
    ...{ rc: '--pretty -p 1', short: 'a.svg -o - -p 2', long: 'a.svg -o - --pretty -p 2' },
  },
  'lint-staged': {
    ...{ version: '15.5.2', bin: 'bin/lint-staged.js', parse: 'program.parse(' },
    lines: ['-c tasks.json -v --no-stash', '-c tasks.json -q', '-c none.json'],
    ...{
      rc: '-c tasks.json --stash -v',
      short: '--diff HEAD',
      long: '-c tasks.json -v --diff HEAD',
    },
  },
  'dependency-cruiser': {
    ...{
      version: '16.10.4',
      bin: 'bin/dependency-cruise.mjs',
      parse: 'program\n    .description(',
    },
    lines: ['src', 'src -T text --no-config', 'src -v -T dot', '-H b.js -T mermaid src', 'nowhere'],
    ...{ rc: '--no-config', short: 'src', long: 'src --no-config' },
  },
  'html-minifier-terser': {
    ...{ version: '7.2.0', bin: 'cli.js', parse: "program.arguments('[files...]')" },
    lines: ['a.html', '--collapse-whitespace --no-html5 --max-line-length 9 a.html', 'none.html'],
    ...{ rc: 'removeComments: true', short: 'a.html', long: '--remove-comments a.html' },
  },
  madge: {
    ...{ version: '8.0.0', bin: 'bin/cli.js', parse: 'program.storeOptionsAsProperties(' },
    lines: ['--json src', '-c --json src', '--dot --no-color -x b.js src', ''],
    ...{ rc: '--json -x b.js', short: 'src', long: '--json -x b.js src' },
    // madge has a ~/.madgerc of its own, in another format.
    settings: { name: 'madge-cli' },
  },
  'clean-css-cli': {
    ...{ version: '5.6.3', bin: 'index.js', parse: 'program.parse(', main: 'bin/cleancss' },
    lines: ['a.css', '-O2 a.css', '-O0 -f beautify a.css', '--inline none -c ie7 a.css'],
    ...{ rc: '--format beautify', short: 'a.css', long: '-f beautify a.css' },
  },
  cspell: {
    ...{ version: '8.19.4', bin: 'bin.mjs', parse: 'program, process.argv)' },
    lines: ['--no-progress --no-summary a.txt', 'check a.txt', 'lint --words-only --quiet a.txt'],
    ...{ rc: '[lint]\n--words-only', short: '--quiet a.txt', long: '--quiet --words-only a.txt' },
    inManual: ['[globs...] [file://<path> ...]', 'cat LICENSE | cspell stdin', 'More Examples:'],
    // It catches what its exitOverride throws, and drops the status.
    mistakeStatus: 0,
  },
  jscpd: {
    ...{ version: '4.3.0', bin: 'dist/chunk-RJJ75QFW.js', main: 'bin/jscpd', parse: 'cli.parse(' },
    lines: ['-s copies', '-s -l 50 copies'],
    ...{ rc: '--min-lines 50', short: '-s copies', long: '-s -l 50 copies' },
    inManual: ['jscpd [options] <path ...>'],
  },
};

describe('real commander programs', () => {
  const installed = sandbox({ 'package.json': '{}' });
  const pathOf = (name, file) => installed.path(join('node_modules', name, file));

  before(() => {
    const packages = Object.entries(PROGRAMS).map(([name, { version }]) => `${name}@${version}`);
    const flags = ['--ignore-scripts', '--no-audit', '--no-fund'];
    // A package manager hands its scripts variables that would point npm at the checkout.
    const env = Object.entries(process.env).filter(
      ([key]) => !/^(?:npm_(?!config_registry)|pnpm_)/.test(key),
    );
    const { status, stderr } = installed.exec('npm', ['install', ...flags, ...packages], {
      env: Object.fromEntries(env),
      timeout: 500_000,
    });
    expect(status, stderr).to.equal(0);
  });

  for (const [name, program] of Object.entries(PROGRAMS)) {
    describe(name, () => {
      const { bin, main = bin, parse, settings = {}, lines, rc, short, long } = program;
      const { inManual = [], mistakeStatus = 2 } = program;
      let box, source, tool;

      /** The file is the same for both, so that the program's name and paths are too. */
      function run(line, isAdopted) {
        const library = source.includes('require(')
          ? "require('std-cli/commander')"
          : "(await import('std-cli/commander'))";
        const [variable] = /^\w+/.exec(parse);
        const call = `${library}.standardize(${variable}, ${JSON.stringify(settings)})`;
        const patched = source.replace(parse, call + parse.slice(variable.length));
        expect(patched).not.to.equal(source);
        installed.write(join('node_modules', name, bin), isAdopted ? patched : source);
        const { status, stdout, stderr } = box.node(
          [box.path(`bin/${tool}`), ...line.split(' ').filter(Boolean)],
          { input: '' },
        );
        const withoutHashes = (text) => text.replace(/\([\da-f]{7,}\)/g, '');
        return { status, stdout: withoutHashes(stdout), stderr };
      }

      before(() => {
        source = readFileSync(pathOf(name, bin), 'utf8');
        tool = settings.name ?? (name === 'clean-css-cli' ? 'cleancss' : name);
        box = sandbox(WORK);
        mkdirSync(box.path('bin'));
        symlinkSync(pathOf(name, main), box.path(`bin/${tool}`));
        const git = 'git -c user.name=test -c user.email=test@example.com';
        const staged = `git init -q && git add . && ${git} commit -qm all && echo >> a.css && git add a.css`;
        if (name === 'lint-staged') expect(box.shell(staged).status).to.equal(0);
      });

      it('does what it did', () => {
        for (const line of lines) expect(run(line, true), line).to.eql(run(line, false));
        const help = run('--help', false).stdout;
        expect(run('--help', true).stdout.slice(0, help.length)).to.equal(help);
      });

      it('has the standard options, and their form of mistakes', () => {
        expect(run('--version', true).stdout).to.equal(`${tool} v${program.version}\n`);
        const manual = run('--man', true).stdout;
        for (const text of [`~/.${tool}rc`, ...inManual]) expect(manual).to.include(text);
        expect(JSON.parse(run('--generate json', true).stdout)).to.include({ name: tool });
        const { status, stderr } = run('--no-such-thing', true);
        expect([status, stderr.split('\n')[0]]).to.eql([
          mistakeStatus,
          `${tool}: unknown option '--no-such-thing'`,
        ]);
      });

      it('takes defaults from its rc file', () => {
        const [without, expected] = [run(short, false), run(long, false)];
        expect(expected).not.to.eql(without);
        box.write(`.${tool}rc`, rc);
        expect(run(short, true)).to.eql(expected);
      });
    });
  }
});
