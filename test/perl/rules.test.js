import { expect } from 'chai';
import { fromEuclid } from 'std-cli/perl';
import { euclid, options, tool } from './pod.js';

const ruled = (...rules) => euclid(['-opt <x>', ...rules]);
const detailsOf = (...rules) => Object.values(fromEuclid(options(['-opt <x>', ...rules]))[0])[0];

describe("Euclid's rules", () => {
  const TYPES = [
    ['int', [-3, 0], ['1.5', 'a']],
    ['+i', [1], ['0']],
    ['0+integer', [0], ['-1']],
    ['+number', [0.001], ['0', '-1']],
    ['0+num < 1', [0, 0.5], ['-0.5', '1']],
    ['integer>2.5', [3], ['2']],
    ['integer != 0', [-1, 1], ['0']],
    ['int, 0 < x and x <= 0x10', [1, 16], ['0', '17']],
    ['number, x == 0 || x >= 2 && x < 3', [0, 2.5], ['1', '3']],
    ['number, (x == 0 || x >= 2) && x != 0', [2], ['0', '1']],
    ['number, x == 0 || x == 5 and x > 1', [5], ['0']],
    ['string, x eq \'a || b\' or x eq "x"', ['a || b', 'x'], ['a', 'b']],
    ["str ne 'root'", ['web'], ['root']],
    ['string, x =~ /^a/i && x !~ m/\\d/', ['Ab'], ['b', 'a1']],
    ['/\\d+%|none/', ['5%', 'none'], ['5%x', 'xnone']],
    ['/\\A[[:alpha:]]+\\z/', ['ab'], ['a1', 'Aaz:']],
    ['/(?i)[\\]a]/', [']', 'A'], ['b']],
  ];
  for (const [type, taken, refused] of TYPES) {
    it(`hold a value to ${type}`, () => {
      const { set, mistake } = ruled(`x.type: ${type}`);
      for (const opt of taken) expect(set(['-opt', String(opt)])).to.eql({ opt });
      for (const text of refused) expect(mistake(['-opt', text]), text).to.include('--opt');
    });
  }

  it('check files, and each value of a list', () => {
    const files = { 'here.txt': '' };
    expect(ruled('x.type: in').set('-opt here.txt', { files })).to.eql({ opt: 'here.txt' });
    expect(ruled('x.type: readable').mistake('-opt gone', { files })).to.include('cannot read');
    expect(ruled('x.type: writeable').mistake('-opt a/b', { files })).to.include('cannot write');
    expect(euclid(['<x>...', 'x.type: +number']).mistake('1 0')).to.include('more than 0');
  });

  it('become details that help and completion can show', () => {
    expect(detailsOf('x.type: int, x > 0 && x < 10')).to.include({ min: 1, max: 9 });
    expect(detailsOf('x.type: int, x == 0 || x == 1').choices).to.eql([0, 1]);
    expect(detailsOf('x.type: /home|away/').choices).to.eql(['home', 'away']);
  });

  it('say what no detail can in words', () => {
    expect(ruled('x.type: 0+num, x == 0 || x >= 2').mistake('-opt 1')).to.include(
      'must be at least 0 and (0 or at least 2), but got 1',
    );
  });

  it('give .type.error for any refused value', () => {
    for (const [type, text] of [
      ['+int', '0'],
      ['+int', 'many'],
      ['+number', '-1'],
      ['/a|b/', '$&'],
      ['/a+/', 'b'],
      ['readable', 'gone'],
    ]) {
      const { mistake } = ruled(`x.type: ${type}`, 'x.type.error: <x> takes six, not x');
      expect(mistake(['-opt', text], { files: {} })).to.include(`<x> takes six, not ${text}`);
    }
  });

  it('read a literal as the default', () => {
    for (const [type, literal, opt] of [
      ['int', '1_000', 1000],
      ['int', '0755', 493],
      ['num', "'-.5'", -0.5],
      ['str', '1.50', '1.5'],
      ['str', "'it\\'s $x\\n'", "it's $x\\n"],
      ['str', '"a\\t\\$b"  # why', 'a\t$b'],
      ['str', 'q{}', ''],
      ['str', 'undef', undefined],
    ]) {
      expect(ruled(`x.type: ${type}`, `x.default: ${literal}`).set('').opt, literal).to.equal(opt);
    }
  });

  it('read a list as the default, which typed values replace', () => {
    const list = (literal) => euclid(['-opt <x>...', `x.default: ${literal}`]);
    expect(list("['a, b', 1,]").set('')).to.eql({ opt: ['a, b', '1'] });
    expect(list('[qw(a b)]').set('')).to.eql({ opt: ['a', 'b'] });
    expect(list('[ ]').set('')).to.eql({ opt: [] });
    expect(list("'a'").set('-opt b')).to.eql({ opt: ['b'] });
  });

  it('fill in $ENV{} between double quotes', () => {
    const { set } = ruled('x.default: "$ENV{PATH}:bin"');
    expect(set('')).to.eql({ opt: `${process.env.PATH}:bin` });
  });

  it('hold every value to the type but the default', () => {
    const count = ruled('x.type: int > 0', 'x.default: 0');
    expect(count.set('')).to.eql({ opt: 0 });
    expect(count.mistake('-opt 0')).to.equal('--opt must be at least 1, but got 0');

    for (const type of ['readable', 'writable']) {
      const file = ruled(`x.type: ${type}`, "x.default: 'gone/a'");
      expect(file.set('')).to.eql({ opt: 'gone/a' });
      expect(file.set('-opt .')).to.eql({ opt: '.' });
      expect(file.mistake('-opt gone/b')).to.include("'gone/b': no such file");
    }
  });

  it('exclude by placeholder, and with a default take away that of the other', () => {
    const { set, mistake } = euclid(['-width <w>', 'w.default: 1'], '<file>', [
      '-area <a>',
      'a.default: 2',
      'a.excludes: w, file',
    ]);
    expect(set('')).to.eql({ area: '2' });
    expect(mistake('-width 3 -area 4')).to.equal('--area cannot be used with --width');
    expect(mistake('x -area 4')).to.equal('--area cannot be used with <file>');
  });

  it('may start on the line of =for', () => {
    const pod = options(['-opt <x>', 'x.type: int', 'x.default: 4']).replace(':\n    ', ': ');
    expect(tool(fromEuclid(pod)).set('')).to.eql({ opt: 4 });
  });

  it('show the default in the description, as text', () => {
    const pod = options(['-opt <x>...', "x.default: ['B<a>', 2]"], '-other <y>')
      .replace('Some words.', 'I<Usually>\nx.default.\n\nMore.')
      .replace('Some words.', 'Or y.default.');
    const declaration = fromEuclid(pod);
    expect(Object.values(declaration[0]).map(({ help }) => help)).to.eql([
      'Usually B<a> 2.',
      'Or none.',
    ]);
    expect(tool(declaration).output('--man')).to.include('Usually B<a> 2.');
  });
});
