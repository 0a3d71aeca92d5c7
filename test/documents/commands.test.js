import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { output } from '../support/parse.js';

const using = defineSuite({
  name: 'acme',
  options: { 'token=s': { help: 'Key', required: true } },
});
const commands = {
  status: {
    summary: 'Show it',
    aliases: ['st'],
    default: true,
    options: { watch: 'Go on' },
    args: { '[service]': { help: 'Which', complete: () => [] } },
  },
  login: {
    options: { 'token=s': { required: false, help: 'Renews it' }, 'env=s': { default: 'sso' } },
    manual: 'Opens a browser.\n\n# EXAMPLES\n\n    doit login --env qa',
  },
  old: { deprecated: 'use status' },
  debug: { hidden: true, commands: { dump: { options: { 'depth=i': { env: 'DEPTH' } } } } },
};
const shown = (argv, settings) =>
  output({ 'env=s': 'Where' }, argv, { using, commands, ...settings });
const flat = (...request) => shown(...request).replace(/\s+/g, ' ');

describe('commands in documents', () => {
  it("are listed with their aliases and notes, beside the default one's options", () => {
    expect(flat('-h'))
      .to.include('doit [options] --token TEXT [command] doit [options] --token TEXT [service]')
      .and.include('status, st Show it (default) login old (deprecated: use status) Options')
      .and.include('Options of the default command: --watch Go on Options: --env');
    expect(flat('st -h')).to.match(/^Show it \(alias: st; default\) Usage: doit status /);
  });

  it('leave a hidden one out, except from its own help and the interface', () => {
    for (const request of ['-h', '-H', '--generate man', '--generate markdown']) {
      expect(shown(request)).not.to.match(/debug|dump|DEPTH/);
    }
    expect(shown('debug dump -h')).to.include('--depth');
  });

  it("show a command's manual in its help and in the whole manual", () => {
    expect(flat('login -h')).to.match(
      /Description: Opens a browser\..*Examples: doit login --env qa/,
    );
    expect(flat('-H')).to.match(
      /doit login \[options\] Opens a browser\..*Examples doit login --env qa doit old/,
    );
    expect(shown('--generate markdown')).to.include('#### Examples');
    expect(shown('-h')).not.to.include('browser');
  });

  it("count restated options as the command's own", () => {
    expect(flat('login -h'))
      .to.include('Options: --env TEXT Where (default: sso) --token TEXT Renews it Standard')
      .and.not.match(/Global|Shared/);
    expect(flat('old -h')).to.include('Global options: --env Standard');
  });

  it('only name what they inherit, unless it is required', () => {
    expect(shown('debug dump -h').split('\n').slice(2, -2)).to.eql([
      'Options:',
      '      --depth INT   (env: DEPTH)',
      '',
      'Shared acme options:',
      '      --token TEXT  Key (required)',
      '',
      'Global options: --env',
      'Standard options: --help, --man, --verbose, --version, --usage, --rc, --no-rc,',
      '  --show-config, --save-defaults, --no-color, --generate',
      '',
      "Run 'doit --help' for more on the inherited options.",
    ]);
  });

  it('describe an inherited group of oneOf, and point to each help that has more', () => {
    const remote = { options: { all: 'Every one' }, commands: { add: {} } };
    const options = { 'tag=s': 'A tag', 'sha=s': 'A commit', 'env=s': 'Where' };
    const text = output(options, 'remote add -h', {
      oneOf: [['tag', 'sha']],
      commands: { remote },
    });
    expect(text.replace(/\s+/g, ' '))
      .to.include('Global options: --tag TEXT A tag --sha TEXT A commit Also --all, --env.')
      .and.include("Run 'doit --help' or 'doit remote --help' for more");
  });

  it('are listed under their groups, after those that have none', () => {
    const grouped = {
      'db:migrate': { summary: 'Migrate', group: 'Database' },
      status: { summary: 'Show it' },
      'db:seed': { group: 'Database:' },
      'db:wipe': { group: 'Dangerous', hidden: true },
    };
    const settings = { commands: grouped };
    expect(flat('-h', settings)).to.include(
      'Commands: status Show it Database: db:migrate Migrate db:seed Options:',
    );
    expect(flat('-H', settings)).to.include('Commands status Database db:migrate, db:seed doit');
    expect(JSON.parse(shown('--generate json', settings)).commands[0].group).to.equal('Database');
  });

  it('are all in the JSON interface', () => {
    const tool = JSON.parse(shown('--generate json'));
    const [status, login, old, debug] = tool.commands;
    expect(tool.runs).to.equal(false);
    expect(status).to.deep.include({ aliases: ['st'], default: true, runs: true });
    expect(status.arguments[0].complete).to.equal('function');
    expect(login.options.map(({ name }) => name)).to.have.members(['token', 'env']);
    expect(old).to.deep.include({ deprecated: 'use status', options: [] });
    expect(debug.hidden).to.equal(true);
  });

  it('build no other command for a help', () => {
    const broken = { ...commands, bad: { summary: 'Listed', options: ['x=q'] } };
    expect(shown('-h', { commands: broken })).to.include('Listed');
    expect(shown('login -h', { commands: broken })).to.include('browser');
  });
});
