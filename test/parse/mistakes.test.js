import { expect } from 'chai';
import fc from 'fast-check';
import { z } from 'zod';
import { mistake, output, parse, seeded } from '../support/parse.js';

describe('a mistake', () => {
  it('shows the help only for a word of our own', () => {
    const configure = ['require_order'];
    expect(mistake(['top=i'], '--top x df -h', { configure })).to.include('--top must be');
    expect(output(['top=i'], '--top x -h', { configure })).to.include('Usage:');
    expect(mistake(['user=s'], '--user -h --bogus')).to.include('--bogus');
  });

  it('gets a hint at a negation only if it looks like one', () => {
    expect(mistake([], '--nope')).to.equal("unknown option '--nope'");
    expect(mistake([], '--noverbose')).to.include('did you mean --no-verbose?');
    expect(mistake(['color!'], '--nocolour')).to.include('--nocolor');
  });

  it('names the item that a schema refuses, and where it came from', () => {
    const options = {
      'cc=s@': { validate: z.array(z.email()) },
      'age=i%': { validate: z.record(z.string(), z.number().max(9, 'too old')) },
    };
    const files = { '.doitrc': '--cc a@example.com\n--cc oops' };
    expect(mistake(options, '--cc no', { files })).to.equal(
      "~/.doitrc:2: invalid value 'oops' for item 2 of --cc: Invalid email address (and 1 more)",
    );
    expect(mistake(options, '--age a=1 --age b=10')).to.equal(
      "invalid value 10 for the key 'b' of --age: too old",
    );
  });

  it("can be in the author's own words", () => {
    const options = { 'top=i': { min: 1, error: '{value} is no number of rows' } };
    for (const value of ['0', 'x']) {
      expect(mistake(options, ['--top', value])).to.equal(`--top: ${value} is no number of rows`);
    }
  });

  it('is short, and has no control characters, whatever was typed', () => {
    const refuse = (value) => {
      throw new Error(`no ${value}`);
    };
    const options = { 'top=i': '', 'name=s': { validate: refuse }, 'tag=s@': { validate: refuse } };
    const odd = fc.constantFrom('\x1b[2J', '\x9b', '\r', '\x07', '\u202e', 'x'.repeat(3000), '=');
    const start = fc.constantFrom('--top=', '--name=', '--tag=', '--zz', '-z', '');
    const property = fc.property(start, fc.string({ unit: odd, minLength: 1 }), (before, text) => {
      const message = mistake(options, [before + text], { args: {} });
      expect(message).to.match(/^[ -~]{1,1000}$/);
    });
    fc.assert(property, seeded(300));
  });
});

describe("the '--' that pnpm run passes on", () => {
  function warnings(argv, agent, settings) {
    const said = [];
    const env = { npm_config_user_agent: agent, npm_lifecycle_event: 'doit' };
    parse(['n|dry-run'], argv, { env, onWarning: (text) => said.push(text), ...settings });
    return said;
  }

  it('gets a warning where it turns an option into an argument', () => {
    expect(warnings('-- file --dry-run', 'pnpm/10.0.0')).to.eql([
      "--dry-run follows '--', so it is no option; with pnpm run, leave the '--' out",
    ]);
    expect(warnings('-- go -n', 'pnpm/10.0.0', { commands: { go: {} } })).to.have.length(1);
  });

  it('gets none otherwise', () => {
    expect(warnings('-- --dry-run', 'npm/11.0.0')).to.eql([]);
    expect(warnings('-- --other', 'pnpm/10.0.0')).to.eql([]);
    expect(warnings('-- sort -n', 'pnpm/10.0.0', { configure: ['require_order'] })).to.eql([]);
  });
});

describe("a command's option in front of the command", () => {
  const commands = { remote: { commands: { add: { options: ['f|force', 'token=s'] } } }, list: {} };

  it('is a mistake that says where it goes', () => {
    expect(mistake([], '-vf remote add', { commands })).to.equal(
      "unknown option '-f' here; put it after the command 'remote add'",
    );
    expect(mistake([], 'remote --token=abc add', { commands })).to.match(
      /^unknown option '--token' here/,
    );
    expect(mistake([], '--force list', { commands })).to.equal("unknown option '--force'");
  });
});
