import { expect } from 'chai';
import { needsWindows, windowsTool } from './support/windows.js';

describe('on Windows, the manual', () => {
  needsWindows();

  const comments = {
    Markdown: '/**\n * @manual\n *\n * # NOTES\n *\n * One\n * two.\n *\n *     doit -v\n */',
    POD: '/*\n=head1 NOTES\n\nOne\ntwo.\n\n    doit -v\n\n=cut\n*/',
  };
  for (const [format, comment] of Object.entries(comments)) {
    it(`is read from ${format} in a comment with CRLF`, () => {
      const box = windowsTool(`${comment.replaceAll('\n', '\r\n')}\r\ncli.stdGetOptions()`);
      expect(box.run(['--man']).stdout)
        .to.include('NOTES\n    One two.\n\n        doit -v\n')
        .and.not.include('\r');
    });
  }

  // The driver has only pipes to give, so the tool is told that it has a console.
  const paged = (env) =>
    windowsTool('process.stdout.isTTY = true; cli.stdGetOptions()', {
      'bin/shout.cmd': '@node "%~dp0shout.cjs"',
      'bin/shout.cjs': "console.log(require('fs').readFileSync(0, 'utf8').toUpperCase())",
      'shout.cmd': '@echo planted',
    }).run(['--man'], { env });

  it('goes through PAGER as plain text', () => {
    expect(paged({ PAGER: 'shout' }).stdout).to.include('SYNOPSIS\n    DOIT [OPTIONS]');
  });

  it('is printed where the pager fails, or there is none', () => {
    for (const env of [{}, { PAGER: 'no-such-pager' }, { PAGER: 'exit 1' }]) {
      expect(paged(env)).to.include({ status: 0 }).and.property('stdout').include('SYNOPSIS');
    }
  });
});
