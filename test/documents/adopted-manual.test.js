import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';

const box = sandbox({
  'doit.mjs': String.raw`
    import { Command } from 'commander';
    import { standardize } from 'std-cli/commander';
    const program = new Command('doit')
      .description('Check the\nspelling.\n\nIt knows many words.')
      .addHelpText('before', 'Banner')
      .addHelpText('afterAll', '\nExamples:\n  .doit \x1b[1mlint\x1b[0m');
    program
      .command('lint')
      .usage('[options] GLOB...\n\nPatterns:\n  *.md')
      .addHelpText('after', 'More on lint')
      .action(() => {});
    standardize(program).parse();`,
});

describe("a commander program's own texts", () => {
  it('have their places in the manual, and what every command repeats is there once', () => {
    const { stdout } = box.run(['--man']);
    expect(stdout.replace(/\s+/g, ' '))
      .to.include('NAME doit - Check the spelling. SYNOPSIS doit lint [options] GLOB... DESC')
      .and.include('DESCRIPTION Banner It knows many words. COMMANDS')
      .and.include('doit lint [options] GLOB... Patterns: *.md Notes More on lint');
    expect(stdout).to.include('NOTES\n    Examples:\n      .doit lint\n');
    expect(stdout.match(/Examples:/g)).to.have.lengthOf(1);
  });

  it('stay text in the man page and in Markdown', () => {
    expect(box.run(['--generate', 'man']).stdout).to.include('.nf\nExamples:\n  .doit lint\n.fi');
    expect(box.run(['--generate', 'markdown']).stdout).to.include('```\nPatterns:\n  *.md\n```');
  });

  it('are in --usage', () => {
    expect(box.run(['lint', '--usage']).stdout).to.match(
      /^Usage: doit lint \[options\] GLOB...\n\nPatterns:\n {2}\*.md\n\nMore on lint\n/,
    );
  });
});
