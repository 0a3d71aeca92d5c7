# Reads cases as JSON on stdin, and prints what Getopt::Long makes of each: null for a mistake.
use strict;
use warnings;
use Getopt::Long ();
use JSON::PP;

local $SIG{__WARN__} = sub { };
my @answers;
for my $case (@{ decode_json(do { local $/; <STDIN> }) }) {
    my @standard = qw(default bundling no_auto_abbrev no_ignore_case no_getopt_compat);
    my (%values, @links);
    my @argv = @{ $case->{argv} };
    for my $spec (@{ $case->{specs} }, 'verbose|v+') {
        my ($key) = $spec =~ /^([\w-]+)/;
        push @links, $spec, $spec =~ /\{/ ? ($values{$key} = []) : \$values{$key};
    }
    Getopt::Long::Configure(@standard, @{ $case->{configure} });
    my $ok = Getopt::Long::GetOptionsFromArray(\@argv, @links);
    push @answers, $ok ? { %values, _ => \@argv } : undef;
}
print encode_json(\@answers);
