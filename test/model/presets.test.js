import { expect } from 'chai';
import { mistake, output, set } from '../support/parse.js';

const override = { configure: ['allow_preset_override'] };

describe('standard options', () => {
  it('count -v', () => {
    expect(set([], '-vv --verbose')).to.eql({ verbose: 3 });
  });

  it('print the version with one v', () => {
    expect(output([], '--version', { version: '1.2.3' })).to.equal('doit v1.2.3\n');
    expect(output([], '--version', { version: 'v2' })).to.equal('doit v2\n');
  });

  it('lose only the name that an override asks for', () => {
    expect(set(['h|host=s'], '-h db', override)).to.eql({ host: 'db' });
    expect(output(['h|host=s'], '--help', override)).to.match(/^ {6}--help /m);
    expect(set(['version=s'], '--version 2', override)).to.eql({ version: '2' });
  });

  it("give way to a tool's own option, if they are no preset", () => {
    expect(set(['usage', 'rc=i'], '--usage --rc 4')).to.eql({ usage: true, rc: 4 });
  });

  it('match only in full, if they are no preset', () => {
    const settings = { configure: ['auto_abbrev'] };
    expect(set(['user=s'], '--us me --verb', settings)).to.eql({ user: 'me', verbose: 1 });
    expect(mistake([], '--show', settings)).to.include('did you mean --show-config');
  });

  it('keep -h and -H apart when case is ignored', () => {
    const settings = { configure: ['ignore_case_always'] };
    expect(output([], '-h', settings)).to.match(/^Usage/);
    expect(output([], '-H', settings)).to.match(/^NAME/);
  });

  it('answer --help in spite of a mistake, but not for an h in a mistyped word', () => {
    expect(output([], '--bogus --help')).to.match(/^Usage/);
    expect(mistake(['height=i'], '-height')).to.equal(
      "unknown option '-height' (did you mean --height?)",
    );
  });
});
