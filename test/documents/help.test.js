import { expect } from 'chai';
import stringWidth from 'string-width';
import { output } from '../support/parse.js';

const OPTIONS = {
  'l|league-name|lg=s': {
    help: 'League to work on, '.repeat(9),
    env: 'LEAGUE',
    placeholder: 'NAME',
  },
  'top=i': { help: 'Rows', default: 10, min: 1 },
  'f|format=s': { choices: ['table', 'json'], default: 'table', group: 'Output' },
  'color!': { help: 'Highlight', group: 'Output' },
  'point=f{2}': '',
  'tag:s': '',
  'D|define=i%': { deprecated: 'use --set' },
  'team=s': { help: '表示するチームの名前を指定します。'.repeat(5), placeholder: '名前' },
};
const help = (settings, options = OPTIONS) => output(options, '-h', settings);

describe('the help', () => {
  it('shows values, defaults, choices and variables', () => {
    const text = help({ summary: 'Do it', env: { COLUMNS: '200' } }).replace(/\s+/g, ' ');
    expect(text).to.match(
      /^Do it Usage: doit \[options\] Options: -l, --league-name, --lg NAME League/,
    );
    for (const part of [
      '(env: LEAGUE)',
      '--top INT Rows (at least 1; default: 10)',
      '--point NUM NUM',
      '--tag [TEXT]',
      '--define KEY=INT (repeatable; deprecated: use --set)',
      'Output: -f, --format TEXT (one of: table, json; default: table) --color, --no-color Highlight',
      '~/.doitrc',
    ]) {
      expect(text).to.include(part);
    }
  });

  for (const columns of [40, 80, 200]) {
    it(`fits ${columns} columns, and so does the manual`, () => {
      for (const request of ['-h', '-H']) {
        const lines = output(OPTIONS, request, { env: { COLUMNS: String(columns) } }).split('\n');
        expect(Math.max(...lines.map((line) => stringWidth(line)))).to.be.within(
          Math.min(columns, 120) - 12,
          columns,
        );
        expect(lines.filter((line) => line.endsWith(' '))).to.eql([]);
      }
    });
  }

  it('lines its columns up, with wide characters too', () => {
    const startOf = (word) => stringWidth(new RegExp(`^(.*?)${word}`, 'm').exec(help())[1]);
    expect(startOf('表示')).to.equal(startOf('Rows'));
  });

  it('has the same layout with and without colour', () => {
    const colored = help({ env: { FORCE_COLOR: '1' } });
    expect(colored).to.include('\x1b[1;36m--top\x1b[0m \x1b[36mINT\x1b[0m');
    expect(process.getBuiltinModule('util').stripVTControlCharacters(colored)).to.equal(
      help({ env: { FORCE_COLOR: '0' } }),
    );
  });

  const manuals = {
    Markdown:
      '## Usage\n\n    doit FILE\n\n## options\n\n- `-u, --user NAME`: Written, unlike --top\n- `-h`: Mine',
    POD: '=head1 synopsis\n\n doit FILE\n\n=head1 Options\n\n=over\n\n=item B<-u> I<NAME>\n\nWritten, unlike --top\n\n=item -h\n\nMine\n\n=back',
    'verbatim POD':
      '=head1 USAGE\n\ndoit FILE\n\n=head1 OPTIONS\n\n  -u --user  Written, unlike --top\n  -h --help  Mine',
  };
  for (const [format, manual] of Object.entries(manuals)) {
    it(`uses the sections of a manual in ${format}, and adds what they leave out`, () => {
      const options = { 'u|user=s': 'Generated', 'top=i': 'Rows' };
      const text = help({ manual, summary: 'Do it' }, options);
      expect(text).to.match(
        /Usage:\n {2}doit FILE\n[^]*Written[^]*Mine[^]*Other options:\n +--top INT +Rows[^]*--man/,
      );
      expect(text + output(options, '-H', { manual })).not.to.match(/Generated|Show this help/);
      expect(output(options, '--usage', { manual })).to.equal('Usage:\n  doit FILE\n');
    });
  }

  it('lists the presets and only names the other standard options, which the manual describes', () => {
    const [, standard] = help({ rc: { profiles: true } }).split('Standard options:\n');
    const lines = standard.split('\n\n')[0].split('\n');
    expect(lines.slice(0, 4).map((line) => /--\w+/.exec(line)[0])).to.eql([
      '--help',
      '--man',
      '--verbose',
      '--version',
    ]);
    expect(lines).to.have.lengthOf(6);
    const manual = output([], '-H', { rc: { profiles: true } });
    for (const name of [
      'usage',
      'rc',
      'no-rc',
      'show-config',
      'save-defaults',
      'profile',
      'generate',
    ]) {
      expect(lines.slice(4).join(' ')).to.match(new RegExp(` --${name}[,;]`));
      expect(manual).to.match(new RegExp(`^ {4}--${name}\\b.*\\n {8}\\w`, 'm'));
    }
  });

  it('leaves out the standard options that a wrapper passes on', () => {
    const settings = { rc: { profiles: true }, configure: ['pass_through'] };
    for (const request of ['-h', '-H', '--generate json']) {
      expect(output([], request, settings)).not.to.match(/-profile|"profile|save-defaults/);
    }
  });

  it("takes its summary from the manual's NAME", () => {
    expect(help({ manual: '=head1 NAME\n\ndoit - get it done' })).to.match(/^get it done\n/);
  });
});
