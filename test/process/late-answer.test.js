import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const call = (complete) =>
  `cli.stdGetOptions({ 'host=s': { complete: ${complete} } }, { run: () => console.log('ran') }); console.log('went on');`;
const SLOW = "() => new Promise((resolve) => setTimeout(resolve, 20, ['web', 'db']))";

function tab(code) {
  return toolBox(code).run(['--std-cli-complete'], { env: { STD_CLI_COMPLETE: '\x1fhost=s\x1f' } });
}

describe('an asynchronous complete', () => {
  const answer = {
    status: 0,
    stdout: '\nstd-cli-candidate:web\nstd-cli-candidate:db\n',
    stderr: '',
  };

  it('is awaited, while neither the handler nor the code after the call runs', () => {
    expect(tab(call(SLOW))).to.eql(answer);
  });

  it("answers whatever the author's own handling of errors does", () => {
    const wrapped = [
      `try { ${call(SLOW)} } catch { process.exit(1); }`,
      `(async () => { await null; ${call(SLOW)} })().catch(() => process.exit(1));`,
      `process.on('uncaughtException', () => process.exit(1)); ${call(SLOW)}`,
    ];
    for (const code of wrapped) expect(tab(code), code).to.eql(answer);
  });

  it('offers nothing if it fails or never answers', () => {
    for (const complete of [
      "async () => { throw new Error('down'); }",
      '() => new Promise(() => setInterval(() => {}, 100))',
    ]) {
      expect(tab(call(complete))).to.eql({ status: 0, stdout: '\n', stderr: '' });
    }
  });
});
