// An adopted program in a suite, with details, and saving its defaults.

import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { adopted, COMMANDERS } from '../support/commander.js';
import { sandbox } from '../support/sandbox.js';

const suite = defineSuite({
  name: 'desk',
  options: {
    'l|league-name=s': { help: 'League to work on', default: 'north' },
    'w|week=i': { help: 'Week', min: 1 },
    'team=s@': 'Teams',
    'color!': 'Colours',
    'token=s': { help: 'Key to the service', secret: true },
  },
  envPrefix: 'DESK',
  rc: { profiles: true },
  footer: 'Ask the desk.',
});

function tool(program, { Option }) {
  program.option('-w, --wide').option('--top <n>', 'Rows', Number).option('--token <key>');
  program.addOption(new Option('--host <name>').env('TEST_HOST'));
  program.command('go', { isDefault: true }).option('--far <n>');
}

const run = (line, files = {}, env = {}) =>
  adopted(tool, line, { box: sandbox(files), env, settings: { suite } });

describe('a commander program in a suite', () => {
  for (const major of COMMANDERS.keys()) {
    it(`has the suite's options, typed and in camel case, on commander ${major}`, () => {
      const define = (program) => program.command('go').action(() => {});
      const line = '-l south go --week 3 --team a --team=b --no-color';
      expect(adopted(define, line, { major, settings: { suite } }).values).to.eql({
        ...{ leagueName: 'south', week: 3, team: ['a', 'b'], color: false },
      });
    });
  }

  it("reads the suite's file and variables, which serve its own options too", () => {
    const files = { '.deskrc': '-l south -w 2 --token abc', '.doitrc': '-w --top 1' };
    const { values, program } = run('', files, { DESK_TOP: '5', DESK_WEEK: '4' });
    expect(values).to.eql({ leagueName: 'south', week: 4, token: 'abc', wide: true, top: 5 });
    expect(['leagueName', 'top'].map((key) => program.getOptionValueSource(key))).to.eql([
      'config',
      'env',
    ]);
    expect(run('--no-league-name', files).values.leagueName).to.equal('north');
  });

  it("holds the suite's options to their rules", () => {
    expect(run('--week 0')).to.include({
      status: 2,
      mistake: 'doit: --week must be at least 1, but got 0',
    });
    expect(run('--week x').mistake).to.match(/^doit: --week must be .*'x'/);
    expect(run('--week').mistake).to.equal('doit: --week needs a value');
  });

  it('has its profiles, of which a typed one overrides variables', () => {
    const files = { '.deskrc': '[profile away]\n-l west', '.doitrc': '[profile away]\n--host far' };
    const env = { TEST_HOST: 'near' };
    const away = { profile: 'away', leagueName: 'west' };
    expect(run('--profile away', files, env).values).to.eql({ ...away, host: 'far' });
    expect(run('', files, { ...env, DESK_PROFILE: 'away' }).values).to.eql({
      ...away,
      host: 'near',
    });
    expect(run('--profile awy', files).mistake).to.match(/unknown profile 'awy'.*away/);
  });

  it('shows them in its help', () => {
    expect(run('--help').stdout).to.match(
      /Shared desk options:\n +-l, --league-name[^]*\n +--week INT[^]*~\/.deskrc[^]*\n+Ask the desk\.\n$/,
    );
  });

  it("keeps the suite's secret, in an option of its own", () => {
    expect(run('--show-config', { '.deskrc': '--token hunter2' }).stdout).to.match(
      /--token +\*+ +~\/.deskrc:1/,
    );
  });
});

describe('details', () => {
  const details = { apiKey: { secret: true }, tag: { merge: 'replace' } };
  function define(program, { InvalidArgumentError }) {
    const key = (text) => {
      if (text.length < 9) throw new InvalidArgumentError(`${text} is too short.`);
      return text;
    };
    program.option('--api-key <key>', 'Key', key, 'hunter0').option('--tag <names...>');
  }
  const run = (line, rc) => adopted(define, line, { rc, settings: { details } });

  it('keep a secret out of all that is printed', () => {
    for (const [line, rc] of [
      ['--show-config', '--api-key hunter2hunter2'],
      ['--api-key hunter2hunter2 --save-defaults', ''],
      ['--api-key hunter2'],
      ['--api-kye=hunter2'],
      ['', '--api-key hunter2'],
      ['--help'],
      ['--man'],
      ['--generate json'],
    ]) {
      const { stdout, stderr } = run(line, rc);
      expect(stdout + stderr, line)
        .to.include('api-k')
        .and.not.include('hunter');
    }
  });

  it('let typed values replace those of a file', () => {
    expect(run('--tag c', '--tag a b').values.tag).to.eql(['c']);
    expect(run('', '--tag a b').values.tag).to.eql(['a', 'b']);
  });

  it('refuse a name or a key that is unknown', () => {
    const attempt = (details) => () => adopted(define, '', { settings: { details } });
    expect(attempt({ apiKye: { secret: true } })).to.throw(/'apiKye'.*did you mean .*api-?key/i);
    expect(attempt({ apiKey: { default: 1 } })).to.throw(/unknown key 'default'/);
  });
});

describe('--save-defaults', () => {
  function define(program, { InvalidArgumentError, Option }, log) {
    const integer = (text) => {
      if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Not a number.');
      return Number(text);
    };
    program.requiredOption('--user <name>').option('--top <n>', '', integer).option('-x');
    program.option('--config [file]').option('--no-config').option('--no-color');
    program.addOption(new Option('--progress [kind]').choices(['bar', 'none']));
    program
      .command('db:migrate')
      .alias('m')
      .option('--to <steps...>')
      .action(() => log('ran'));
  }

  for (const start of ['# mine\n', '# mine\nverbose: 0\n']) {
    it(`stores what was typed, which reads back, in ${JSON.stringify(start)}`, () => {
      const box = sandbox({ '.doitrc': start });
      const typed = '--top 3 -x --no-config --no-color --progress -v';
      const run = (line) => adopted(define, line, { box });
      expect(run(`${typed} --save-defaults`)).to.deep.include({ status: 0, log: [], stderr: '' });
      expect(run('m --to 1 2 --save-defaults')).to.include({ status: 0 });
      const { values, program } = run('--user me m');
      expect(values).to.eql(run(`--no-rc --user me ${typed} m`).values);
      expect(program.commands[0].opts()).to.eql({ to: ['1', '2'] });

      expect(run('--no-top --save-defaults')).to.include({ status: 0 });
      expect(box.read('.doitrc')).to.include('# mine').and.not.include('top');
      expect(run('--user me --no-top m').values).not.to.have.property('top');
    });
  }

  it('stores nothing from a line with a mistake', () => {
    const box = sandbox({ '.doitrc': '' });
    for (const [line, mistake] of [
      ['--top x', /'x' is invalid. Not a number/],
      ['--progress dots', /'dots' is invalid/],
      ['-x --tpo 3', /unknown option '--tpo'/],
      ['-x migrate', /unknown command 'migrate'/],
    ]) {
      const seen = adopted(define, `${line} --save-defaults`, { box });
      expect(seen.mistake).to.match(mistake);
      expect(seen.status).to.equal(2);
    }
    expect(box.read('.doitrc')).to.equal('');
  });

  it("stores a suite's option in a profile", () => {
    const box = sandbox();
    const run = (line) => adopted(tool, line, { box, settings: { suite } });
    expect(run('--profile away -l west --top 2 --save-defaults').status).to.equal(0);
    expect(run('--profile away').values).to.include({ leagueName: 'west', top: 2 });
    expect(run('').values).to.eql({ leagueName: 'north' });
  });
});
