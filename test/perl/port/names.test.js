import { expect } from 'chai';
import fc from 'fast-check';
import { seeded } from '../../support/parse.js';
import { disagreements, port, takenByPerl } from '../../support/ported.js';
import { needs } from '../../support/sandbox.js';

const perl = String.raw;

describe('std-cli port, naming options', () => {
  it('lets help, man and version give way to the presets, with their aliases', () => {
    const { box, options } =
      port(`our $VERSION = '1.0'; use Getopt::Long qw(:config no_ignore_case);
      GetOptions('help|usage|?', 'man', 'V' => \\$version, 'verbose|v', 'version');`);
    expect(options).to.eql({
      '?|help|usage': { request: 'help' },
      'V|version': { request: 'version' },
    });
    expect(box.run(['-V']).stdout).to.equal('doit v1.0\n');
  });

  it('answers as auto_help and auto_version did', () => {
    const { box } = port("use Getopt::Long 2.33; our $VERSION = '1.0'; GetOptions('one');");
    expect(box.run(['--ver']).stdout).to.equal('doit v1.0\n');
    expect(box.run(['-?']).stdout).to.include('Usage: doit');
  });

  it('reads a named callback to tell whether a preset does its job', () => {
    const { options, notes } = port(perl`our $VERSION = '1.0';
      GetOptions('v' => \&show, 'man' => \&browse);
      sub show { print "$VERSION\n"; exit }
      sub browse { system 'firefox' }`);
    expect(options['v|version']).to.eql({ request: 'version' });
    expect(notes).to.eql([perl`2: --man is the preset, and does not run its callback: \&browse`]);
  });

  it('keeps the default of verbose', () => {
    const { box } = port(perl`my $verbose = 2; GetOptions('v+' => \$verbose)`);
    expect(box.run().stdout).to.include('verbose: 2');
  });

  it('does not tell users to repeat a verbose that is no count', () => {
    expect(port("GetOptions('verbose!')").options['v|verbose!']).to.include({ help: 'Say more' });
  });

  it('keeps another meaning of -h and -v', () => {
    const { box, settings } = port(perl`GetOptions('h=s' => \$host, 'v' => \$invert)`);
    expect(settings.configure).to.include('allow_preset_override');
    expect(box.run(['-H', 'a', '-v']).stdout).to.include("host: 'a', invert: true");
    expect(box.run(['--help']).stdout).to.include('Usage: doit');
  });

  it("tells what Getopt::Std's -h and -v mean by what the script does with them", () => {
    const specsOf = (body) =>
      Object.keys(port(`use Getopt::Std; getopts('hv', \\%o); ${body}`).options);
    expect(specsOf('usage() if $o{h}; $verbose++ if $o{v};')).to.eql([]);
    expect(specsOf('my $human = $o{h}; print $VERSION if $o{v};')).to.eql(['h|human', 'v|version']);
  });

  it('names a letter after its variable', () => {
    const { options } = port(perl`use Getopt::Long qw(:config no_auto_abbrev); GetOptions(
      'n' => \$opt_dry_run, 'o=s' => \$cfg->{outFile}, 'f=s' => \&add_file, '9' => sub { $level = 9 },
      'x' => \$opt_x, 'a=s' => \$arch, 'architecture=s' => \$arch, 'r=s' => \$rc, 'a-b' => \$dash, 'a_b' => \$under)`);
    expect(Object.keys(options).join(' ')).to.equal(
      'n|dry-run o|out-file=s f|add-file=s 9|level-9 x|opt-x a|architecture=s r|r-rc=s a-b a_b|under',
    );
  });

  it('says which of two specs gets a name that both have', () => {
    const { options, notes } = port(perl`GetOptions('d' => \$debug,
      'D=s' => \$define)`);
    expect(options).to.have.keys('D|define=s');
    expect(notes).to.eql([
      "1: 'd' and 'D=s' (line 2) both have -d, and the second of these gets it",
      '2: the name --define is invented for -D; check that it fits',
    ]);
  });

  describe('against Getopt::Long', () => {
    needs('perl');

    function compare(scripts) {
      const taken = takenByPerl(scripts);
      scripts.forEach(({ specs, configure }, index) => {
        const links = specs.map((spec, at) => `'${spec}' => \\$value${at}`);
        const code = `use Getopt::Long qw(:config ${configure.join(' ')}); GetOptions(${links});`;
        expect(taken[index], code).not.to.be.empty;
        expect(disagreements(port(code).source, taken[index]), code).to.eql([]);
      });
    }

    it('keeps each abbreviation that a standard option or a new name is in the way of', () => {
      compare([
        {
          specs: ['value=s', 'host=s', 'max=i', 'usage-file=s', 'rcfile=s', 'generated'],
          configure: [],
        },
        { specs: ['version', 'help!'], configure: ['bundling'] },
        { specs: ['verbose', 'debug!', 'd|dir=s', 'c|conf', 'no-cache'], configure: [] },
        { specs: ['x=s', 'valid', 'cache!', 'no-cache'], configure: [] },
        {
          specs: ['help', 'host=s', 'version', 'verbose'],
          configure: ['auto_help', 'auto_version'],
        },
        { specs: ['V=s', 'verbose'], configure: ['gnu_compat'] },
      ]);
    });

    it('agrees on random specs', () => {
      const names = 'h v m 1 host help man value version verbose usage rcfile debug no-dir'.split(
        ' ',
      );
      const endings = ['', '', '!', '+', '=s', '=i', ':s', '=f@', '=s%'];
      const words = [
        'bundling',
        'no_ignore_case',
        'gnu_getopt',
        'bundling_override',
        'posix_default',
      ];
      const script = fc
        .tuple(
          fc.shuffledSubarray(names, { minLength: 1, maxLength: 6 }),
          fc.array(fc.constantFrom(...endings), { minLength: 6 }),
          fc.subarray(words, { maxLength: 1 }),
        )
        .map(([some, ends, configure]) => ({
          specs: some.map((name, at) => name + ends[at]),
          configure,
        }));
      compare(fc.sample(script, seeded(12)));
    });
  });
});
