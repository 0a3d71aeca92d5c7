// What `defineCommand` does when the tool runs, where its types are gone.

import { expect } from 'chai';
import { defineCommand, defineSuite } from 'std-cli';

describe('defineCommand', () => {
  it('gives a command that runs with the options above it', () => {
    const acme = defineSuite({ name: 'acme', keys: 'camel', options: ['n|dry-run'] });
    const seen = [];
    const logs = acme.defineCommand({
      inherits: ['e|env=s'],
      keys: 'camel',
      args: { '<service>': '' },
      run: ({ dryRun, env, service }) => seen.push([dryRun, env, service]),
    });
    const argv = ['logs', '-ne', 'prod', 'web'];
    acme.parseOptions(['e|env=s'], { name: 'deploy', commands: { logs }, argv, env: {} });
    expect(seen).to.eql([[true, 'prod', 'web']]);
  });

  it('refuses a name in front of the command', () => {
    expect(() => defineCommand('logs', {})).to.throw(TypeError, 'takes one object');
  });
});
