// Files have the lowest precedence: below the command line, the variables, and all that those imply.

import { expect } from 'chai';
import fc from 'fast-check';
import { adopted, COMMANDERS, observe } from '../support/commander.js';
import { choices, definitionOf, environments, lineFor } from '../support/random-programs.js';
import { programs, seededFor, stateOf } from '../support/random-programs.js';
import { sandbox } from '../support/sandbox.js';

const drinks = (program, { Option }) =>
  program
    .addOption(new Option('--quiet').implies({ level: 'off' }).env('QUIET'))
    .addOption(new Option('--loud').implies({ level: 'all' }))
    .addOption(new Option('--level <name>').conflicts('silent'))
    .addOption(new Option('--json').conflicts('table').env('JSON'))
    .addOption(new Option('--theme <name>').conflicts('color'))
    .option('--table')
    .option('--silent')
    .option('--no-color');

describe("a file's values", () => {
  for (const [rc, line, env, expected] of [
    ['--level some', '--quiet', {}, { quiet: true, level: 'off' }],
    ['--level some', '', { QUIET: '' }, { quiet: true, level: 'off' }],
    ['--quiet', '', {}, { quiet: true, level: 'off' }],
    ['--quiet --level some', '', {}, { quiet: true, level: 'some' }],
    ['--quiet', '--level some', {}, { quiet: true, level: 'some' }],
    ['--loud', '--quiet', {}, { loud: true, quiet: true, level: 'off' }],
    ['--quiet', '--silent', {}, { quiet: true, silent: true }],
    ['--silent', '--quiet', {}, { quiet: true, level: 'off' }],
    ['--table', '', { JSON: 'banana' }, { json: true }],
    ['--json', '--table', {}, { table: true }],
    ['--no-color', '--theme dark', {}, { theme: 'dark' }],
    ['--theme dark', '--no-color', {}, { color: false }],
    ['quiet: false\njson: false\ntable: true', '', {}, { quiet: false, json: false, table: true }],
  ]) {
    it(`${JSON.stringify(rc)} under '${line}' and ${JSON.stringify(env)}`, () => {
      const { values, stderr } = adopted(drinks, line, { rc, env });
      expect(stderr).to.equal('');
      expect(values).to.eql({ color: true, ...expected });
    });
  }

  it('yield to those of a stronger file, and are a mistake where they conflict in one', () => {
    const box = sandbox({
      '.config/doit/config': '--json --level some',
      '.doitrc': '--table --quiet',
    });
    expect(adopted(drinks, '', { box }).values).to.eql({
      ...{ color: true, table: true, quiet: true, level: 'off' },
    });
    expect(adopted(drinks, '', { rc: '--json\n--table' })).to.include({
      status: 2,
      mistake: 'doit: ~/.doitrc:2: --table cannot be used with --json (~/.doitrc:1)',
    });
  });

  it('are shown by --show-config as the program gets them', () => {
    const rc = '--level some --table --no-color';
    const { stdout } = adopted(drinks, '--quiet --theme a --show-config', {
      rc,
      env: { JSON: '0' },
    });
    expect(stdout).to.match(/--level +"off" +implied by --quiet/);
    expect(stdout).to.match(/--json +true +\$JSON/);
    expect(stdout).to.match(/--table +- +not set[^]*--color +true +default/);
  });

  it('are no radix for parseInt', () => {
    const define = (program) => program.option('--top <n>', '', parseInt);
    expect(adopted(define, '--top 9', { rc: '--top 3' }).values).to.eql({ top: 9 });
  });

  for (const major of [...COMMANDERS.keys()].filter((next) => next >= 9)) {
    it(`never spoil a line that worked, nor change what it set, on commander ${major}`, () => {
      const box = sandbox();
      const property = fc.property(programs, choices, environments, (random, picks, env) => {
        const data = { ...random, storeOptionsAsProperties: undefined };
        const run = (line, settings) =>
          observe(definitionOf(data), [line], { major, env, box, settings });
        const line = lineFor(data, picks);
        const plain = run(line);
        if (plain.code || line.some((word) => /^--(?:man|rc|no-rc|generate)\b/.test(word))) return;

        const addsUp = (key) =>
          plain.program.options.some(
            (next) => next.attributeName() === key && (next.parseArg || next.variadic),
          );
        for (const option of plain.program.options) {
          const words = [option.long ?? option.short, ...(option.required ? ['1'] : [])];
          const alone = observe(definitionOf(data), [words], { major });
          const isTwin = plain.program.options.some(
            (other) => other !== option && other.name() === option.name(),
          );
          if (isTwin || /version|invalid|conflict/.test(alone.code) || /^-\d|help/.test(words[0])) {
            continue;
          }
          box.write('.doitrc', words.join(' '));
          const withFile = run(line, {});
          expect(withFile.stderr, words.join(' ')).to.equal('');
          const before = Object.entries(stateOf(plain.program)).filter(
            ([key, [, source]]) =>
              source !== 'default' && !(key === option.attributeName() && addsUp(key)),
          );
          expect(stateOf(withFile.program), words.join(' ')).to.deep.include(
            Object.fromEntries(before),
          );
        }
      });
      fc.assert(property, seededFor(major, 60));
    });
  }
});
