# Reads scripts' specs and configuration as JSON on stdin. For each script it tries every start of
# every name on Getopt::Long, and prints the command lines that were taken, with what they set.
use strict;
use warnings;
use Getopt::Long ();
use JSON::PP;

local $SIG{__WARN__} = sub { };
my %SAMPLE = (s => 'text', f => '1.5');

sub lines_for {
    my ($spec) = @_;
    my ($names, $ending) = $spec =~ /^-*([^!+=:]*)(.*)/;
    my @names = grep { length } split /\|/, $names;
    push @names, map { ("no$_", "no-$_") } grep { $_ ne '?' } @names if $ending eq '!';
    my @values;
    if ($ending =~ /^[=:](.)/) {
        my $value = ($ending =~ /%/ ? 'key=' : '') . ($SAMPLE{$1} // 7);
        @values = ($value) x ($ending =~ /\{([1-9])/ ? $1 : 1);
    }
    my @starts = map { my $name = $_; map { substr $name, 0, $_ } 1 .. length $name } @names;
    my @words = map { ($_, uc) } @starts;
    return map { (["-$_", @values], ["--$_", @values], @values == 1 ? ["--$_=@values"] : ()) } @words;
}

my @answers;
for my $script (@{ decode_json(do { local $/; <STDIN> }) }) {
    my @specs = @{ $script->{specs} };
    Getopt::Long::Configure(qw(default no_auto_help no_auto_version), @{ $script->{configure} });
    my (%seen, @taken);
    for my $line (grep { !$seen{"@$_"}++ } map { lines_for($_) } @specs) {
        my @argv = @$line;
        my @uses;
        my @links = map { my $spec = $_; $spec => sub { push @uses, [ $spec, "$_[-1]" ] } } @specs;
        # Without these, auto_help and auto_version would print and exit.
        local *Getopt::Long::HelpMessage    = sub { };
        local *Getopt::Long::VersionMessage = sub { };
        my $ok = Getopt::Long::GetOptionsFromArray(\@argv, @links);
        next if !$ok || @argv || !@uses || grep { $_->[0] ne $uses[0][0] } @uses;
        push @taken, { argv => $line, spec => $uses[0][0], value => $uses[-1][1] };
    }
    push @answers, \@taken;
}
print encode_json(\@answers);
