import { expect } from 'chai';
import { mistake, output, set } from '../support/parse.js';
import { toolBox } from '../support/sandbox.js';
import { withWarnings } from '../support/warnings.js';

const TOKEN = { 'token=s': { secret: true, env: 'API_TOKEN' } };
const files = { tok: 't-123456\n' };

describe("a secret's file", () => {
  it('gives the value, from the command line, a variable or a config file', () => {
    const expected = { token: 't-123456' };
    expect(set(TOKEN, '--token-file tok', { files })).to.eql(expected);
    expect(set(TOKEN, '', { files, env: { API_TOKEN_FILE: '~/tok' } })).to.eql(expected);
    const beside = { '.config/doit/config': '--token-file key', '.config/doit/key': 't-123456' };
    expect(set(TOKEN, '', { files: beside })).to.eql(expected);
  });

  it('has the precedence of its own layer, and is read only if it is used', () => {
    const broken = { ...files, '.doitrc': '--token-file nowhere' };
    expect(set(TOKEN, '--token typed', { files: broken })).to.eql({ token: 'typed' });
    expect(set(TOKEN, '--no-token-file', { files: broken })).to.eql({});
    expect(set(TOKEN, '--token-file tok', { files, env: { API_TOKEN: 'set' } })).to.eql({
      token: 't-123456',
    });
    expect(output(TOKEN, '--show-config', { files: broken })).to.include('--token');
    expect(mistake(TOKEN, '', { files: broken })).to.equal(
      "~/.doitrc:1: cannot read --token from '~/nowhere': no such file or directory",
    );
  });

  it('gives way to the plain variable, with a warning', () => {
    const env = { API_TOKEN: 'plain-one', API_TOKEN_FILE: 'nowhere' };
    expect(withWarnings(set, TOKEN, '', { env })).to.eql({
      result: { token: 'plain-one' },
      warnings: ['$API_TOKEN_FILE is ignored, because $API_TOKEN is set too'],
    });
  });

  it('loses a BOM and the last line end, and nothing else', () => {
    const read = (tok) => set(TOKEN, '--token-file tok', { files: { tok } }).token;
    expect(read('\ufeffabc\r\n')).to.equal('abc');
    expect(read(' a\r\nb \n\n')).to.equal(' a\r\nb \n');
    expect(read(Buffer.from('\ufeffabç\r\n', 'utf16le'))).to.equal('abç');
  });

  it('is named in an error, and its content is not', () => {
    const read = (tok, options = TOKEN) => mistake(options, '--token-file tok', { files: { tok } });
    expect(read('\n')).to.equal("cannot read --token from '~/tok': it is empty");
    expect(read(Buffer.from([0x61, 0xe9]))).to.include('it is not UTF-8 text');
    expect(read('hunter2', { 'token=i': { secret: true } })).to.equal(
      '~/tok: --token must be an integer, but got ********',
    );
    expect(read('hunter2', { 'token=s': { secret: true, pattern: /^t-/ } })).to.equal(
      '~/tok: --token must match /^t-/, but got ********',
    );
    expect(mistake(TOKEN, '--token-file /dev/zero')).to.include('it holds more than 1 MiB');
  });

  it('adds to a list or a map, and meets required and oneOf', () => {
    const pairs = { files: { a: 'x=1\n', b: 'y=2\n' } };
    const typed = '--key-file a --key-file b';
    expect(set({ 'key=s@': { secret: true, required: true } }, typed, pairs)).to.eql({
      key: ['x=1', 'y=2'],
    });
    expect(set({ 'key=i%': { secret: true } }, typed, pairs)).to.eql({ key: { x: 1, y: 2 } });
    const oneOf = [['token', 'guest']];
    expect(set({ ...TOKEN, guest: {} }, '--token-file tok', { files, oneOf })).to.eql({
      token: 't-123456',
    });
  });

  it('takes nothing from a tool', () => {
    expect(set({ ...TOKEN, 'token-file=s': {} }, '--token-file x')).to.eql({ token_file: 'x' });
    expect(set(TOKEN, 'x', { args: { '<token-file>': {} } })).to.eql({ token_file: 'x' });
    const env = { API_TOKEN_FILE: 'x' };
    expect(set({ ...TOKEN, 'from=s': { env: 'API_TOKEN_FILE' } }, '', { env })).to.eql({
      from: 'x',
    });
    const longer = { ...TOKEN, 'token-filename=s': {} };
    expect(set(longer, '--token-file x', { configure: ['auto_abbrev'] })).to.eql({
      token_filename: 'x',
    });
    expect(set(TOKEN, '--token-file x', { configure: ['pass_through'] })).to.eql({
      _: ['--token-file', 'x'],
    });
    const commands = { go: { options: ['token-file=s'] } };
    expect(set(TOKEN, 'go --token-file x', { commands })).to.eql({
      token_file: 'x',
      command: 'go',
    });
  });

  it('may be stdin or a pipe, and what it holds is masked', () => {
    const box = toolBox(`const { token } = cli.stdGetOptions(${JSON.stringify(TOKEN)});
      process.stdin;
      script.say(token.length + ' ' + token);`);
    const expected = { status: 0, stdout: 'doit: 8 ********\n', stderr: '' };
    expect(box.run(['--token-file', '-'], { input: 't-123456\n' })).to.eql(expected);
    expect(box.shell('node doit.mjs --token-file <(echo t-123456)')).to.eql(expected);
  });
});
