import { expect } from 'chai';
import { shellBox, shellScript } from '../support/shell-tools.js';
import { complaints, stdCli, tool } from '../support/std-cli.js';

const suite = (options = {}, more = '') => `import { defineSuite } from 'std-cli';
  import { outputOptions } from 'std-cli/script';
  export const acme = defineSuite({
    name: 'acme',
    configure: ['strict_values', 'strict_args'],
    options: { 'url=s': 'Server', ...outputOptions, ...${JSON.stringify(options)} },
    ${more}
  });`;
const member = (...declared) =>
  tool(...declared).replace(/^.*?; /, "import { acme } from './suite.mjs'; acme.");
const READS = { effect: 'read', run: true };

const namesIn = ({ stderr }) => [...stderr.matchAll(/\[--allow (.*)\]/g)].map(([, name]) => name);

describe('std-cli check --suite', () => {
  it('finds what breaks each rule, and waives it as usual', () => {
    const box = shellBox({
      'suite.mjs': suite(),
      'outside.mjs': tool(
        { 'api-token=s': 'T', 'passwords=s@': 'P', force: 'F', 'max-tokens=i': 'M' },
        READS,
      ),
      'lax.mjs': member([], {
        commands: { go: { ...READS, configure: ['no_strict_args'] }, idle: { run: true } },
      }),
      'twin/outside.mjs': tool([], READS),
      prose: shellScript('suite: ./suite.mjs\neffect: read'),
      'good.mjs': member(
        { 'token=s': { help: 'T', secret: true }, force: { help: 'F', rc: false } },
        READS,
      ),
    });
    const tools = ['outside.mjs', 'lax.mjs', 'twin/outside.mjs', 'prose', 'good.mjs'];
    const result = stdCli(box, 'check', '--suite', 'suite.mjs', ...tools);
    expect(result.status).to.equal(1);
    expect([...new Set(namesIn(result))]).to.eql([
      'member:outside',
      'secret:outside:--api-token',
      'secret:outside:--passwords',
      'safety:outside:--force',
      'member:lax:go:strict_args',
      'effect:lax:idle',
      'result:prose',
      'name:outside',
    ]);

    const waived = stdCli(box, 'check', '--suite=suite.mjs', 'prose', '--allow', 'result:prose');
    expect(waived).to.include({ status: 0, stderr: '' });
    const twins = stdCli(box, 'check', 'outside.mjs', 'twin/outside.mjs');
    expect([twins.status, ...complaints(twins)]).to.eql([
      0,
      'warning: 2 tools are named outside, and so share one rc file',
    ]);
  });

  it('tries a changed suite against saved interfaces, and prints the findings as a result', () => {
    const box = shellBox({
      'suite.mjs': suite(),
      'a.mjs': member({ 'r|region=s': 'Where' }, READS),
      'b.mjs': member([], { effect: 'read' }),
    });
    for (const name of ['a', 'b']) {
      box.write(`saved/${name}.json`, box.node([`${name}.mjs`, '--generate', 'json']).stdout);
      box.write(`${name}.mjs`, 'throw new Error("it was run")');
    }
    const check = (...args) => stdCli(box, 'check', '--suite', 'suite.mjs', '--json', ...args);
    expect(check('saved')).to.include({ status: 0, stdout: '[]\n' });

    box.write('suite.mjs', suite({ 'r|retries=i': 'How often' }, 'before: async () => {}'));
    const { status, stdout } = check('saved/a.json', 'saved/b.json');
    expect(status).to.equal(1);
    expect(JSON.parse(stdout)).to.eql([
      {
        rule: 'hooks',
        name: 'hooks:b',
        message:
          'b: it has no handler to wait for an asynchronous hook, so it cannot run; put its work in run',
      },
      {
        rule: 'clash',
        name: 'clash:a:--region',
        message: "a: 'r|region=s' collides with the suite's 'r|retries=i'",
      },
    ]);
  });

  it('refuses a saved interface that is damaged', () => {
    const box = shellBox({ 'a.json': '{ "interfaceVersion": 1 }' });
    expect(stdCli(box, 'check', 'a.json').stderr).to.include("'a.json' is not an interface");
  });

  it('refuses a folder with no interface, unless a command has its name', () => {
    const box = shellBox({
      'src/a.mjs': '',
      'prune/data.json': '{}',
      'bin/prune': shellScript('summary: Prune'),
    });
    expect(stdCli(box, 'check', 'src').stderr).to.include("'src' is a folder with no saved");
    expect(stdCli(box, 'check', 'prune')).to.include({ status: 0, stderr: '' });
  });

  it('does not run a tool that is given as the suite', () => {
    const box = shellBox({ 'a.mjs': '#!/usr/bin/env node\nconsole.log("ran")' });
    const { status, stdout, stderr } = stdCli(box, 'check', '--suite', 'a.mjs', 'a.mjs');
    expect([status, stdout]).to.eql([2, '']);
    expect(stderr).to.include('that is a tool');
  });
});

describe('std-cli check, with no tool named', () => {
  it('takes the bin of the nearest package.json, and finds a tool that a hook stops', () => {
    const box = shellBox({ 'suite.mjs': suite({}, 'before: async () => {}'), 'a.mjs': member([]) });
    expect(stdCli(box, 'check')).to.include({ status: 2 });
    box.write('package.json', '{ "bin": { "a": "a.mjs" } }');
    expect(namesIn(stdCli(box, 'check'))).to.eql(['hooks:a']);
  });

  it("says which of the suite's tools that leaves out", () => {
    const box = shellBox({
      'suite.mjs': suite({}, "tools: ['far']"),
      'a.mjs': member([], READS),
      'package.json': '{ "bin": "a.mjs", "name": "a" }',
    });
    expect(complaints(stdCli(box, 'check', '--suite', 'suite.mjs'))).to.eql([
      'warning: far is not checked; name it, or its saved interface',
    ]);
  });
});
