import { expect } from 'chai';
import fc from 'fast-check';
import { configure } from 'std-cli';
import { parse, seeded, set } from '../support/parse.js';

describe('specs', () => {
  it('take the longest name as the key, and the first on a tie', () => {
    expect(set(['league-id|league-name|l', 'left-id|side-id=i'], '-l --side-id 1')).to.eql({
      league_name: true,
      left_id: 1,
    });
  });

  it('give camel-case keys on request', () => {
    expect(set(['dry-run', 'base_url=s'], '--dry-run --base_url x', { keys: 'camel' })).to.eql({
      dryRun: true,
      baseUrl: 'x',
    });
  });

  it('keep __proto__ as a key like any other', () => {
    expect(Object.entries(parse(['__proto__=s%'], '--__proto__ a=b'))[0]).to.eql([
      '__proto__',
      { a: 'b' },
    ]);
  });

  const mistakes = [
    [['l=s'], /'l=s'.*short name needs a long one/],
    [['name=x'], /'name=x'.*'=x' is not/],
    [['--'], /a name is empty/],
    [['a||bc'], /a name is empty/],
    [['name=s{3,2}'], /less than min/],
    [['a|all', 'a|any'], /'a\|any'.*-a is used twice/],
    [['dry-run', 'dry_run'], /the key dry_run is used twice/],
    [['color!', 'no-color'], /--no-color is used twice/],
    [['h|host=s'], /'h\|host=s'.*-h is a preset.*allow_preset_override/],
    [['version=s'], /--version is a preset/],
    [{ 'top=i': { defualt: 1 } }, /'defualt'.*did you mean default/],
    [{ 'top=i': { default: '1' } }, /default must be a number/],
    [{ 'top=i': { choices: ['a'] } }, /choices/],
    [{ 'name=s': { min: 1 } }, /min and max are for numbers/],
    [{ all: { conflicts: 'none' } }, /'none', which is no option/],
    [[42], /options are a list of specs/],
  ];
  for (const [options, message] of mistakes) {
    it(`refuse ${JSON.stringify(options)} at once`, () => {
      expect(() => parse(options)).to.throw(TypeError, message);
    });
  }

  it('refuse unknown settings and configuration words', () => {
    expect(() => parse([], '', { sumary: '' })).to.throw(TypeError, 'did you mean summary');
    expect(() => configure('no_bundlng')).to.throw(TypeError, 'did you mean no_bundling');
    expect(() => parse([], '', { configure: ['constructor'] })).to.throw(TypeError, 'constructor');
    expect(() => parse([], '', { configure: 'permute' })).to.throw(TypeError, 'a list of words');
    expect(() => parse([], '', { manual: './doit.md' })).to.throw(TypeError, 'new URL');
  });

  it('refuse commands and args in the wrong place or shape', () => {
    expect(() => parse({ commands: { go: {} } })).to.throw('settings are the second argument');
    expect(() => parse([], '', { commands: [{}] })).to.throw('commands must be an object');
    expect(() => parse([], '', { args: ['<file>'] })).to.throw('args must be an object');
  });

  it('are accepted or refused by name, whatever the text', () => {
    const piece = fc.constantFrom(...'ab|-=:!+@%{},0 2sif', 'name', 'é', '\n', '?');
    const property = fc.property(fc.string({ unit: piece, maxLength: 8 }), (spec) => {
      try {
        expect(parse([spec])).to.eql({ verbose: 0, _: [] });
      } catch (error) {
        expect(error.message).to.include(`std-cli: bad spec '${spec}'`);
      }
    });
    fc.assert(property, seeded(2000));
  });
});
