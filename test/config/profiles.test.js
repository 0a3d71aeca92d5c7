import { expect } from 'chai';
import { defineSuite } from 'std-cli';
import { mistake, output, set } from '../support/parse.js';

const OPTIONS = ['url=s', 'top=i', 'tag=s@'];
const FORMATS = {
  'option lines':
    '--url local --top 3 --tag a\n[profile stg]\n--url stg --tag b\n[profile empty]\n[profile bad]\n--top x "',
  YAML: 'url: local\ntop: 3\ntag: a\n$profiles:\n  stg: {url: stg, tag: b}\n  empty:\n  bad: {top: x}',
};
const withFile = (text, more) => ({
  rc: { profiles: true },
  envPrefix: 'X',
  files: { '.doitrc': text },
  ...more,
});

describe('a profile', () => {
  for (const [format, text] of Object.entries(FORMATS)) {
    describe(`in ${format}`, () => {
      const PLAIN = { url: 'local', top: 3, tag: ['a'] };
      const STAGING = { url: 'stg', top: 3, tag: ['a', 'b'], profile: 'stg' };
      const read = (argv, env) => set(OPTIONS, argv, withFile(text, { env }));

      it('applies only when it is chosen', () => {
        expect(read('')).to.eql(PLAIN);
        expect(read('--profile stg')).to.eql(STAGING);
        expect(read('', { X_PROFILE: 'stg' })).to.eql(STAGING);
        expect(read('--no-profile', { X_PROFILE: 'stg' })).to.eql(PLAIN);
        expect(read('--profile empty', { X_PROFILE: 'stg' })).to.eql({
          ...PLAIN,
          profile: 'empty',
        });
        expect(mistake(OPTIONS, '--profile bad', withFile(text))).to.match(/^~\/.doitrc:\d/);
      });

      it('overrides variables only if it was typed, and never the command line', () => {
        expect(read('--profile stg', { X_URL: 'env' }).url).to.equal('stg');
        expect(read('', { X_URL: 'env', X_PROFILE: 'stg' }).url).to.equal('env');
        expect(read('--url typed --profile stg').url).to.equal('typed');
      });

      it('is named in each origin', () => {
        expect(output(OPTIONS, '--profile stg --show-config', withFile(text))).to.match(
          /--url +"stg" +~\/.doitrc:\d \[profile stg\]\n/,
        );
      });

      it('must be known', () => {
        expect(mistake(OPTIONS, '--profile stag', withFile(text))).to.match(
          /^unknown profile 'stag'.*: expected stg, empty or bad$/,
        );
        expect(mistake(OPTIONS, '', withFile(text, { env: { X_PROFILE: 'no' } }))).to.match(
          /^\$X_PROFILE: unknown profile 'no'.*--no-profile/,
        );
      });
    });
  }

  it('may be chosen in the plain part of a file, but not in a profile', () => {
    const text = '--profile a\n[profile a]\n--top 1\n[profile b]\n--profile a';
    expect(set(OPTIONS, '', withFile(text))).to.eql({ top: 1, profile: 'a' });
    expect(mistake(OPTIONS, '--profile b', withFile(text))).to.include(':5: a profile cannot');
    expect(mistake(OPTIONS, '', withFile('--profile $GONE'))).to.include('GONE is not set');
  });

  it('is unknown where no file is read', () => {
    expect(mistake(OPTIONS, '--no-rc --profile a', withFile('[profile a]'))).to.include(
      'no config file is read',
    );
  });

  it("spans the suite's file and the tool's, over the plain parts of both", () => {
    const using = defineSuite({ name: 'desk', options: OPTIONS, rc: { profiles: true } });
    const files = {
      '.deskrc': '--tag 1\n[profile p]\n--tag 3 --url suite',
      '.doitrc': 'tag: 2\nurl: local\n$profiles: {p: {tag: 4}}',
    };
    expect(set([], '--profile p', { using, files })).to.eql({
      tag: ['1', '2', '3', '4'],
      url: 'suite',
      profile: 'p',
    });
  });

  it("leaves a tool's own --profile its meaning", () => {
    expect(set(['profile=s'], '--profile cpu', withFile('[profile a]'))).to.eql({ profile: 'cpu' });
    const using = defineSuite({ name: 'desk', options: OPTIONS, rc: { profiles: true } });
    const files = { '.deskrc': '--profile a\n[profile a]\n--top 1' };
    expect(set(['profile=s'], '', { using, files })).to.eql({ top: 1 });
  });

  it('is no heading without the setting', () => {
    expect(mistake(OPTIONS, '', { files: { '.doitrc': '[profile a]' } })).to.include('stray word');
  });

  describe('of a tool with commands', () => {
    const commands = {
      up: { aliases: ['u'], options: ['wait=i'] },
      down: {},
      profile: { commands: { add: { options: ['force'] } } },
    };
    const rc = (text) => withFile(text, { commands });

    it('has parts for them, and is known by any of those', () => {
      const text = '[profile p: u]\n--wait 60\n[up]\n--wait 1\n[profile q: gone]';
      expect(set([], 'up --profile p', rc(text))).to.include({ wait: 60 });
      expect(set([], 'down --profile p', rc(text))).to.eql({ command: 'down', profile: 'p' });
      expect(mistake([], 'up --profile q', rc(text))).to.include(":5: unknown command 'gone'");
    });

    it('gives way to a command named profile', () => {
      const text = '[profile add]\n--force\n[profile add:]\n-v';
      expect(set([], 'profile add', rc(text))).to.eql({ command: 'profile add', force: true });
      expect(set([], 'down --profile add', rc(text))).to.include({ verbose: 1 });
    });

    it('is what a wrong heading or a misplaced option is pointed to', () => {
      expect(mistake([], 'up', rc('[staging]'))).to.include('write [profile staging]');
      expect(mistake([], '', withFile('[profile a b]'))).to.include('[profile NAME: COMMAND]');
      expect(mistake([], 'up --profile p', rc('[profile p]\n--wait 1'))).to.include(
        '[profile p: up]',
      );
    });
  });
});
