import { stripVTControlCharacters } from 'node:util';
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import stringWidth from 'string-width';
import { loadedBy } from '../support/loading.js';
import { output } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const OPTIONS = { 'o|out=s': { help: 'Where to write', placeholder: 'FILE', required: true } };
const commands = { list: { summary: 'List them', aliases: ['ls'], args: { '[dir]': 'Where' } } };
const COLOR = { FORCE_COLOR: '1' };
const paint = (code) => (text) => `\x1b[${code}m${text}\x1b[0m`;
const [heading, literal, placeholder] = ['1;32', '1;36', '36'].map(paint);

describe("the help's colours", () => {
  it('mark headings, commands, flags and placeholders', () => {
    expect(output(OPTIONS, '-h', { commands, env: COLOR }))
      .to.include(`${heading('Usage:')} ${literal('doit')} `)
      .and.include(`${literal('--out')} ${placeholder('FILE')} ${literal('<command>')}`)
      .and.include(`${heading('Commands:')}\n  ${literal('list')}, ${literal('ls')} `)
      .and.include(`${literal('-o')}, ${literal('--out')} ${placeholder('FILE')}  Where to write`);
  });

  it("give way to the suite's style functions, and those to the tool's", () => {
    const using = defineSuite({
      name: 'acme',
      configureHelp: { styleTitle: paint(35), styleOptionText: paint(31) },
    });
    const configureHelp = { styleOptionText: paint('38;5;208') };
    const colored = output(OPTIONS, '-h', { using, configureHelp, env: COLOR });
    expect(colored)
      .to.include(paint(35)('Options:'))
      .and.include(`${paint('38;5;208')('--out')} ${placeholder('FILE')}`);
    const plain = output(OPTIONS, '-h', { using, configureHelp });
    expect(plain).to.equal(stripVTControlCharacters(colored));
    expect(output(OPTIONS, '-H', { using, env: COLOR })).to.include(paint(35)('NAME'));
  });

  const PARTS = {
    Title: 'Arguments:',
    Usage: 'doit list [options] --out FILE [dir]',
    CommandText: 'doit',
    CommandDescription: 'List them (alias: ls)',
    DescriptionText: 'Where',
    OptionTerm: '-o, --out FILE',
    OptionText: '--out',
    OptionDescription: 'Where to write (required)',
    SubcommandTerm: 'list, ls',
    SubcommandText: 'ls',
    SubcommandDescription: 'List them',
    ArgumentTerm: '[dir]',
    ArgumentText: 'FILE',
    ArgumentDescription: 'Where',
  };
  for (const [part, text] of Object.entries(PARTS)) {
    it(`take style${part}`, () => {
      const settings = { commands, env: COLOR, configureHelp: { [`style${part}`]: paint(45) } };
      const screens = ['-h', 'list -h'].map((argv) => output(OPTIONS, argv, settings));
      expect(screens.join('')).to.include(paint(45)(text));
    });
  }

  it('are off with --no-color, which the help names', () => {
    const { stdout } = toolBox('cli.stdGetOptions([]);').run(['-h', '--no-color'], { env: COLOR });
    expect(stdout).to.include('--no-color').and.not.include('\x1b');
  });

  it("leave no trace of the colours in an author's text", () => {
    const options = { 'top=i': `Rows, ${paint(31)('at most')} ten` };
    for (const request of ['-h', '-H', '--generate markdown']) {
      expect(output(options, request)).to.include('Rows, at most ten');
    }
  });

  it('keep the columns straight, whatever the characters', () => {
    const names = ['NAME', 'PRÉNOM', 'A–Z…', '名前', '🚀', 'E\u0301'];
    const options = Object.fromEntries(
      names.map((name, index) => [`opt${index}=s`, { help: 'Here', placeholder: name }]),
    );
    const starts = output(options, '-h', { env: COLOR }).match(/^.*(?=Here)/gm);
    expect(starts.map((start) => stringWidth(start))).to.eql(names.map(() => 21));
  });
});

describe('what the help loads', () => {
  const box = toolBox(
    "cli.stdGetOptions(['top=i'], { summary: 'Do it', manual: 'Some *prose*.' });",
  );
  const MARKS = { commander: 'class Help {', marked: 'blockTokens(', roff: '".nh"' };
  const LOADED = {
    '--top=1': '',
    '--help': 'commander',
    '--show-config': 'roff',
    '--man': 'commander,marked,roff',
  };
  for (const [request, loaded] of Object.entries(LOADED)) {
    it(`is no more than ${request} needs`, () => {
      const files = loadedBy(box, [request]).filter((name) => !name.startsWith('NativeModule'));
      const code = files.map((file) => readFileSync(file, 'utf8')).join('');
      expect(
        Object.keys(MARKS)
          .filter((name) => code.includes(MARKS[name]))
          .join(),
      ).to.equal(loaded);
    });
  }
});
