$schema: roster.schema.json
$import: option-lines.rc
leagueName: 007
t: [no, null, $SEASON]
top: ~
color: yes
verbose: 1
goals: { away: 5 }
sign:
  years: 4
