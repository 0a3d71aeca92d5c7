import { chmodSync } from 'node:fs';
import { expect } from 'chai';
import { output } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

function report(text, mode) {
  const { home, path } = sandbox({ '.doitrc': text });
  chmodSync(path('.doitrc'), mode);
  return output({ 'token=s': { secret: true } }, 'down --show-config', {
    rc: { profiles: true },
    commands: { up: { options: { 'key=s': { secret: true } } }, down: {} },
    env: { HOME: home, TOKEN: 'S3CRET' },
  });
}

describe('a secret in a file that others can read', () => {
  for (const text of [
    '--token S3CRET',
    '--token S3CRET --no-token',
    '[profile bad]\n--what\n[profile p]\n--token S3CRET',
    '[up]\n--key S3CRET',
    '$profiles: {p: {up: {key: S3CRET}}}',
  ]) {
    it(`is pointed out by --show-config: ${JSON.stringify(text)}`, () => {
      expect(report(text, 0o640)).to.include('chmod 600').and.not.include('S3CRET');
      expect(report(text, 0o600)).not.to.include('chmod 600');
    });
  }

  it('is not there if the file only names a variable', () => {
    expect(report('--token $TOKEN', 0o644)).not.to.include('chmod 600');
  });
});
