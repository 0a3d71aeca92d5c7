import { once } from 'node:events';
import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const tool = (code) =>
  toolBox(`const opts = cli.stdGetOptions({ 'token=s': { secret: true } }); ${code}`);

describe('a secret', () => {
  const EVERY_WAY = `const { token } = opts;
    script.mutter('the options are', opts, [{ deep: new Map([[token, token]]) }]);
    script.say(script.anyDump(opts), JSON.stringify(opts), encodeURIComponent(token));
    const body = JSON.stringify({ payload: JSON.stringify({ token }) });
    script.say(body, { body }, JSON.stringify({ body }), encodeURIComponent(body));
    script.moan(new Error(token), { long: 'x'.repeat(9990) + token });
    await script.promptString('Token:', token);
    await script.promptInt().catch(script.protest);
    await script.run('printenv', ['T'], { env: { T: token } });
    await script.run(token).catch((error) => console.log(error));
    await script.run('true', [], { redirect: { 0: { from: token } } }).catch(script.protest);
    await script.run('sh', ['-c', 'printf %s "$0"; exit 1', token]).catch((error) => console.log(error));
    script.abort(token);`;
  const secrets = [
    'MARKER-MARKER',
    `MARKER'"\\\`$&é MARKER`,
    'MARKER '.repeat(60).trim(),
    `${'MARKER'.repeat(10)}\n`.repeat(3),
    'MARKER\tMARKER\x01',
  ];
  for (const secret of secrets) {
    it(`is in nothing that the toolkit prints: ${JSON.stringify(secret.slice(0, 20))}`, () => {
      const { status, stdout, stderr } = tool(EVERY_WAY).run(['-v', '--token', secret], {
        input: `\n${secret}\n`,
      });
      expect(status).to.equal(2);
      expect(stdout).to.match(/the options are[^]*token: '\*{8}/);
      expect(stdout + stderr).not.to.include('MARKER');
    });
  }

  const conversions = [
    ['(text) => text.trim()', ' MARKER ', 'token'],
    ['atob', btoa('MARKER'), 'token'],
    ["(text) => ({ login: text.split(':') })", 'somebody:MARKER', 'token.login[1]'],
    ['(text) => new URL(text)', 'pg://me:MARKER@db', 'token.password'],
    ["(text) => Buffer.from(text, 'base64')", btoa('MARKER'), 'String(token)'],
  ];
  for (const [validate, given, part] of conversions) {
    it(`stays one after validate: ${validate}`, () => {
      const { stdout } = toolBox(`
        const opts = cli.stdGetOptions({ 'token=s': { secret: true, validate: ${validate} } });
        const { token } = opts;
        script.mutter('the options are', opts);
        await script.run('echo', ['got', ${part}]);`).run(['-v', '--token', given]);
      expect(stdout).to.include('\ngot ********\n');
      expect(stdout).not.to.match(/MARKER|4d 41 52/);
    });
  }

  it('is masked as each part of a URL writes it, and once it is trimmed', () => {
    const box = tool(`const token = opts.token.trim();
      const parts = { username: 'me', password: token, pathname: token, search: token, hash: token };
      script.say(Object.assign(new URL('https://db'), parts).href, token)`);
    box.write('token', 'Summer@20 "24$^ \n');
    expect(box.run(['--token-file', 'token']).stdout).to.equal(
      'doit: https://me:********@db/********?********#******** ********\n',
    );
  });

  it("is masked in a child's output, wherever the chunks end", () => {
    const drip = `for (const byte of Buffer.from('a\\u00e9 hünhünter2 hün')) {
      require('fs').writeSync(1, Buffer.of(byte)); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); }
      require('fs').writeSync(1, Buffer.of(255))`;
    const box = tool(
      `await script.run('node', [], { redirect: { 0: { text: ${JSON.stringify(drip)} } } })`,
    );
    const { stdout } = box.run(['-v', '--token', 'hünter2'], { encoding: 'latin1' });
    expect(stdout).to.include('\na\xc3\xa9 h\xc3\xbcn******** h\xc3\xbcn\xffdoit: node took');
  });

  it("does not hold up a child's question", async () => {
    const box = tool("await script.run('sh', ['-c', 'printf %s? Sure >&2; read answer'])");
    const child = await box.start(['-v', '--token', 'hunter2']);
    expect(String((await once(child.stderr, 'data'))[0])).to.equal('Sure?');
    child.stdin.end('\n');
  });

  it('is not cut in two by the limit on what a failure keeps', () => {
    const print = 'printf %s "$T"; head -c 16380 /dev/zero | tr "\\\\0" x; exit 1';
    const box = tool(`await script.run('sh', ['-c', '${print}'], { env: { T: opts.token } })`);
    expect(box.run(['--token', 'hunter2']).stderr).to.include('\n  ****xxx');
  });

  it('comes back whole from capture', () => {
    const box = tool("console.log(await script.capture('echo', [opts.token]))");
    expect(box.run(['--token', 'hunter2']).stdout).to.equal('hunter2\n\n');
  });

  it('may be a password that was asked for before the options were read', () => {
    const box = toolBox(
      'const word = await script.promptPassword(); cli.stdGetOptions(); script.say(word)',
    );
    expect(box.run([], { input: 'hunter2\n' }).stdout).to.equal('doit: ********\n');
  });
});
