import { expect } from 'chai';
import { z } from 'zod';
import { mistake, output, parse, set } from '../support/parse.js';

const rc = (text, more) => ({ files: { '.doitrc': text }, ...more });

describe('option details', () => {
  it('replace a default, and never add to it or change it', () => {
    const options = {
      'team=s@': { default: ['a'] },
      'define=s%': { default: { a: '1' } },
      'none=s@': { default: [] },
    };
    parse(options).team.push('z');
    expect(set(options)).to.eql({ team: ['a'], define: { a: '1' }, none: [] });
    expect(set(options, '--team b --define b=2')).to.eql({
      team: ['b'],
      define: { b: '2' },
      none: [],
    });
    expect(set(options, '--no-team', rc('--team b')).team).to.eql(['a']);
  });

  it('let any layer satisfy a required option', () => {
    const options = { 'user=s': { required: true, env: 'WHO' } };
    expect(mistake(options)).to.equal('missing required option --user (or set WHO)');
    expect(set(options, '', rc('--user a'))).to.eql({ user: 'a' });
    expect(set(options, '', { env: { WHO: 'b' } })).to.eql({ user: 'b' });
  });

  it('hold for every layer, and say where the value came from', () => {
    const options = {
      'top=i@': { min: 1, max: 9, env: 'TOP' },
      'format=s': { choices: ['table', 'json'] },
      'id=s': { pattern: /^\d+$/g },
    };
    expect(mistake(options, '--top 0')).to.equal('--top must be at least 1, but got 0');
    expect(mistake(options, '--top 1', rc('\n--top 10'))).to.equal(
      '~/.doitrc:2: --top must be at most 9, but got 10',
    );
    expect(mistake(options, '', { env: { TOP: '0' } })).to.equal(
      '$TOP: --top must be at least 1, but got 0',
    );
    expect(mistake(options, '', rc('#\nformat: jsno'))).to.equal(
      "~/.doitrc:2: --format must be table or json, but got 'jsno' (did you mean json?)",
    );
    expect(mistake(options, '--id x')).to.equal("--id must match /^\\d+$/g, but got 'x'");
    expect([set(options, '--id 1'), set(options, '--id 1')]).to.eql([{ id: '1' }, { id: '1' }]);
  });

  it('check paths', () => {
    const options = { 'in=s': { type: 'readable' }, 'out=s': { type: 'writable' } };
    const settings = { files: { here: '' } };
    expect(set(options, '--in here --out new', settings)).to.eql({ in: 'here', out: 'new' });
    expect(set(options, '--in - --out -', settings)).to.eql({ in: '-', out: '-' });
    expect(mistake(options, '--in gone', settings)).to.equal(
      "--in: cannot read 'gone': no such file or directory",
    );
    expect(mistake(options, '--out gone/new', settings)).to.include(
      "cannot write 'gone/new': no such",
    );
    expect(mistake(options, '--out here/new', settings)).to.include('not a directory');
  });

  it('validate with a function or a Standard Schema', () => {
    const options = {
      'url=s': { validate: (text) => new URL(text).port, default: 'http://a:1' },
      'kept=i': { validate: () => {} },
      'words=s': {
        validate: z
          .string()
          .min(3, 'too short')
          .transform((text) => text.split(',')),
      },
    };
    expect(set(options, '--kept 2 --words a,b')).to.eql({ url: '1', kept: 2, words: ['a', 'b'] });
    expect(mistake(options, '--url x')).to.equal("invalid value 'x' for --url: Invalid URL");
    expect(mistake(options, '', rc('--words a'))).to.equal(
      "~/.doitrc:1: invalid value 'a' for --words: too short",
    );
    expect(() => parse({ 'id=s': { validate: async () => 1 } }, '--id a')).to.throw('asynchronous');
  });

  it('take a boolean from validate as a verdict', () => {
    const options = { 'port=i': { validate: (port) => port > 0 } };
    expect(set(options, '--port 80')).to.eql({ port: 80 });
    expect(mistake(options, '--port -3')).to.equal('invalid value -3 for --port');
    expect(set({ plain: { validate: (on) => !on } }, '--plain')).to.eql({ plain: false });
  });

  it("withhold a validator's reason that quotes part of a secret", () => {
    const options = (validate) => ({ 'token=s': { secret: true, validate } });
    const argv = `--token ${'hunter2'.repeat(9)}`;
    expect(mistake(options(JSON.parse), argv)).to.equal('invalid value ******** for --token');
    expect(mistake(options(z.string().max(9, 'too long')), argv)).to.include('--token: too long');
  });

  it('warn of a deprecated option', () => {
    const warnings = [];
    const options = { old: { deprecated: 'use --new' }, unused: { deprecated: true } };
    parse(options, '', rc('--old', { onWarning: (text) => warnings.push(text) }));
    expect(warnings).to.eql(['~/.doitrc:1: --old is deprecated: use --new']);
  });

  it('hide an option from help and hints, and still take it', () => {
    const options = { magic: { hidden: true } };
    expect(
      output(options, '-h') + output(options, '-H') + mistake(options, '--magi'),
    ).not.to.include('magic');
    expect(set(options, '--magic')).to.eql({ magic: true });
  });

  describe('conflicts and requires', () => {
    const options = {
      json: { conflicts: 'table' },
      table: {},
      'user=s': { requires: ['password'] },
      'password=s': {},
    };

    it('refuse a conflict within one layer', () => {
      expect(mistake(options, '--table --json')).to.equal('--json cannot be used with --table');
      expect(mistake(options, '', rc('--json\n--table'))).to.equal(
        '~/.doitrc:1: --json cannot be used with --table (~/.doitrc:2)',
      );
    });

    it('let the stronger layer win, whichever option names the other', () => {
      expect(set(options, '--json', rc('--table'))).to.eql({ json: true });
      expect(set(options, '--table', rc('--json'))).to.eql({ table: true });
    });

    it('see no conflict with an option that is off', () => {
      expect(set(options, '--json --no-table')).to.eql({ json: true, table: false });
    });

    it('find a required companion in any layer', () => {
      expect(mistake(options, '--user a')).to.equal('--user needs --password too');
      expect(set(options, '--user a', rc('--password b'))).to.eql({ user: 'a', password: 'b' });
    });
  });

  describe('secret', () => {
    const secret = true;
    const fail = (text) => {
      throw new Error(`${text} is weak`);
    };
    const options = {
      'p|pin=i': { secret, env: 'PIN' },
      'token=s': { secret, default: 'hunter2' },
      'key=s': { secret, pattern: /^x/ },
      'word=s': { secret, validate: fail },
      'pair=s%': { secret },
    };

    it('is masked in every error', () => {
      const errors = [
        ...[
          '--pin hunter2',
          '-phunter2',
          '--key hunter2',
          '--word hunter2',
          '--pair hunter2',
          '--tokn=hunter2',
          '-zhunter2',
        ].map((argv) => mistake(options, argv)),
        ...[
          '--token a hunter2',
          '--token hunter2 b',
          'token = hunter2',
          'token=hunter2',
          '--token "hunter2',
          'token: [hunter2',
          'token: *hunter2',
          'token: !hunter2 a',
          '{"token": "hunter2" "pin": 1}',
          'pin: hunter2',
          '--token $hunter2',
        ].map((text) => mistake(options, '', rc(text))),
        mistake(options, '', { env: { PIN: 'hunter2' } }),
      ];
      for (const error of errors) expect(error).not.to.include('hunter2');
    });

    it('is masked in every document', () => {
      const requests = [
        '-h',
        '-H',
        '--show-config',
        ...['man', 'markdown', 'json', 'zsh'].map((format) => `--generate ${format}`),
      ];
      for (const request of requests) {
        expect(output(options, `--pair a=hunter2 ${request}`)).not.to.include('hunter2');
      }
    });
  });
});
