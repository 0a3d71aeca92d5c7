import { expect } from 'chai';
import { defineSuite } from 'std-cli';

describe('strict_args', () => {
  const { parseOptions } = defineSuite({ name: 'acme', configure: ['strict_args'] });
  const commands = {
    restart: {},
    delete: { args: { '<service>': '' } },
    loose: { configure: ['no_strict_args'] },
    exec: { configure: ['pass_through'] },
  };
  const parse = (line) => parseOptions(['force'], { commands, env: {}, argv: line.split(' ') });

  it('makes a stray word a mistake', () => {
    for (const line of ['restart web', 'restart -- web']) {
      expect(() => parse(line)).to.throw("unexpected argument 'web': expected none");
    }
  });

  it('says that a flag takes no value', () => {
    expect(() => parse('restart --force false')).to.throw('--force is a flag, and takes no value');
  });

  it('leaves named arguments, a wrapper, and a command that turns it off', () => {
    expect([parse('delete web').service, parse('exec ls')._, parse('loose a')._]).to.eql([
      'web',
      ['ls'],
      ['a'],
    ]);
  });
});
