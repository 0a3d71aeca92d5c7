import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import { mistake, output, parse, set } from '../support/parse.js';

describe('subcommands', () => {
  const commands = {
    create: { summary: 'Make one', options: ['f|force'], args: { '<folder>': 'What' } },
    list: { options: ['f|format=s'] },
    remote: { options: ['timeout=i'], commands: { add: { options: ['name=s'] } } },
  };
  const options = ['s|store=s'];
  const withFile = (text) => ({ commands, files: { '.doitrc': text } });

  it("take the tool's options before and after their name", () => {
    expect(set(options, '-v -s a create -fv x', { commands })).to.eql({
      command: 'create',
      store: 'a',
      force: true,
      folder: 'x',
      verbose: 2,
    });
    expect(set(options, '-s list remote --timeout 1 add -s b --name n', { commands })).to.eql({
      command: 'remote add',
      store: 'b',
      timeout: 1,
      name: 'n',
    });
    expect(set(options, '-- create -f', { commands })).to.eql({ command: 'create', folder: '-f' });
  });

  it('call their handler, and give a promise of its end', async () => {
    const seen = [];
    const run = async ({ store }) => seen.push(await sleep(1, store));
    await parse(options, 'go -s a', { commands: { go: { run } } }).handled;
    expect(seen).to.eql(['a']);
  });

  it('name a missing or mistyped command', () => {
    expect(mistake(options, '', { commands })).to.equal(
      'missing command: expected create, list or remote',
    );
    expect(mistake(options, 'remote', { commands })).to.equal('missing command: expected add');
    expect(mistake(options, 'craete', { commands })).to.equal(
      "unknown command 'craete' (did you mean create?)",
    );
    expect(mistake(options, 'constructor', { commands })).to.include('unknown command');
  });

  it('have help of their own', () => {
    const help = output(options, 'create -h', { commands });
    expect(help).to.match(/^Make one\n\nUsage: doit create \[options\] <folder>\n/);
    expect(help).to.match(/Options:\n {2}-f, --force\n\nGlobal options: --store\n/);
    expect(output(options, 'help create', { commands })).to.equal(help);
    expect(output(options, '-h create', { commands })).to.equal(help);
    expect(output(options, '-h', { commands })).to.match(/Commands:\n {2}create +Make one\n/);
  });

  const files = {
    lines:
      '-s all\n[list]\n-f json -s mine\n[remote]\n--timeout 5\n[ remote  add ] # note\n--name n\n',
    YAML: 'list:\n  format: json\n  store: mine\nstore: all\nremote:\n  timeout: 5\n  add: { name: n }\ncreate:\n',
  };
  for (const [kind, text] of Object.entries(files)) {
    it(`read their own part of a file of ${kind}`, () => {
      expect(set(options, 'list', withFile(text))).to.eql({
        command: 'list',
        format: 'json',
        store: 'mine',
      });
      expect(set(options, 'create x', withFile(text))).to.eql({
        command: 'create',
        folder: 'x',
        store: 'all',
      });
      expect(set(options, 'remote add', withFile(text))).to.eql({
        command: 'remote add',
        store: 'all',
        timeout: 5,
        name: 'n',
      });
    });
  }

  it('say where in a file their options belong', () => {
    expect(mistake(options, 'list', withFile('--force'))).to.equal(
      '~/.doitrc:1: --force belongs to a command; put it below a line [create]',
    );
    expect(mistake(options, 'list', withFile('\n[lsit]'))).to.equal(
      "~/.doitrc:2: unknown command 'lsit' (did you mean [list]?)",
    );
    expect(mistake(options, 'list', withFile('[list]\n-f\n[list]\njson'))).to.include(
      ':2: --format needs a value',
    );
  });

  it('cannot reuse a name from above, or a key of the result', () => {
    expect(() => parse(['force'], 'create', { commands })).to.throw('--force is used twice');
    expect(() => parse(['command=s'], 'list', { commands })).to.throw(
      'already has the key command',
    );
  });
});
