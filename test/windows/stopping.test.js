import { expect } from 'chai';
import { needsWindows, windowsTool } from './support/windows.js';

describe('on Windows, a command', () => {
  needsWindows();

  it('is stopped at its timeout', () => {
    const box = windowsTool(`await script
      .run(process.execPath, ['-e', 'setInterval(() => {}, 1000)'], { timeout: 500 })
      .catch((error) => console.log(error.status))`);
    expect(box.run()).to.eql({ status: 0, stdout: '124\n', stderr: '' });
  });
});
