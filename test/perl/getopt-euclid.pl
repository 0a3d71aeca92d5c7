# Prints Getopt::Euclid's values, or null, for each command line in the JSON list on stdin.
# Its argument is the file that has the POD.

use strict;
use warnings;
use JSON::PP;

BEGIN { *CORE::GLOBAL::exit = sub { die "refused\n" } }
use Getopt::Euclid ();

Getopt::Euclid->process_pods( [shift], { -strict => 1 } );
my $lines = decode_json( do { local $/; <STDIN> } );
local $SIG{__WARN__} = sub { };

print encode_json [
    map {
        eval { Getopt::Euclid->process_args( $_, { -minimal_keys => 1 } ); +{%ARGV} }
          // ( $@ eq "refused\n" ? undef : die $@ )
    } @$lines
];
