import { expect } from 'chai';
import { mistake, set } from '../support/parse.js';

const withVariables = (env) => ({ envPrefix: 'DOIT', env });

describe('a variable of the wrong type', () => {
  const settings = withVariables({ DOIT_PORT: 'tcp://db:80' });

  it('is a mistake where it is used', () => {
    expect(mistake(['port=i'], '', settings)).to.equal(
      "$DOIT_PORT: --port must be an integer, but got 'tcp://db:80'",
    );
    expect(mistake(['port=i@'], '--port 1', settings)).to.include('$DOIT_PORT');
    expect(mistake(['port+'], '--port', settings)).to.include('$DOIT_PORT');
  });

  it('does not stop a run that overrides it', () => {
    expect(set(['port=i'], '--port 8080', settings)).to.eql({ port: 8080 });
    expect(set(['port=i'], '--no-port', settings)).to.eql({});
    expect(set(['port'], '--port', settings)).to.eql({ port: true });
    expect(set(['port=i@'], '--no-port --port 1', settings)).to.eql({ port: [1] });
    expect(set({ 'port=i': {}, socket: { conflicts: 'port' } }, '--socket', settings)).to.eql({
      socket: true,
    });
    expect(set(['port=i%'], '--port db=1', withVariables({ DOIT_PORT: 'db=x' }))).to.eql({
      port: { db: 1 },
    });
  });
});

describe('the variable of an option with rc: false', () => {
  it('does not come from envPrefix', () => {
    expect(set({ yes: { rc: false } }, '', withVariables({ DOIT_YES: '1' }))).to.eql({});
  });

  it('works where the author names it', () => {
    expect(set({ yes: { rc: false, env: 'CI' } }, '', withVariables({ CI: '1' }))).to.eql({
      yes: true,
    });
  });
});
