import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { output } from '../support/parse.js';

const MANUALS = ['-H', '--generate markdown'];
const flat = (...request) => output(...request).replace(/\s+/g, ' ');
const json = (options, settings) => JSON.parse(output(options, '--generate json', settings));

describe('declarations in documents', () => {
  it('show a group of oneOf in the usage line, without its hidden members', () => {
    const options = { 'tag=s': '', 'sha=s': '', head: '', 'ref=s': { hidden: true } };
    const usage = (...oneOf) => output(options, '--usage', { oneOf });
    expect(usage(['tag', 'sha'])).to.equal('Usage: doit [options] (--tag TEXT | --sha TEXT)\n');
    expect(usage(['head', 'ref'])).to.equal('Usage: doit [options] --head\n');
    expect(flat(options, '-H', { oneOf: [['tag', 'head']] })).to.include('(--tag TEXT | --head)');
    expect(json(options, { oneOf: [['--tag', 'sha']] }).oneOf).to.eql([['tag', 'sha']]);
  });

  it('show durations and sizes as their author wrote them', () => {
    const options = {
      'wait=s': { type: 'duration', default: '90s', min: '1s', max: '1h' },
      'limit=s': { type: 'size', placeholder: 'MOST' },
    };
    expect(flat(options, '-h')).to.include(
      '--wait DURATION (1s to 1h; default: 90s) --limit MOST (size)',
    );
    expect(flat([], '-h', { args: { '<delay>': { type: 'duration' } } })).to.include(
      '<delay> (duration)',
    );
    expect(flat(options, '-H')).to.match(/A duration is.*A size is/);
    expect(flat([], '-H')).not.to.match(/A duration is|A size is/);
    expect(json(options).options[0])
      .to.include({ type: 'string', unit: 'duration', default: '90s', max: '1h' })
      .and.not.have.property('path');
  });

  it('keep a former name out of the help, but not out of the manual', () => {
    const options = { 'region=s': { formerly: ['zone'] } };
    const settings = { envPrefix: 'DOIT' };
    expect(output(options, '-h', settings)).not.to.match(/zone/i);
    expect(flat(options, '-H', settings)).to.match(/formerly --zone.*Formerly DOIT_ZONE/);
    expect(json(options, settings).options[0]).to.deep.include({
      formerly: ['zone'],
      formerEnv: ['DOIT_ZONE'],
    });
  });

  it('say that an option is kept out of files, if the tool has any', () => {
    const options = { force: { rc: false } };
    for (const request of ['-h', ...MANUALS]) {
      expect(flat(options, request)).to.include('(never from a config file)');
      expect(flat(options, request, { rc: false })).not.to.include('never from');
    }
    expect(json(options).options[0].rc).to.equal(false);
  });

  it("put a secret's file next to the secret, and once only", () => {
    const options = { 'token=s': { secret: true, env: 'TOKEN', group: 'Login' }, 'top=i': '' };
    const settings = { commands: { list: {} } };
    expect(flat(options, '-h', settings)).to.match(
      /Login: --token TEXT \(env: TOKEN\) --token-file FILE Read[^(]*\(env: TOKEN_FILE\) Standard/,
    );
    expect(flat(options, 'list -h', settings)).to.include('Login: --token, --token-file Global');
    expect(output(options, '-H', settings).match(/--token-file FILE/g)).to.have.lengthOf(1);
    const tool = json(options, settings);
    expect(tool.options.find(({ name }) => name === 'token-file').fileOf).to.equal('token');
    expect(tool.commands[0].options).to.eql([]);
  });

  it("show no secret's default, choices or value for a bare use", () => {
    const options = {
      'token=s': { secret: true, default: 'hunter2', choices: ['hunter2', 'hunter3'] },
      'pin:4711': { secret: true },
    };
    const args = { '[key]': { secret: true, default: 'hunter4' } };
    for (const request of ['-h', '--usage', '--generate man', '--generate json', ...MANUALS]) {
      expect(output(options, request, { args })).not.to.match(/hunter|4711/);
    }
  });

  it("list the XDG files in the manual, and only the user's main files in the help", () => {
    const using = defineSuite({ name: 'acme' });
    expect(output([], '-H', { using }).match(/(?<=^ {4})[/~]\S+$/gm)).to.eql([
      '/etc/xdg/acme/config',
      '/etc/xdg/doit/config',
      '/etc/doit.conf',
      '~/.config/acme/config',
      '~/.acmerc',
      '~/.config/doit/config',
      '~/.doitrc',
    ]);
    expect(output([], '-H')).to.include('XDG_CONFIG_DIRS');
    expect(output([], '-h', { using })).to.include('Defaults come from ~/.doitrc and ~/.acmerc;');
  });

  it("end with the tool's footer and its suite's", () => {
    const settings = { using: defineSuite({ name: 'acme', footer: 'Ask us' }), footer: 'Read me' };
    expect(output([], '-h', settings)).to.match(/\n\nRead me\nAsk us\n$/);
    expect(output([], '-H', settings)).to.match(/SUPPORT\n {4}Read me\n {4}Ask us\n$/);
  });

  it('give the configuration that callers depend on', () => {
    expect(json([])).to.include({ abbreviations: false, ignoreCase: 'never', strictValues: false });
    const commands = { list: { configure: ['auto_abbrev', 'ignore_case', 'strict_values'] } };
    expect(json([], { commands }).commands[0]).to.include({
      abbreviations: true,
      ignoreCase: 'long',
      strictValues: true,
    });
  });
});
