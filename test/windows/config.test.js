import { expect } from 'chai';
import { needsWindows, windowsTool } from './support/windows.js';

const TOOL = "console.log(String(cli.stdGetOptions('from=s@', 'top=i').from))";

describe('on Windows, config files', () => {
  needsWindows();

  it('are in %APPDATA%, then ~\\.config, then ~\\.TOOLrc', () => {
    const box = windowsTool(TOOL, {
      'AppData/Roaming/doit/config': '--from appdata\r\n',
      '.config/doit/config.yaml': 'from: [xdg]\r\n',
      '.doitrc': Buffer.from('\ufeff--from rc\r\n', 'utf16le'),
    });
    expect(box.run()).to.eql({ status: 0, stdout: 'appdata,xdg,rc\n', stderr: '' });
  });

  it('are not looked for in \\etc, which anyone can create', () => {
    const { stdout } = windowsTool(TOOL).run(['--show-config']);
    expect(stdout).to.include('.doitrc').and.not.include('doit.conf');
  });

  it('follow an $import', () => {
    const box = windowsTool(TOOL, {
      '.doitrc': '$import: team/base.yaml\r\n',
      'team/base.yaml': 'from: [team]\r\n',
    });
    expect(box.run()).to.eql({ status: 0, stdout: 'team\n', stderr: '' });
  });

  it('are created by --save-defaults, and read back', () => {
    const box = windowsTool(TOOL);
    expect(box.run(['--from', 'C:\\my files\\', '--save-defaults'])).to.include({ status: 0 });
    expect(box.run().stdout).to.equal('C:\\my files\\\n');
  });

  it('keep their comments and CRLF when a default is saved', () => {
    const file = 'AppData/Roaming/doit/config';
    const box = windowsTool(TOOL, { [file]: '# Mine\r\n--top 1\r\n' });
    expect(box.run(['--top', '3', '--save-defaults'])).to.include({ status: 0, stderr: '' });
    expect(box.read(file)).to.match(/^# Mine\r\n--top[ =]3\r\n$/);
  });
});
