import { expect } from 'chai';
import { AWKWARD } from '../support/awkward.js';
import { port, stdCli, typeErrors } from '../support/ported.js';
import { sandbox } from '../support/sandbox.js';

const ROSTER = `#!/usr/bin/perl
use Getopt::Long;
our $VERSION = '1.20';
my ($top, $color) = (10, 1);
GetOptions(
  'league|l=s' => \\my $league,
  'team=s'     => \\my @teams,
  'top=i'      => \\$top,
  'color!'     => \\$color,
  'help|?'     => sub { pod2usage(1) },
) or pod2usage(2);
__END__

=head1 NAME

roster - List a league's teams

=head1 OPTIONS

=over

=item B<-l>, B<--league>=I<name>

League to work on, e.g. North. There is no default.

=back

=cut
`;

describe('std-cli port', () => {
  it('writes a tool with the interface of the script', () => {
    const box = sandbox({ 'bin/roster.pl': ROSTER });
    expect(stdCli(box, 'port', 'bin/roster.pl')).to.include({ status: 0, stderr: '' });
    const run = (...args) => box.exec(box.path('roster.mjs'), args).stdout;

    expect(
      run('-le', 'north', '-te', 'a', '--TEAM=b', '-nocolor', 'x').replace(/\s+/g, ' '),
    ).to.equal(
      "{ league: 'north', team: [ 'a', 'b' ], top: 10, color: false, verbose: 0, _: [ 'x' ] } ",
    );
    expect(run('--version')).to.equal('roster v1.20\n');
    expect(run('-?')).to.include("List a league's teams");
    expect(run('--man')).to.include('There is no default.');
    expect(box.read('roster.mjs')).to.include(
      "'l|league=s': { help: 'League to work on, e.g. North', placeholder: 'NAME' },",
    );
  });

  it('writes TypeScript that passes --strict, for each library', () => {
    const box = sandbox({
      long: ROSTER,
      clashes: `GetOptions('value=s', 'host=s', 'verbose!', 'debug!', 'd=s' => \\%dirs, 'man!', 'usage|help')`,
      std: `use Getopt::Std; getopts('hvo:1', \\%o);`,
      toolkit: `use Scriptalicious; getopt('top=i' => \\$top);`,
      euclid: `use Getopt::Euclid;\n\n=head1 OPTIONS\n\n=over\n\n=item -s[leep] <s>\n\n=for Euclid:\n  s.type: number > 0\n\n=back\n`,
    });
    const names = ['long', 'clashes', 'std', 'toolkit', 'euclid'];
    for (const name of names) stdCli(box, 'port', name, '--out', `${name}.mts`);
    box.write('long.mts', `${box.read('long.mts')}\nexport const top: number = opts.top;`);
    expect(
      typeErrors(
        box,
        names.map((name) => `${name}.mts`),
      ),
    ).to.equal('');
  });

  it('overwrites only with --force, and never the script', () => {
    const box = sandbox({ roster: ROSTER, 'roster.mjs': 'mine', 'perl.js': ROSTER });
    const refused = stdCli(box, 'port', 'roster');
    expect(refused).to.include({ status: 1 }).and.property('stderr').include('--force');
    expect(box.read('roster.mjs')).to.equal('mine');
    stdCli(box, 'port', 'roster', '--force');
    expect(box.read('roster.mjs')).to.include('stdGetOptions');

    expect(stdCli(box, 'port', 'perl.js', '-fo', 'perl.js').stderr).to.include('the script itself');
    expect(box.read('perl.js')).to.equal(ROSTER);
  });

  it('says why it cannot port a file, and writes nothing', () => {
    const box = sandbox({
      plain: 'print "GetOptions(1)"; # GetOptions("x")',
      binary: Buffer.from([0, 255, 39]),
    });
    expect(stdCli(box, 'port', 'missing').stderr).to.include("cannot read 'missing': no such file");
    for (const name of ['plain', 'binary']) {
      const result = stdCli(box, 'port', name);
      expect(result)
        .to.include({ status: 1 })
        .and.property('stderr')
        .include('no call of Getopt::Long');
    }
    expect(box.shell('ls').stdout).to.equal('binary\nplain\n');
  });

  it('says how to fix a name that no tool can have', () => {
    const box = sandbox({ 'a b.pl': "GetOptions('one');" });
    expect(stdCli(box, 'port', 'a b.pl').stderr).to.include('choose a name with --out');
    expect(stdCli(box, 'port', 'a b.pl', '--out', 'bin/').stderr).to.include("'bin/' is a folder");
  });

  it('never runs the script', () => {
    const { box } = port('BEGIN { open my $f, ">", "ran" } GetOptions("a=s", `touch ran`);');
    expect(box.shell('ls').stdout).to.equal('doit.mjs\ndoit.pl\n');
  });

  it('lists what it leaves behind by line, on stderr and in the file', () => {
    const { source, notes } = port(
      [
        "use Getopt::Long qw(:config prefix_pattern=/); unshift @ARGV, '-x';",
        'my $home = $ENV{HOME};',
        "GetOptions('home=s' => \\$home,",
        "  'set=s' => sub { $set{$_[1]} = 1 },",
        "  '<>' => \\&file, 'stdio|' => \\$stdio, '' => \\$dash, 'bad=x' => \\$bad,",
        '  map { "$_=s" } @fields);',
      ].join('\n'),
    );
    expect(notes).to.have.members([
      "1: std-cli has no configuration word 'prefix_pattern=/'",
      "1: the command line is changed before it is parsed: unshift @ARGV, '-x'",
      '2: the default of --home is not a literal of its type: $ENV{HOME}',
      '4: the callback of --set: sub { $set{$_[1]} = 1 }',
      "5: '<>' has no counterpart: the arguments are in opts._",
      '5: a lone dash is an argument, in opts._',
      "5: 'bad=x' is not a spec",
      '6: specs are built at run time: map { "$_=s" } @fields',
    ]);
    for (const note of notes) expect(source).to.include(`// - line ${note}`);
  });

  for (const [where, pod] of [
    ['in a comment', '*/ process.exit(7); /*'],
    ['in a string, if a comment would change it', 's/.*\\/// `${process.exit(7)}`'],
  ]) {
    it(`keeps the script's text as text, with the POD ${where}`, () => {
      const text = `${AWKWARD} */ \${process.exit(7)} \u2028process.exit(7)`;
      const { box, options } = port(
        `my $name = <<'END';\n${text}\nEND\n` +
          `GetOptions('name=s' => \\$name, 'x' => sub { "\u2028process.exit(7)\r" });\n\n` +
          `=head1 DESCRIPTION\n\n  ${pod}\n`,
      );
      expect(options['name=s'].default).to.equal(`${text}\n`);
      expect(box.run().status).to.equal(0);
      expect(box.run(['--man']).stdout).to.include(pod);
    });
  }

  it('reads Latin-1 with DOS line ends', () => {
    const text = `GetOptions('name=s' => \\(my $n = 'Zo\xeb'));\r\n\r\n=head1 NAME\r\n\r\ndoit - caf\xe9\r\n`;
    const { box, options } = port(Buffer.from(text, 'latin1'));
    expect(options['name=s'].default).to.equal('Zoë');
    expect(box.run(['--help']).stdout).to.include('café');
  });
});
