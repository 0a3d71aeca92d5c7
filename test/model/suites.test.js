import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { output, parse, set } from '../support/parse.js';

describe('suites', () => {
  const company = defineSuite({
    name: 'company',
    options: ['n|dry-run'],
    keys: 'camel',
    footer: 'Ask in #tools.',
  });
  const desk = defineSuite({
    name: 'desk',
    extends: company,
    options: { 'l|league-name=s': 'League' },
    envPrefix: 'DESK',
  });
  const using = desk;

  it('give each tool their options and settings', () => {
    expect(set(['top-rows=i'], '-n -l north', { using, env: { DESK_TOP_ROWS: '3' } })).to.eql({
      dryRun: true,
      leagueName: 'north',
      topRows: 3,
    });
  });

  it("let a tool's own settings win", () => {
    expect(set([], '-n', { using, keys: 'snake' })).to.eql({ dry_run: true });
  });

  it('have headings of their own in the help', () => {
    const help = output(['top=i'], '-h', { using });
    expect(help.match(/^\S.*:$/gm)).to.eql([
      'Options:',
      'Shared desk options:',
      'Shared company options:',
      'Standard options:',
    ]);
    expect(help).to.match(/Ask in #tools.\n$/);
  });

  it('protect their options', () => {
    expect(() => parse(['l|limit=i'], '', { using })).to.throw('-l is an option of the suite desk');
    expect(() => defineSuite({ name: 'b', extends: desk, options: ['dry-run'] })).to.throw(
      'suite company',
    );
    const settings = {
      using,
      configure: ['allow_preset_override'],
      files: { '.deskrc': '-l north' },
    };
    expect(set(['l|limit=i'], '-l 3', settings)).to.eql({ limit: 3, leagueName: 'north' });
  });

  it("read their rc files below the tool's, for shared options only", () => {
    const files = { '.companyrc': '-n', '.deskrc': '-l a -v', '.doitrc': '-l b' };
    expect(set([], '', { using, files })).to.eql({ dryRun: true, leagueName: 'b', verbose: 1 });
    const warnings = [];
    const onWarning = (text) => warnings.push(text);
    expect(set(['top=i'], '', { using, onWarning, files: { '.deskrc': '--top 1' } })).to.eql({});
    expect(warnings.join()).to.include("~/.deskrc:1: unknown option '--top'");
  });

  it('read a file once when the tool has the name of its suite', () => {
    expect(set([], '', { using, name: 'desk', files: { '.deskrc': '-v' } })).to.eql({ verbose: 1 });
  });

  it('take the single-dash style of Perl Best Practices', () => {
    const corporate = defineSuite({
      name: 'corporate',
      configure: ['no_bundling'],
      options: {
        'i|in|infile=s': { type: 'readable', default: '-' },
        'o|out|outfile=s': { type: 'writable', default: '-' },
      },
    });
    const settings = { using: corporate, name: 'orchestrate', files: { 'source.txt': '' } };
    expect(set(['l|len=i'], '-in source.txt -o=dest.orc -verbose -len=24', settings)).to.eql({
      infile: 'source.txt',
      outfile: 'dest.orc',
      verbose: 1,
      len: 24,
    });
  });
});
