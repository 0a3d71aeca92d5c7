// A saved default does only what its user meant.

import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { adopted, COMMANDERS } from '../support/commander.js';
import { sandbox } from '../support/sandbox.js';

describe('rc: false', () => {
  const define = (program) => program.option('-y, --yes').option('--top <n>');
  const settings = { details: { yes: { rc: false } }, envPrefix: 'DOIT' };

  it('keeps an option out of files and the prefix', () => {
    const seen = adopted(define, '', { settings, rc: '--yes --top 1', env: { DOIT_YES: '1' } });
    expect(seen.values).to.eql({ top: '1' });
    expect(seen.warnings.join()).to.match(/doitrc:1.*--yes/);
    expect(adopted(define, '-y', { settings }).values).to.eql({ yes: true });
  });

  it('refuses to save it, and saves nothing', () => {
    const box = sandbox({ '.doitrc': '' });
    expect(adopted(define, '--top 1 -y --save-defaults', { settings, box }).status).to.equal(2);
    expect(box.read('.doitrc')).to.equal('');
  });
});

describe('an optional value', () => {
  const define = (program) => program.option('--suffix [text]');

  for (const start of ['', 'verbose: 0\n', '{ "verbose": 0 }\n']) {
    it(`reads back as it was typed, in ${JSON.stringify(start)}`, () => {
      const box = sandbox({ '.doitrc': start });
      for (const [word, suffix] of [
        ['--suffix=', ''],
        ['--suffix', true],
        ['--suffix=true', 'true'],
      ]) {
        expect(adopted(define, `${word} --save-defaults`, { box }).status, word).to.equal(0);
        const { values, warnings } = adopted(define, '', { box });
        expect(values).to.eql({ suffix });
        if (!start.includes('{')) expect(warnings).to.eql([]);
      }
    });
  }

  it('is warned of where release 0.2 read empty text as no value', () => {
    for (const rc of ['--suffix=""', 'suffix: ""']) {
      expect(adopted(define, '', { rc }).warnings.join()).to.match(
        /^~\/.doitrc:1: --suffix is empty/,
      );
    }
  });
});

describe('--no-NAME', () => {
  function define(program, { Option }, log) {
    const host = new Option('--host <name>');
    program.option('-f, --force').option('--top <n>', '', '10').option('--tag <names...>');
    program.addOption(host.env?.('TEST_HOST') ?? host);
    program
      .command('go')
      .option('--name <text>')
      .action((options) => log(options));
    program
      .command('curl')
      .allowUnknownOption()
      .arguments('[words...]')
      .action(() => log(program.args));
  }

  for (const major of COMMANDERS.keys()) {
    it(`overrides a saved value for one run on commander ${major}`, () => {
      const rc = '--force --top 3 --tag a\n[go]\n--name x';
      const run = (line) => adopted(define, line, { major, rc, env: { TEST_HOST: 'far' } });
      const { values, log } = run('--no-force go --no-top --no-tag --no-host --no-name');
      expect(values).to.eql({ force: false, top: '10' });
      expect(log).to.eql([[{}]]);
      expect(run('go --no-tag --tag b').values.tag).to.eql(['b']);
    });

    it(`gives the last word its way on commander ${major}`, () => {
      const forceOf = (line) => adopted(define, line, { major }).values.force;
      for (const line of ['-f --no-force go', '-f go --no-force', 'go -f --no-force']) {
        expect(forceOf(line), line).to.equal(false);
      }
      for (const line of ['--no-force -f go', '--no-force go -f', 'go --no-force -f']) {
        expect(forceOf(line), line).to.equal(true);
      }
    });
  }

  it('takes no word that meant something already', () => {
    expect(adopted(define, 'go --name --no-force').log).to.eql([[{ name: '--no-force' }]]);
    expect(adopted(define, 'curl --no-force').log).to.eql([[['curl', '--no-force']]]);
    function withDefault(program, _, log) {
      program
        .option('--cache')
        .command('go', { isDefault: true })
        .option('--no-cache')
        .action((options) => log(options));
    }
    expect(adopted(withDefault, '--no-cache').log).to.eql([[{ cache: false }]]);
  });
});

describe("a value that is one of the program's options", () => {
  const define = (program) => program.option('-t, --tag <tag>').option('-n, --dry-run');

  it('is warned of, if it is a word of its own', () => {
    for (const line of ['--tag --dry-run', '-vt --dry-run']) {
      const { values, warnings } = adopted(define, line);
      expect(values.tag).to.equal('--dry-run');
      expect(warnings.join()).to.include('--tag=--dry-run');
    }
    for (const line of ['--tag=--dry-run', '-t-n', '--tag --other', '--tag -5']) {
      expect(adopted(define, line).warnings, line).to.eql([]);
    }
  });

  it("is a mistake under a suite's strict_values", () => {
    const suite = defineSuite({ name: 'acme', options: ['zone=s'], configure: ['strict_values'] });
    for (const line of ['--tag --dry-run', '--zone -n', '--tag --zone']) {
      const { status, mistake } = adopted(define, line, { settings: { suite } });
      expect(mistake).to.include('needs a value');
      expect(status).to.equal(2);
    }
  });

  it('takes back a saved --no-NAME that has no positive twin', () => {
    const define = (program) => program.option('--no-check');
    const rc = '--no-check';
    expect(adopted(define, '', { rc }).values).to.eql({ check: false });
    for (const line of ['--check', '--no-no-check', '--no-check --check']) {
      expect(adopted(define, line, { rc }).values, line).to.eql({ check: true });
    }
    expect(adopted(define, '--check --no-check').values).to.eql({ check: false });
  });
});
