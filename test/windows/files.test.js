import { readdirSync } from 'node:fs';
import { expect } from 'chai';
import { needsWindows, windowsTool } from './support/windows.js';

describe('on Windows, the toolkit', () => {
  needsWindows();

  it('replaces a file in place, and an older backup', () => {
    const box = windowsTool(
      "await script.editInPlace('work\\\\a.txt', (line) => line + '!', { backup: '.bak' })",
      { 'work/a.txt': 'a\r\nb\r\n', 'work/a.txt.bak': 'older' },
    );
    expect(box.run()).to.eql({ status: 0, stdout: '', stderr: '' });
    expect([box.read('work/a.txt'), box.read('work/a.txt.bak')]).to.eql([
      'a!\r\nb!\r\n',
      'a\r\nb\r\n',
    ]);
    expect(readdirSync(box.path('work'))).to.eql(['a.txt', 'a.txt.bak']);
  });

  it('leaves a file that changes during the edit', () => {
    const box = windowsTool(
      "await script.editInPlace('a', () => (process.getBuiltinModule('fs').appendFileSync('a', 'b'), 'c'))",
      { a: 'a\r\n' },
    );
    expect(box.run().stderr).to.include('another process changed it');
    expect(box.read('a')).to.equal('a\r\nb');
  });

  it('reads answers and lines from a pipe', () => {
    const box = windowsTool(
      'script.say(await script.promptInt()); for await (const line of script.inputLines()) script.say([line])',
    );
    expect(box.run([], { input: '7\r\na\r\n' }).stdout).to.equal("doit: 7\ndoit: [ 'a' ]\n");
  });
});
