import { expect } from 'chai';
import { port } from '../../support/ported.js';

const perl = String.raw;
const specsOf = (code) => Object.keys(port(code).options);

describe('std-cli port, reading Perl', () => {
  it('finds the call behind all that only looks like code', () => {
    const { options, notes } = port(perl`#!/bin/sh
exec perl -x "$0" # it's a shell here
#!/usr/bin/perl
# GetOptions('comment');
my $half = $total / 2; my $rest = $n % $m; my $next = shift // 1; my $bits = 1 <<FLAG;
my %size = (s => 1, y => 2); print $size{s}, $point->y, -s $file, $#list, $', $";
s{'}{ ( }gx; tr/'(//d; m#"#; y,',",; split /'/, $text; print if /[("]/;
print $out <<"ONE", <<~'TWO';
GetOptions('heredoc'); it's
ONE
    GetOptions('indented'); )
    TWO
my $text = q{ GetOptions('quoted') { nested } };
sub proto($;$) { for (<*.{c,h}>) { } }
format STDOUT =
it's @<<< (
.

=pod

GetOptions('pod');

=cut

GetOptions('real');
__END__
GetOptions('after');
`);
    expect(options).to.have.keys('real');
    expect(notes).to.match(/^5: the command line is changed[^,]*$/);
  });

  it('says where a quote does not end', () => {
    expect(port("GetOptions('one');\nprint 'never").notes).to.match(/^2: a quote or a bracket/);
  });

  it('takes the shape from the destination', () => {
    const code = perl`my %opt = (item => []);
      &GetOptions(\%opt, "one=s", \$one, 'list=s' => \@list, 'map=i' => \%map, 'deep=s' => \@{ $o->{deep} },
        'item=s', 'push=s' => sub { push @all, $_[1] }, more => sub { $more++ }, "size=n", "both=s@" => \$ref)`;
    expect(specsOf(code).join(' ')).to.equal(
      'one=s list=s@ map=i% deep=s@ item=s@ push=s@ more+ size=i both=s@',
    );
  });

  it('follows specs through variables, constants and subs', () => {
    const { options, notes } = port(perl`use constant FIXED => qw(const=s);
      sub listed { my $unused = 1; return ('sub=i') }
      my @specs = qw(one two=s); { my @specs = ('inner'); }
      push @specs, 'pushed';
      push @specs, 'windows' if $^O eq 'MSWin32';
      my %table = ('keyed=s' => \$keyed); $table{'added!'} = \$added;
      my $more = ['ref']; my $name = 'joined';
      GetOptions \%opt, @specs, %table, @$more, FIXED, listed(), "$name=" . 's' or die;
      push @specs, 'late';`);
    expect(Object.keys(options).join(' ')).to.equal(
      'one two=s pushed windows keyed=s added! ref const=s sub=i joined=s',
    );
    expect(notes).to.eql(["5: whether 'windows' is a spec depends on a condition"]);
  });

  it('lists specs that are filled in out of sight', () => {
    const { notes } = port(perl`my @specs = ('one'); my %more;
      extend(\@specs);
      GetOptions(@specs, %more, $windows ? 'drive=s' : ())`);
    expect(notes).to.eql([
      '2: the specs in @specs may be changed here',
      '3: specs are built at run time: %more',
      "3: specs are built at run time: $windows ? 'drive=s' : ()",
    ]);
  });

  it('carries literal defaults, in the type of the option', () => {
    const { options, notes } = port(perl`
      my %opt = (text => 5, mode => 0644); $opt{size} = '1_0' . 'x'; $opt{ratio} = -1.5;
      my $first = my $second = "a\tb"; our $opt_global = 3; my ($off, $unset) = (0);
      my $maybe = 'x'; $maybe = 'y' if $ENV{Y};
      my @list = qw(a b);
      sub parse {
        GetOptions(\%opt, qw(text=s mode=o ratio=f size=i late=i tested=s), 'first=s' => \$first,
          off => \$off, 'unset=s' => \$unset, 'maybe=s' => \$maybe, 'list=s' => \@list, 'on!' => \$on);
        $opt{late} //= 7;
        print 'none' unless $opt{tested}; $opt{tested} ||= 'z';
      }
      $on = 1; parse(); $on = 0;`);
    const defaults = Object.entries(options).filter(([, details]) => 'default' in details);
    expect(Object.fromEntries(defaults.map(([spec, details]) => [spec, details.default]))).to.eql({
      'text=s': '5',
      'mode=o': 0o644,
      'ratio=f': -1.5,
      'late=i': 7,
      'first=s': 'a\tb',
      'maybe=s': 'x',
      'list=s@': ['a', 'b'],
      'on!': true,
    });
    expect(notes).to.eql([
      "2: the default of --size is not a literal of its type: '1_0' . 'x'",
      '4: the default of --maybe may be changed here, on a condition',
      '5: --list takes the place of its default, where Perl added to it',
    ]);
  });

  for (const [code, words] of [
    ["GetOptions('one')", ['default']],
    [
      "use Getopt::Long qw(:config no_ignorecase permute); GetOptions('one')",
      ['default', 'no_ignore_case'],
    ],
    [
      "sub go { GetOptions('one') } Getopt::Long::Configure('Bundling'); go(); Getopt::Long::Configure('nobundling')",
      ['default', 'bundling'],
    ],
    ["$Getopt::Long::autoabbrev = 0; GetOptions('one')", ['default', 'no_auto_abbrev']],
    [
      "Getopt::Long::Parser->new(config => ['passthrough'])->getoptions('one')",
      ['default', 'pass_through'],
    ],
    ["use Getopt::Std; getopts('a')", ['require_order']],
    ["use CBSSports::Getopt; Configure('no_bundling'); GetOptions('one')", undefined],
  ]) {
    it(`finds the configuration of ${code}`, () => {
      expect(port(code).settings.configure).to.eql(words);
    });
  }

  for (const [code, version] of [
    ['our $VERSION = 1.10;', '1.10'],
    ["use version; our $VERSION = qv('0.0.3');", '0.0.3'],
    ["package Packed; our $VERSION = '9.9'; package main; use constant VERSION => '2.1';", '2.1'],
    ["my $version = '3.0'; # of a file format", undefined],
    ['\n=head1 VERSION\n\nThis is version 4.2.\n\n=cut\n', '4.2'],
  ]) {
    it(`finds the version ${version}`, () => {
      expect(port(`${code}\nGetOptions('one');`).settings.version).to.equal(version);
    });
  }

  it('takes help from items, tables and usage texts', () => {
    const { options } = port(`GetOptions(qw(all|a color! top=i quiet));
my $usage = "Usage:\n  --quiet   Say nothing\n";

=head1 SYNOPSIS

  --top N   Rows to show,
            at the most

=head1 OPTIONS

=over

=item B<-a>

=item B<--all>

Show B<all> rows. Slow.

=item B<--[no]color>

Use colour

=back
`);
    expect(options).to.eql({
      'a|all': 'Show all rows',
      'color!': 'Use colour',
      'top=i': { help: 'Rows to show, at the most', placeholder: 'N' },
      quiet: 'Say nothing',
    });
  });

  it('ends the help with its first sentence, also before one in lower case', () => {
    const { options } = port(`GetOptions(qw(errors=s size=i));

=head1 OPTIONS

  --errors   Set the style. die throws, and pod does not.
  --size     Of approx. ten rows, or max. twenty
`);
    expect(options).to.eql({
      'errors=s': 'Set the style',
      'size=i': 'Of approx. ten rows, or max. twenty',
    });
  });

  it('joins several calls', () => {
    const { options, settings, notes } = port(perl`use Getopt::Long qw(:config pass_through);
      GetOptions('config=s' => \$config);
      Getopt::Long::Configure('no_pass_through');
      GetOptions('config|c=s' => \$again, 'top=i' => \$top);`);
    expect(options).to.have.keys('c|config=s', 'top=i');
    expect(settings.configure).to.eql(['default']);
    expect(notes).to.match(/^4: this GetOptions ran apart from that of line 2/);
  });

  it("gives a Scriptalicious script the toolkit's options, but for those it takes itself", () => {
    const { source, settings } = port(
      "use Scriptalicious -version => '1.5'; getopt('top=i' => \\$top);",
    );
    expect(source).to.include('...scriptOptions,');
    expect(settings.version).to.equal('1.5');

    const { box } = port("use Scriptalicious; getopt('dir|d=s' => \\$dir);");
    expect(box.run(['-qd', 'x', '--deb']).stdout).to.match(
      /quiet: true[^]*debug: true[^]*dir: 'x'/,
    );
  });

  it('goes on reading the rc file of a CBSSports::Getopt script, and of no other', () => {
    const files = { '.doitrc': '-l north' };
    const { box } = port(
      "use CBSSports::Getopt; my $o = GetOptions('l|league=s');",
      files,
      'other.mjs',
    );
    expect(box.node(['other.mjs']).stdout).to.include("league: 'north'");

    const own = port(`GetOptions('one'); do "$ENV{HOME}/.doitrc";`, files);
    expect(own.box.run().status).to.equal(0);
    expect(own.notes).to.match(/rc: false/);
  });

  it("writes a Getopt::Euclid script's rules as details", () => {
    const { box, options, notes } = port(`use Getopt::Euclid;

=head1 OPTIONS

=over

=item -l <length>

Lines to show, length.default at first

=for Euclid:
    length.type: number > 0
    length.default: 24
    length.odd: 1

=back
`);
    expect(options['l|length=f']).to.include({ default: 24 });
    expect(notes[0]).to.match(/^\d+: the name --length is invented for -l/);
    expect(notes[1]).to.match(/^14: 'length.odd: 1'/);
    expect(box.run(['-l=0'])).to.include({ status: 2 });
    expect(box.run(['--man']).stdout).to.include('24 at first');
  });
});
