// Whatever an agent gives arrives as that same value, or else the call is refused.

import { expect } from 'chai';
import fc from 'fast-check';
import { AWKWARD } from '../support/awkward.js';
import { connect } from '../support/mcp.js';
import { seeded } from '../support/parse.js';
import { STD_CLI } from '../support/sandbox.js';
import { shellBox, shellScript } from '../support/shell-tools.js';

const OPTIONS = { 'text=s': '', 'maybe:s': '', 'tag=s@': '', 'ratio=f': '', 'all!': '' };
const ARGS = { '<first>': '', '[rest...]': '' };
const PRINT = `const print = (first, rest, { text, maybe, tag = [], ratio, all }) =>
  console.log(JSON.stringify({ text, maybe, tag, ratio, all, first, rest }));`;

const FILES = {
  'native.mjs': `import { stdGetOptions } from 'std-cli'; ${PRINT}
    stdGetOptions([], { configure: ['strict_values'], commands: { other: { effect: 'read', options: { 'tag=s@': { default: ['a'] } } }, echo: {
      effect: 'read', options: ${JSON.stringify(OPTIONS)}, args: ${JSON.stringify(ARGS)},
      run: (values) => print(values.first, values.rest, values),
    } } });`,
  'adopted.mjs': `import { Command } from 'commander'; import { standardize } from 'std-cli/commander'; ${PRINT}
    const program = new Command('adopted').option('--text <text>');
    program.command('echo <first> [rest...]')
      .option('--maybe [text]').option('--tag <text...>').option('--ratio <number>', '', Number)
      .option('--all').option('--no-all')
      .action((first, rest, own) => print(first, rest, { ...program.opts(), ...own }));
    standardize(program, { configure: ['strict_values'], commands: { echo: { effect: 'read' } } }).parse();`,
  'print.mjs': `${PRINT}
    const [given, text, maybe, ratio, all, first, count, ...more] = process.argv.slice(2);
    const values = Object.entries({ text, maybe, ratio: Number(ratio), all: all !== '' });
    const tag = more.splice(0, count);
    print(first, more, { tag, ...Object.fromEntries(values.filter(([name]) => given.includes(name))) });`,
  shell: shellScript(
    `commands:\n  echo: ${JSON.stringify({ effect: 'read', options: OPTIONS, args: ARGS })}`,
    `given=$(for name in text maybe ratio all; do if opt_given $name; then echo $name; fi; done)
    node print.mjs "$given" "$opt_text" "$opt_maybe" "$opt_ratio" "$opt_all" "$opt_first" \\
      "\${#opt_tag[@]}" "\${opt_tag[@]}" "\${opt_rest[@]}"`,
  ),
};

const word = fc.oneof(
  fc.constantFrom(
    '--',
    '-',
    '',
    '-h',
    '--help',
    '--all',
    '--no-all',
    '--yes',
    '--rc=x',
    '-5',
    '+x',
  ),
  fc.constantFrom('echo', 'other', 'help', '@file', '~', ' a\n', 'a=b,c', AWKWARD),
  fc.string({ unit: 'binary' }).filter((text) => !text.includes('\0')),
);
const inputs = fc.record(
  {
    text: word,
    maybe: word,
    tag: fc.array(word, { maxLength: 3 }),
    ratio: fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0),
    all: fc.boolean(),
    first: word,
    rest: fc.array(word, { maxLength: 3 }),
  },
  { requiredKeys: ['first'] },
);

describe('an input of an MCP call', () => {
  let agent;
  before(async () => {
    agent = await connect(shellBox(FILES), [STD_CLI, 'mcp', 'native.mjs', 'adopted.mjs', 'shell']);
  });
  after(() => agent.close());

  it('arrives as that same value, in each kind of tool', async () => {
    const property = fc.asyncProperty(inputs, async (given) => {
      const calls = [
        agent.call('native_echo', given),
        agent.call('shell_echo', given),
        agent.call('adopted_echo', { ...given, ratio: given.ratio?.toString() }),
      ];
      for (const { text } of await Promise.all(calls)) {
        expect(text).to.match(/^\{/, text);
        expect(JSON.parse(text)).to.eql({ tag: [], rest: [], ...given });
      }
    });
    await fc.assert(property, seeded(8));
  });

  it('is refused where no command line can carry it', async () => {
    expect((await agent.call('native_other', { tag: [] })).text).to.include(
      'its default would apply',
    );
    const { failed, text } = await agent.call('native_echo', { first: 'a\0b' });
    expect([failed, text]).to.eql([
      true,
      "this tool's syntax cannot carry that first: a command line cannot hold a NUL or half a character",
    ]);
  });
});
