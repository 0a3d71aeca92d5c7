import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { set, SPECS } from '../support/parse.js';
import { withWarnings } from '../support/warnings.js';

const readWith = (specs, text, settings) =>
  withWarnings(set, specs, '', { files: { '.doitrc': text }, env: { N: '7' }, ...settings });

function read(text) {
  const { result, warnings } = readWith(SPECS, text);
  expect(warnings).to.eql([]);
  return result;
}

describe('a single quote inside a word', () => {
  const grouping = {
    "-t','": [','],
    "-t' '": [' '],
    "-nt'a b'": ['a b'],
    "-t'a'b": ['ab'],
    "-t'$N'": ['$N'],
    "-t tool:'-a 1' -t b": ['tool:-a 1', 'b'],
    "-t a,'b c','d e'": ['a,b c,d e'],
    "-t dir/'My Files'/x": ['dir/My Files/x'],
    "-t\na:'b c'": ['a:b c'],
    "-t a:'b c' -t\nd": ['a:b c', 'd'],
    "-t a:'${'": ['a:${'],
    "-t a:'${UNSET}'": ['a:${UNSET}'],
    "-t who:'O'Day Jr'": ["who:O'Day Jr"],
    '-t a:\'say "hi" now\'': ['a:say "hi" now'],
  };
  for (const [text, team] of Object.entries(grouping)) {
    it(`groups in ${text}`, () => expect(read(text).team).to.eql(team));
  }

  const apostrophes = {
    "-t Rovers' -t Eagles'": ["Rovers'", "Eagles'"],
    "-tO'Day -tD'Backs": ["O'Day", "D'Backs"],
    "-t Zoë's -t José's": ["Zoë's", "José's"],
    "-t 5'' -t 6''": ["5''", "6''"],
    "-t music/'90s": ["music/'90s"],
    "-t music/'90s -t music/'80s": ["music/'90s", "music/'80s"],
    "-t music/'90s -t O'Day": ["music/'90s", "O'Day"],
    "-t music/'90s -t '-a b'": ["music/'90s", '-a b'],
    '-t music/\'90s -t "Eagles\'"': ["music/'90s", "Eagles'"],
    "-t music/'90s # it's old": ["music/'90s"],
    "-t music/'90s # the Eagles' best": ["music/'90s"],
    "-t \\'a\\'": ["\\'a\\'"],
  };
  for (const [text, team] of Object.entries(apostrophes)) {
    it(`is a letter in ${text}`, () => expect(read(text).team).to.eql(team));
  }
});

describe('single quotes that 0.2 removed from the middle of a word', () => {
  const kept = {
    "-t date('now','-1day')": ["date('now','-1day')"],
    "-t rock-'n'-roll": ["rock-'n'-roll"],
    "-t [^']* -t [^']*": ["[^']*", "[^']*"],
    "-t ${N}'${N}'": ["7'7'"],
    "-t a:'b #c' # note": ["a:'b"],
    "-t -d','": ["-d','"],
    "-t\n-x','": ["-x','"],
    "-t'' -t a": ["''", 'a'],
    "-ntf('a')": ["f('a')"],
    "-t f('a') -t tool:'-a 1' -t','": ["f('a')", 'tool:-a 1', ','],
  };
  for (const [text, team] of Object.entries(kept)) {
    it(`are text, with one warning, in ${JSON.stringify(text)}`, () => {
      const { result, warnings } = readWith(SPECS, text);
      expect(result.team).to.eql(team);
      expect(warnings).to.have.lengthOf(1);
      expect(warnings[0]).to.match(/^~\/.doitrc:\d: the single quotes in the value of --team /);
    });
  }

  it('get advice that gives either meaning, with no further warning', () => {
    const [warning] = readWith(SPECS, "--team=date('now','${N}')").warnings;
    const [, keep, remove] = /write (.*) to keep them, or (.*) to remove them$/.exec(warning);
    expect(read(`-t ${keep} -t ${remove}`).team).to.eql(["date('now','7')", 'date(now,${N})']);
  });

  it('are text where an option takes the several words', () => {
    expect(readWith(['file=s{1,}'], "--file\nx\ndir/'a b'").result.file).to.eql([
      'x',
      "dir/'a",
      "b'",
    ]);
  });

  it('still group where the option would refuse them', () => {
    const specs = { 'sep=s': { choices: ['a:b'] }, 'top=i': {} };
    expect(readWith(specs, "--sep a:'b' --top -'5'")).to.eql({
      result: { sep: 'a:b', top: -5 },
      warnings: [],
    });
  });

  it("still group in a suite's file, where an unknown option is no error", () => {
    const using = defineSuite({ name: 'desk', options: ['args=s'] });
    const files = { '.deskrc': "--args tool:'-a -b'" };
    expect(readWith([], '', { using, files }).result).to.eql({ args: 'tool:-a -b' });
  });

  it('are warned of once under split, and in an option that is passed through', () => {
    expect(readWith({ 'day=s@': { split: ',' } }, "--day a,'b',c").warnings).to.have.lengthOf(1);
    const { result, warnings } = readWith([], "--sql=f('a')", { configure: ['pass_through'] });
    expect([result._, warnings.length]).to.eql([["--sql=f('a')"], 1]);
  });

  it('are warned of without showing a secret', () => {
    const specs = { 'skip=s@': {}, 'token=s': { secret: true } };
    for (const text of ["--token x-'hunter'-22", "--skip [^']* --token hunter22 --skip [^']*"]) {
      const { warnings } = readWith(specs, text);
      expect(warnings.join()).to.include('double quotes').and.not.include('hunter');
    }
  });
});

describe('an escape', () => {
  it('gives what a line cannot hold, outside single quotes', () => {
    expect(read('-t "a${\\n}b" -t ${\\u2028}${\\t} -t \'${\\n}\'').team).to.eql([
      'a\nb',
      '\u2028\t',
      '${\\n}',
    ]);
  });
});

describe('strict_values', () => {
  it('changes nothing in a file', () => {
    const settings = { configure: ['strict_values'] };
    expect(readWith(SPECS, '--user --dry-run\n-t\n-n', settings)).to.eql({
      result: { user: '--dry-run', team: ['-n'] },
      warnings: ['~/.doitrc:3: -n is read as the value of --team above it'],
    });
  });
});
