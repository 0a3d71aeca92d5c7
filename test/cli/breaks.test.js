import { readFileSync, rmSync } from 'node:fs';
import { expect } from 'chai';
import { output } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';
import { complaints, stdCli, tool } from '../support/std-cli.js';

const INCONSISTENCIES = /--allow (?:letter|type|help|preset):|^found/;

/** `run: true` stands for a handler. */
function interfaceOf(...declared) {
  const revive = (key, value) => (key === 'run' && value === true ? () => {} : value);
  const [options, settings] = JSON.parse(JSON.stringify(declared), revive);
  return output(options, '--generate json', { name: 't', ...settings });
}

/** What the check says of a tool named t that changed from one declaration to another. */
function breaks(before, now) {
  const box = sandbox({
    'site/reference/t.json': interfaceOf(...before),
    't.json': interfaceOf(...now),
  });
  const result = stdCli(box, 'check', 't.json', '--against', 'site');
  return complaints(result).filter((line) => !INCONSISTENCIES.test(line));
}
const names = (...change) =>
  breaks(...change).map((line) => /--allow (\S+)\]$/.exec(line)?.[1] ?? line);

describe('std-cli check --against', () => {
  it('finds each break of a result, once', () => {
    const before = { 'a=s': '', 'b=s': '', 'c=s': '', 'd:s': '' };
    const now = { 'b=i': '', 'c:s': '', 'd=s': '', 'e=s': '' };
    const change = (result) => names([[], { result: [before] }], [[], { result }]);
    expect(change([now])).to.eql(['gone:t:result:a', 'changed:t:result:b', 'changed:t:result:c']);
    expect([change(before), change(undefined)]).to.eql([['changed:t:result'], ['gone:t:result']]);
  });

  it('finds a stronger effect and a new confirmation, but not a first declaration', () => {
    const change = (old, effect) => names([[], { effect: old }], [[], { effect }]);
    expect(change('write', 'destructive')).to.eql(['changed:t:effect', 'required:t:confirmation']);
    expect(change('write', 'read')).to.eql([]);
    const json = { json: { help: 'JSON', role: 'json' } };
    expect(names([json], [[], { effect: 'write', result: { 'a=s': '' } }])).to.eql([]);
  });

  it('finds each break of an option', () => {
    const before = {
      'gone=s': {},
      'l|league|lg=s': { env: 'LEAGUE' },
      'format=s': { choices: ['a b', 'c'], default: 'c' },
      'top=i': { default: 10, min: 1 },
      'week=i': {},
      'name=s': {},
      'color!': {},
      'tag:s': {},
      'out=s': {},
    };
    const now = {
      'league=s': {},
      'format=s': { choices: ['c', 'd'], default: 'c' },
      'top=i': { default: 5, min: 2, max: 9 },
      'week=s': {},
      'name=s': { required: true, pattern: /x/, conflicts: 'top' },
      color: { requires: 'name' },
      'tag=s': { choices: ['x'] },
      'out=s': { type: 'writable' },
      'key=s': { required: true },
    };
    const source = tool(now).replace('"pattern":{}', 'pattern: /x/');
    const box = sandbox({ 't.mjs': tool(before) });
    stdCli(box, 'docs', 't.mjs', '--out', 'site');
    box.write('t.mjs', source);
    const result = stdCli(box, 'check', 't.mjs', '--against', 'site', '--allow', 'help');
    expect(result.status).to.equal(1);
    expect(complaints(result)).to.eql([
      't: --gone is gone [--allow gone:t:--gone]',
      't: --league is no longer set by the variable LEAGUE [--allow gone:t:--league:LEAGUE]',
      't: --league no longer answers to -l [--allow gone:t:--league:-l]',
      't: --league no longer answers to --lg [--allow gone:t:--league:--lg]',
      't: --format no longer takes "a b" [--allow gone:t:--format:a%20b]',
      't: --top changed its default from 10 to 5 [--allow changed:t:--top:default]',
      't: --top must now be at least 2 [--allow narrower:t:--top:min]',
      't: --top must now be at most 9 [--allow narrower:t:--top:max]',
      't: --week changed its type from integer to string [--allow changed:t:--week:type]',
      't: --name is now required [--allow required:t:--name]',
      't: --name must now be like /x/ [--allow narrower:t:--name:pattern]',
      't: --name now conflicts with --top [--allow narrower:t:--name:--top]',
      't: --color no longer answers to --nocolor [--allow gone:t:--color:--nocolor]',
      't: --color now needs --name too [--allow required:t:--color:--name]',
      't: --tag now takes only "x" [--allow narrower:t:--tag:choices]',
      't: --tag took 0 to 1 values, and now takes 1 [--allow changed:t:--tag:values]',
      't: --out must now be a writable file [--allow narrower:t:--out:path]',
      't: --key is new, and required [--allow required:t:--key]',
      'found 18 problems (9 allowed)',
    ]);
  });

  it('finds each break of a command or an argument, and an inherited one once', () => {
    const before = {
      list: { aliases: ['ls'], default: true },
      drop: {},
      copy: { args: { '<from>': {}, '[to]': {}, '[mode]': {} } },
      exec: { configure: ['require_order', 'pass_through'] },
      remote: {},
      any: {},
    };
    const now = {
      list: {},
      copy: { args: { '<source>': { type: 'integer' }, '<to>': {} } },
      exec: {},
      remote: { commands: { add: {} } },
      any: { args: { '<one>': {} } },
    };
    expect(names([['env=s'], { commands: before }], [[], { commands: now }])).to.eql([
      'gone:t:--env',
      'gone:t:ls',
      'changed:t:default',
      'gone:t:drop',
      'changed:t:copy:from:type',
      'required:t:copy:to',
      'gone:t:copy:mode',
      'changed:t:exec:order',
      'changed:t:exec:pass-through',
      'required:t:remote:command',
      'required:t:any:one',
      'narrower:t:any:arguments',
    ]);
  });

  it('finds an argument that has moved', () => {
    const taking = (...specs) => [
      [],
      { args: Object.fromEntries(specs.map((spec) => [spec, {}])) },
    ];
    expect(breaks(taking('<from>', '<to>'), taking('<to>', '<from>'))).to.eql([
      't: <from> was argument 1, and is now argument 2 [--allow changed:t:from:position]',
      't: <to> was argument 2, and is now argument 1 [--allow changed:t:to:position]',
    ]);
    expect(names(taking('[file]'), taking('[mode]', '[file]'))).to.eql(['changed:t:file:position']);
  });

  it('finds a lost abbreviation, and says what an option is called that lost its own name', () => {
    const before = { 'i|info': { abbreviate: true }, 'top|best=i': {} };
    expect(breaks([before], [['i|in|info', 'top=i']])).to.eql([
      't: --info no longer answers to --inf [--allow gone:t:--info:--inf]',
      't: --best is now --top [--allow gone:t:--best:--best]',
    ]);
    expect(breaks([['i|in|info']], [{ 'i|info': { abbreviate: true } }])).to.eql([]);
  });

  it('follows options through the tree of commands', () => {
    const shared = { 'env=s': { default: 'dev' }, 'down=s': {} };
    const before = { a: { options: { 'env=s': { default: 'qa' } } }, b: {} };
    const now = { a: { options: ['down=s'] }, b: { options: { 'env=s': { required: true } } } };
    expect(
      names([shared, { commands: before }], [{ 'env=s': shared['env=s'] }, { commands: now }]),
    ).to.eql([
      'gone:t:--down',
      'changed:t:a:--env:default',
      'required:t:b:--env',
      'changed:t:b:--env:default',
    ]);
  });

  it('finds config files that are no longer read, and an option that a standard one replaces', () => {
    expect(names([[]], [[], { rc: false }])).to.include.members(['gone:t:.trc', 'gone:t:--rc']);
    expect(names([['profile=s']], [[], { rc: { profiles: true } }])).to.eql(['gone:t:--profile']);
  });

  it("finds a change to a project's files, or to where a file's paths start", () => {
    const now = [{ 'out=s': { type: 'path' } }];
    expect(names([['out=s'], { rc: { project: true } }], now)).to.eql([
      'changed:t:project',
      'changed:t:--out:type',
    ]);
  });

  it('passes additions, renamings that keep the old name, and what moved up', () => {
    const before = {
      ls: { options: { 'top=i': { min: 1, max: 5 }, 'as=s': { choices: ['a'] }, 'up=s': {} } },
      get: { options: { 'id=s': { required: true }, dry: {} }, args: { '<name>': {} } },
    };
    const now = {
      list: {
        aliases: ['ls'],
        deprecated: true,
        options: { 't|top|limit=i': { min: 0 }, 'as=s': { choices: ['a', 'b'], env: 'AS' } },
      },
      get: {
        hidden: true,
        options: { 'id=s': {}, 'dry!': { default: false }, wet: { conflicts: 'dry' } },
        args: { '[names...]': {} },
      },
      put: { options: { 'key=s': { required: true } } },
    };
    expect(breaks([[], { commands: before }], [['up=s'], { commands: now }])).to.eql([]);
  });

  it('passes a tool whose work became its default command', () => {
    const work = { options: ['top=i'], args: { '<file>': {} } };
    const commands = { show: { ...work, default: true }, other: {} };
    expect(breaks([work.options, { args: work.args }], [[], { commands }])).to.eql([]);
  });

  it('passes a rename with formerly, but not with an alias where that loses a variable', () => {
    const prefixed = (options) => [options, { envPrefix: 'T' }];
    const before = prefixed({ 'zone=s': { secret: true }, 'fast!': {} });
    const renamed = prefixed({
      'region=s': { secret: true, formerly: ['zone'] },
      'quick!': { formerly: ['fast'] },
    });
    expect(breaks(before, renamed)).to.eql([]);
    expect(names(prefixed(['zone=s']), prefixed(['zone|region=s']))).to.eql([
      'gone:t:--zone:T_ZONE',
    ]);
    expect(names(renamed, prefixed({ ...renamed[0], 'region=s': { secret: true } }))).to.eql([
      'gone:t:--region:T_ZONE',
      'gone:t:--region:--zone',
    ]);
  });

  it('finds rc: false, stricter parsing, and what changes for durations and sizes', () => {
    const wait = { type: 'duration', default: '60s' };
    const before = {
      yes: {},
      'grace=s': {},
      'limit=s': { type: 'size' },
      'wait=s': { ...wait, min: '1s', max: '2h' },
      'pause=s': { ...wait, max: '90m' },
      'quota=s': { type: 'size', max: '1MiB' },
    };
    const now = {
      yes: { rc: false },
      'grace=s': { type: 'duration' },
      'limit=s': { type: 'duration' },
      'wait=s': { ...wait, min: '1500ms', max: '119m' },
      'pause=s': { ...wait, default: '1m', min: '0', max: '2h' },
      'quota=s': { type: 'size', max: '1MB' },
    };
    const commands = { one: {}, two: {} };
    expect(
      names(
        [before, { commands, configure: ['auto_abbrev', 'ignore_case'] }],
        [now, { commands, configure: ['strict_values'] }],
      ),
    ).to.eql([
      'narrower:t:strict-values',
      'narrower:t:abbreviations',
      'narrower:t:case',
      'gone:t:--yes:rc',
      'changed:t:--grace:type',
      'changed:t:--limit:type',
      'narrower:t:--wait:min',
      'narrower:t:--wait:max',
      'narrower:t:--quota:max',
    ]);
  });

  it('finds a new oneOf, unless every old command line obeys it', () => {
    const options = ['tag=s', 'sha=s', 'ref=s'];
    const group = (...members) => ({ oneOf: [members] });
    const commands = { one: {}, two: {} };
    expect(breaks([options, { commands }], [options, { commands, ...group('tag', 'sha') }])).to.eql(
      ['t: it now needs exactly one of --tag or --sha [--allow required:t:--tag:--sha]'],
    );
    const before = [options, group('tag', 'sha')];
    expect(names(before, [options, group('tag', 'sha', 'ref')])).to.have.length(1);
    expect(names(before, [options, group('tag', 'ref')])).to.have.length(1);
    expect(names(before, [[...options, 'new=s'], group('new', 'sha', 'tag')])).to.eql([]);
    expect(names([{ 'tag=s': { required: true } }], before)).to.eql([]);
    expect(
      names(
        [options, { commands: { one: group('tag', 'sha'), two: {} } }],
        [options, { commands, ...group('tag', 'sha') }],
      ),
    ).to.eql(['required:t:two:--tag:--sha']);
  });

  it('takes --no-color and --token-file for no break since release 0.2, and for no clash', () => {
    const secret = { help: 'Secret', secret: true };
    const get = { options: { 'key=s': secret, 'color!': 'Colour' } };
    const box = sandbox({
      'site/reference/vault.json': readFileSync(new URL('released/vault.json', import.meta.url)),
      'vault.mjs': tool(
        { 'token=s': secret, 'zone=s': 'Zone' },
        { envPrefix: 'VAULT', commands: { get } },
      ),
      'other.mjs': tool({ 'token-file': 'A flag', 'no-color=s': 'Odd' }),
    });
    const result = stdCli(box, 'check', 'vault.mjs', 'other.mjs', '--against', 'site');
    expect(result).to.include({ status: 0, stderr: '' });
  });

  it("lets a tool's own option and a new standard one take each other's place", () => {
    const own = { 'token=s': { secret: true }, 'token-file=s': { type: 'path' }, 'no-color': {} };
    expect(names([own], [{ 'token=s': { secret: true } }])).to.eql([]);
    expect(names([[]], [['color!']])).to.eql([]);
    expect(names([{ 'token=s': { secret: true } }], [['token=s']])).to.eql(['gone:t:--token-file']);
  });

  it('reads what release 0.1 wrote, and passes an option that moved to the suite', () => {
    const baseline = readFileSync(new URL('released/desk.json', import.meta.url));
    const source = (shared) => `import { defineSuite } from 'std-cli';
      defineSuite({ name: 'team', options: { '${shared}': 'User' } }).stdGetOptions({}, {
        commands: { show: { options: { 'top=i': { help: 'Rows', default: 3 } }, args: { '[name]': 'Name' } } },
      });`;
    const box = sandbox({ 'site/reference/desk.json': baseline, 'desk.mjs': source('u|user=s') });
    const check = () => stdCli(box, 'check', 'desk.mjs', '--against', 'site');
    expect(check()).to.include({ status: 0, stderr: '' });
    box.write('desk.mjs', source('user=s'));
    expect(complaints(check())[0]).to.include('desk: --user no longer answers to -u');
  });

  it('takes what release 0.1 did not record of a commander program for unchanged', () => {
    const box = sandbox({
      'site/reference/adopted.json': readFileSync(
        new URL('released/adopted.json', import.meta.url),
      ),
      'adopted.mjs': `import { Command } from 'commander'; import { standardize } from 'std-cli/commander';
        standardize(new Command('adopted').requiredOption('--key <k>', 'K').option('--as <a>', 'A', 'x')).parse();`,
    });
    expect(stdCli(box, 'check', 'adopted.mjs', '--against', 'site')).to.include({ status: 0 });
  });

  it('tells a tool that is new, one that was not named and one that is gone apart', () => {
    const box = sandbox({ 'a.mjs': tool([]), 'b.mjs': tool([]), 'c.mjs': tool([]) });
    stdCli(box, 'docs', 'a.mjs', 'b.mjs', '--out', 'site');
    const check = () => stdCli(box, 'check', 'a.mjs', 'c.mjs', '--against', 'site');
    const passed = check();
    expect(passed.status).to.equal(0);
    expect(passed.stdout).to.match(/c is new[^]*b was not named/);
    rmSync(box.path('b.mjs'));
    expect(complaints(check())[0]).to.match(/^the tool b is gone.*\[--allow gone:b\]$/);
  });

  it('refuses a folder with nothing to compare, and a damaged file', () => {
    const box = sandbox({ 'a.mjs': tool([]), 'old/reference/a.json': '{ "interfaceVersion": 1 }' });
    const check = (folder) => stdCli(box, 'check', 'a.mjs', '--against', folder);
    expect(check('nowhere'))
      .to.include({ status: 2 })
      .and.property('stderr')
      .include('has no reference/');
    expect(check('old'))
      .to.include({ status: 2 })
      .and.property('stderr')
      .include("a.json' is not an");
  });
});
