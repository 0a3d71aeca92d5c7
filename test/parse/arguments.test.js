import { expect } from 'chai';
import { mistake, output, parse, set } from '../support/parse.js';

describe('named arguments', () => {
  const args = {
    '<source>': 'From',
    '[copies]': { type: 'integer', min: 1, default: 1 },
    '[more-files...]': '',
  };

  it('arrive typed, under their names', () => {
    expect(set([], 'a 3 b c', { args })).to.eql({ source: 'a', copies: 3, more_files: ['b', 'c'] });
    expect(set([], 'a', { args })).to.eql({ source: 'a', copies: 1, more_files: [] });
    expect(set([], '-- -a', { args }).source).to.equal('-a');
  });

  it('are counted and checked', () => {
    expect(mistake([], '', { args })).to.equal('missing argument <source>');
    expect(mistake([], '', { args: { '<files...>': '' } })).to.equal('missing argument <files>');
    expect(mistake([], 'a x', { args })).to.equal("<copies> must be an integer, but got 'x'");
    expect(mistake([], 'a -2', { args })).to.equal('<copies> must be at least 1, but got -2');
    expect(mistake([], 'a b', { args: { '<one>': '' } })).to.equal(
      "unexpected argument 'b': expected <one>",
    );
    expect(mistake([], 'a', { args: {} })).to.equal("unexpected argument 'a': expected none");
  });

  it('may come from a variable, which the command line replaces', () => {
    const settings = { args: { '<files...>': { env: 'FILE' } }, env: { FILE: 'a' } };
    expect(set([], '', settings)).to.eql({ files: ['a'] });
    expect(set([], 'b c', settings)).to.eql({ files: ['b', 'c'] });
  });

  it('make the usage line', () => {
    expect(output({ 'user=s': { required: true } }, '--usage', { args })).to.equal(
      'Usage: doit [options] --user TEXT <source> [copies] [more-files...]\n',
    );
  });

  it('never take an unknown option under pass_through', () => {
    expect(set([], '--odd a b', { args: { '<one>': '' }, configure: ['pass_through'] })).to.eql({
      one: 'a',
      _: ['--odd', 'b'],
    });
  });

  it('must be in an order that can be dealt out', () => {
    expect(() => parse([], '', { args: { '[a...]': '', '[b]': '' } })).to.throw('only the last');
    expect(() => parse([], '', { args: { '[a]': '', '<b>': '' } })).to.throw('cannot follow');
    expect(() => parse(['out=s'], '', { args: { '<out>': '' } })).to.throw(
      'already has the key out',
    );
  });
});
