// A program in a suite has the help and the mistakes of a native tool with the same options.

import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { adopted, COMMANDERS } from '../support/commander.js';
import { sandbox } from '../support/sandbox.js';

const SUITE = `import { defineSuite } from 'std-cli';
  import { outputOptions } from 'std-cli/script';
  export const acme = defineSuite({
    name: 'acme', envPrefix: 'ACME', footer: 'Ask the platform team.', configure: ['strict_values'],
    configureHelp: { styleTitle: (text) => '\\x1b[35m' + text + '\\x1b[39m' },
    options: {
      ...outputOptions,
      'team=s@': 'Teams',
      'token=s': { help: 'Key', secret: true },
      'wait=s': { help: 'How long', type: 'duration', default: '5s', formerly: ['pause'] },
    },
  });`;

const NATIVE = `import { acme } from './acme.mjs';
  const run = () => {};
  const validate = (text) => { if (!/^\\d+$/.test(text)) throw new Error('Not a number.'); };
  acme.stdGetOptions({ 'e|env=s': { help: 'Where', placeholder: 'NAME', choices: ['dev', 'prod'] } }, {
    name: 'doit', summary: 'Deploy things', footer: 'See the wiki.',
    commands: {
      push: {
        summary: 'Push a release', aliases: ['p'], group: 'Releases', run,
        args: { '<service>': 'Which one', '[zone]': { help: 'Where to', default: 'north' } },
        options: {
          'u|user=s': { help: 'Who', placeholder: 'NAME', required: true },
          'keep=s': { help: 'How many', placeholder: 'COUNT', default: '7', validate },
          'n|dry-run': { help: 'Change nothing', conflicts: 'force' },
          force: 'Do it anyway',
          'd|debug+': 'Say why',
          'tag=s@': { help: 'Tags', placeholder: 'TAG' },
        },
      },
      'db:migrate': { summary: 'Migrate', args: {}, run },
    },
  });`;

const ADOPTED = `import { Command, InvalidArgumentError, Option } from 'commander';
  import { standardize } from 'std-cli/commander';
  import { acme } from './acme.mjs';
  const integer = (text) => { if (!/^\\d+$/.test(text)) throw new InvalidArgumentError('Not a number.'); };
  const program = new Command('doit').description('Deploy things')
    .addOption(new Option('-e, --env <name>', 'Where').choices(['dev', 'prod']));
  program.command('push').alias('p').description('Push a release').helpGroup('Releases:')
    .argument('<service>', 'Which one').argument('[zone]', 'Where to', 'north')
    .requiredOption('-u, --user <name>', 'Who').option('--keep <count>', 'How many', integer, '7')
    .addOption(new Option('-n, --dry-run', 'Change nothing').conflicts('force'))
    .option('--force', 'Do it anyway').option('-d, --debug', 'Say why', (_, count = 0) => count + 1)
    .option('--tag <tag>', 'Tags', (tag, tags) => [...tags, tag], [])
    .action(() => {});
  program.command('db:migrate').description('Migrate').action(() => {});
  standardize(program, { suite: acme, footer: 'See the wiki.' }).parse();`;

describe('a program in a suite, beside a native tool', () => {
  const box = sandbox({ 'acme.mjs': SUITE, 'native.mjs': NATIVE, 'adopted.mjs': ADOPTED });
  box.write('keep.rc', '[push]\n--keep x');

  for (const [line, status, env = {}] of [
    ['--help', 0],
    ['push -h', 0, { FORCE_COLOR: '1' }],
    ['push -h --no-color', 0, { FORCE_COLOR: '1' }],
    ['help db:migrate', 0, { COLUMNS: '40' }],
    ['push --usage', 0],
    ['', 2, { FORCE_COLOR: '1' }],
    ['psh', 2],
    ['help psh', 2],
    ['push web --usr me', 2, { FORCE_COLOR: '1' }],
    ['push web -u me -verbose', 2],
    ['push web -u me --force=yes', 2],
    ['push web -u me --pause 5', 2],
    ['push web', 2],
    ['push -u me', 2],
    ['push web -u', 2],
    ['push web -u me --team', 2],
    ['push web -u --force', 2],
    ['push web north more -u me', 2],
    ['push web -u me -e prd', 2],
    ['push web -u me', 2, { ACME_ENV: 'prd' }],
    ['push web -u me --keep x', 2],
    ['push web -u me --rc keep.rc', 2],
    ['push web -u me -n --force', 2],
    ['push web --usr me --json', 2],
    ['--json', 2],
  ]) {
    it(`answers '${line}' alike ${Object.keys(env)}`, () => {
      const [native, program] = ['native.mjs', 'adopted.mjs'].map((file) =>
        box.node([file, ...line.split(' ').filter(Boolean)], { env }),
      );
      expect(program).to.eql(native);
      expect(program.status).to.equal(status);
    });
  }

  it('has that help before the parse too', () => {
    box.write('early.mjs', ADOPTED.replace('.parse()', '.help()'));
    expect(box.node(['early.mjs'])).to.eql(box.node(['native.mjs', '-h']));
  });
});

