import { expect } from 'chai';
import { port } from '../../support/ported.js';

const perl = String.raw;

describe('std-cli port, where it cannot be sure', () => {
  for (const [code, version, note] of [
    ["$VERSION = $ENV{X} ? uc('rel2') : '1.1.2 patch' . 7;", undefined, 'is not a literal'],
    ["$VERSION = $Other::VERSION || '0.1';", undefined, 'is not a literal'],
    ["$VERSION = '1.1.2 patch' . 7;", '1.1.2 patch7'],
    ["our ($DATE, $VERSION) = ('2001.05', '1.10');", '1.10'],
    ["Readonly our $VERSION => '2.5';", '2.5'],
    ["our $VERSION = '1.2'; $VERSION = eval $VERSION;", '1.2'],
    ["$VERSION = sprintf('%d.%02d', q$Revision: 1.5 $ =~ /(\\d+)/g);", '1.5', "taken to be '1.5'"],
    ["$VERSION = '1_2'; $VERSION =~ s/_/./g;", '1_2', 'may be changed here'],
    ["$VERSION = '1.2'; $VERSION .= '-dev' if -d '.git';", '1.2', 'may be changed here'],
    ['$version = "3.03";', undefined, 'set version to it: $version = "3.03"'],
  ]) {
    it(`reads or notes ${code}`, () => {
      const { settings, notes } = port(`${code}\nGetOptions('one');`);
      expect(settings.version).to.equal(version);
      expect(notes).to.have.length(note ? 1 : 0);
      if (note) expect(notes[0]).to.include(note);
    });
  }

  it('takes the number in the text that --version printed, and says so', () => {
    const script = 'my $version = <<END;\nThis is $0, version 2.4\nEND\nGetOptions("version");';
    const { settings, notes } = port(script);
    expect(settings.version).to.equal('2.4');
    expect(notes).to.match(/^1: the version is taken to be '2.4'/);
  });

  it('does not take the flag of --version for the version', () => {
    const { settings, notes } = port(perl`my $version = 0; GetOptions('version' => \$version);`);
    expect(settings.version).to.equal(undefined);
    expect(notes).to.eql(['1: no version was found for --version to print']);
  });

  it('notes Getopt::ArgvFile, and leaves alone an rc file whose name is computed', () => {
    const script = perl`if (eval("require Getopt::ArgvFile")) {
      my $rc = ".${'$'}{name}rc"; Getopt::ArgvFile::argvFile(home => 1);
    } GetOptions('one');`;
    const { settings, notes } = port(script);
    expect(settings.rc).to.equal(false);
    expect(notes.join('\n')).to.match(/^1: Getopt::ArgvFile read.*\n2: .*rc: false$/);
    expect(port(`open F, "$home/." . $name . 'rc'; GetOptions('one');`).settings.rc).to.equal(
      false,
    );
  });

  it('notes each kind of change to the command line before the call', () => {
    const { notes } = port(perl`my $action = shift;
      splice(@ARGV, 0, 1);
      s/^-old$/-new/ for @ARGV;
      $ARGV[0] =~ s/^/-/;
      for (@ARGV) { print } sub next_one ($) { shift; } next_one();
      GetOptions('one'); shift @ARGV;`);
    expect(notes.map((note) => parseInt(note))).to.eql([1, 2, 3, 4]);
  });

  it("shows the manual under the script's own name for it", () => {
    const { box } = port(
      "GetOptions('manpage|man_help', 'heading|H=s');\n\n=head1 BUGS\n\nMany.\n",
    );
    expect(box.run(['--manpage']).stdout).to.include('Many.');
    expect(box.run(['-H', 'x']).stdout).to.include("heading: 'x'");
  });

  it('gives the help and the manual a new name where the script has taken theirs', () => {
    const { box, notes } = port(
      "GetOptions('h|help=s', 'H|manual=s', 'man=s');\n\n=head1 BUGS\n\nMany.\n",
    );
    expect(notes.join('\n')).to.include('--show-help is invented').and.include('--show-manual');
    expect(box.run(['--show-help']).stdout).to.include('Usage');
    expect(box.run(['--show-manual']).stdout).to.include('Many.');
  });

  it("lists each invented name, and prefers the synopsis's word to a later variable", () => {
    const { options, notes } = port(perl`use Getopt::Std; getopts('f:x', \%o);
      my $f = $o{f}; $full = $o{f} if $f =~ m,/,; die "Usage: $0 [-x] [-f cowfile]";`);
    expect(options).to.have.keys('f|cowfile=s', 'x|opt-x');
    expect(notes).to.eql([
      '1: the name --cowfile is invented for -f; check that it fits',
      '1: the name --opt-x is invented for -x; check that it fits',
    ]);
  });

  it('ports a thousand options', () => {
    const specs = Array.from({ length: 1000 }, (_, at) => perl`'name${at}x=s' => \$value${at}`);
    expect(Object.keys(port(`GetOptions(${specs});`).options)).to.have.length(1000);
  });
});
