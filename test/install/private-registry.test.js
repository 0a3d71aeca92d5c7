// The guide's own lines for a private registry, against one that runs here and knows no other.

import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'chai';
import { base, exec } from '../support/installing.js';
import { ROOT, sandbox, STD_CLI } from '../support/sandbox.js';

const SETTINGS = `
storage: ./storage
packages:
  '@acme/*': { access: $all, publish: $all }
`;

async function freePort() {
  const server = createServer();
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

describe('a suite on a private registry', () => {
  const home = join(base, 'private-registry');
  const env = { NPM_CONFIG_USERCONFIG: join(home, 'npmrc') };
  let registry;

  before(async () => {
    mkdirSync(home);
    exec(home, ['npm', 'install', '--prefix', '.', 'verdaccio@6']);
    writeFileSync(join(home, 'verdaccio.yaml'), SETTINGS);
    const address = `127.0.0.1:${await freePort()}`;
    const args = ['--config', 'verdaccio.yaml', '--listen', address];
    registry = spawn(join(home, 'node_modules/.bin/verdaccio'), args, { cwd: home });
    await new Promise((resolve, reject) => {
      registry.stdout.on('data', (text) => text.includes(address) && resolve());
      registry.on('exit', (status) => reject(new Error(`verdaccio ended with ${status}`)));
    });
    env.REGISTRY = `http://${address}/`;
    // The token stands for `npm login`, which asks questions.
    const usual = exec(home, ['npm', 'config', 'get', 'registry']);
    writeFileSync(env.NPM_CONFIG_USERCONFIG, `registry=${usual}//${address}/:_authToken=any\n`);
  });
  after(() => registry?.kill());

  it('is published as the guide says, and gives a user working tools', () => {
    const guide = readFileSync(join(ROOT, 'docs/guide/rollout.md'), 'utf8');
    const [, lines] = /private registry\n[^]*?```sh\n([^]*?)```/.exec(guide);
    const folder = join(home, 'acme');
    exec(home, [process.execPath, STD_CLI, 'new', 'acme', '--suite']);
    // A pack from git is one of the repository's root.
    const packed = exec(ROOT, ['npm', 'pack', '--silent', '--pack-destination', folder]);
    exec(folder, ['npm', 'install', `./${packed.trim()}`]);

    const script = lines.replace(/ && npm login.*/, '').replaceAll(' && ', '\n');
    exec(folder, ['bash', '-ec', script], env);

    const prefix = join(home, 'global');
    exec(home, ['npm', 'install', '--global', '--prefix', prefix, '@acme/tools'], env);
    const user = sandbox();
    user.env.PATH = `${join(prefix, 'bin')}:${user.env.PATH}`;
    expect(user.exec('acme-fleet', ['list', '--csv']).stdout).to.include('name,replicas\nweb,12');
    expect(JSON.parse(user.exec('acme-usage', ['--json']).stdout).kilobytes).to.be.a('number');
  });
});
