import { expect } from 'chai';
import { set, SPECS } from '../support/parse.js';

const read = (text) => set(SPECS, '', { files: { '.doitrc': text }, env: { N: '7' } });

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

describe('an escape', () => {
  it('gives what a line cannot hold, outside single quotes', () => {
    expect(read('-t "a${\\n}b" -t ${\\u2028}${\\t} -t \'${\\n}\'').team).to.eql([
      'a\nb',
      '\u2028\t',
      '${\\n}',
    ]);
  });
});
