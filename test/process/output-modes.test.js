import { expect } from 'chai';
import { output, set } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';

const env = { FORCE_COLOR: '1' };
const ESCAPE = '\x1b[';

describe('--no-color', () => {
  it("turns off the styles, whether it is the standard option or the tool's own", () => {
    for (const options of [[], ['color!'], ['color'], ['no-color'], ['color=s']]) {
      expect(output(options, '--help', { env })).to.include(ESCAPE);
      expect(output(options, '--help --no-color', { env }), options).to.not.include(ESCAPE);
    }
  });

  it('counts after a mistake on the line', () => {
    const box = toolBox('cli.stdGetOptions()');
    expect(box.run(['--oops'], { env }).stderr).to.include(ESCAPE);
    expect(box.run(['--oops', '--no-color'], { env }).stderr).to.not.include(ESCAPE);
  });

  it("counts from a file, where it is the tool's own", () => {
    const code = "cli.stdGetOptions({ 'color!': '', 'top=i': { required: true } })";
    expect(toolBox(code, { '.doitrc': '--no-color' }).run([], { env }).stderr).to.match(
      /^doit: missing/,
    );
  });

  it('takes nothing from a tool', () => {
    expect(set([], '--no-color')).to.eql({});
    expect(set(['color'], '--no-color')).to.eql({ color: false });
    expect(set(['no-color'], '--no-color')).to.eql({ no_color: true });
    expect(set(['colorize!'], '--no-color', { configure: ['auto_abbrev'] })).to.eql({
      colorize: false,
    });
    expect(set([], '--no-color', { configure: ['pass_through'] })).to.eql({ _: ['--no-color'] });
  });
});

describe('a tool with commands that is run bare', () => {
  it('lists them on stderr, with status 2', () => {
    const commands = {
      'db:migrate': { summary: 'Bring the tables up to date' },
      secret: { hidden: true },
    };
    const { status, stdout, stderr } = toolBox(
      `cli.stdGetOptions([], ${JSON.stringify({ commands })})`,
    ).run();
    expect({ status, stdout }).to.eql({ status: 2, stdout: '' });
    expect(stderr).to.match(
      /^doit: missing command\n\nUsage: doit .*db:migrate +Bring the tables up to date\n\nTry/s,
    );
    expect(stderr).to.not.include('secret');
  });
});