describe('the look of a program in a suite', () => {
  const settings = { suite: defineSuite({ name: 'acme', options: { 'team=s': 'Team' } }) };
  const define = (program) => {
    program.description('Do it').option('--top <n>', 'Rows', '7').allowExcessArguments(false);
    program.arguments('<file>').action(() => {});
  };

  for (const major of COMMANDERS.keys()) {
    it(`is the same on commander ${major}`, () => {
      const seen = (line, major) => {
        const { stdout, stderr, status } = adopted(define, line, { major, settings });
        return { stdout, stderr, status };
      };
      for (const line of ['-h', '', 'a b', 'a --top', 'a --tpo']) {
        expect(seen(line, major), line).to.eql(seen(line, 14));
      }
      expect(seen('-h', major).stdout).to.match(/^Do it\n[^]*--top N +Rows \(default: 7\)/);
    });
  }

  for (const major of COMMANDERS.keys()) {
    it(`lists its commands, and words a refused value, on commander ${major}`, () => {
      const own = (program, { Option }) =>
        program.command('go').addOption(new Option('--by <how>').choices(['air', 'sea']));
      const run = (line) => adopted(own, line, { major, settings });
      expect(run('').stderr).to.match(/^doit: missing command\n[^]*Commands:\n +go\n/);
      expect(run('')).to.include({ status: 2, code: 'commander.help' });
      expect(run('og').mistake).to.match(/^doit: unknown command 'og'/);
      expect(run('go --by car').mistake).to.match(/^doit: --by must be air or sea, but got 'car'/);
    });
  }

  it('keeps its usage() and addHelpText, each once', () => {
    const own = (program) => {
      define(program);
      program.usage('FILE [more]').addHelpText('before', 'Banner').addHelpText('after', 'Example');
    };
    const { stdout } = adopted(own, '-h', { settings });
    expect(stdout).to.match(/^Banner\nDo it\n\nUsage: doit FILE \[more\]\n[^]*\nExample\n$/);
    expect(stdout.match(/Banner|Example/g)).to.have.length(2);
  });

  it("keeps a command's description beside its summary", () => {
    const own = (program) => program.command('go').summary('Go').description('Reads *.js, *.ts');
    expect(adopted(own, 'go -h', { settings }).stdout).to.match(/^Go\n[^]*Reads \*\.js, \*\.ts/);
  });

  for (const [how, customise] of Object.entries({
    configureHelp: (program) => program.configureHelp({ sortOptions: true }),
    'a createHelp of its own': (program, { Help }) => (program.createHelp = () => new Help()),
    'a helpInformation of its own': (program) => {
      const original = program.helpInformation.bind(program);
      program.helpInformation = () => original();
    },
  })) {
    it(`stays commander's after ${how}`, () => {
      const own = (program, commander) => (define(program), customise(program, commander));
      expect(adopted(own, '-h', { settings }).stdout).to.match(
        /^Usage: doit[^]*--top <n> +Rows \(default: "7"\)[^]*Shared acme options/,
      );
      expect(adopted(own, '', { settings }).mistake).to.equal(
        "doit: missing required argument 'file'",
      );
    });
  }
});
