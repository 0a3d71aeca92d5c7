// `std-cli new`: writes a starter tool.

import { defineCommand, UsageError } from 'std-cli';
import { stringOf } from '../perl/values/quoting.js';
import { evalLine, type Shell } from './getopt/source.js';
import { writeSuite } from './new-suite.js';
import { force, toolFile, writeTool } from './tool-file.js';

export const starter = defineCommand({
  summary: 'Write a starter tool, or a whole suite',
  manual: `
    It writes *name*.mjs, which runs at once wherever std-cli is installed. A name that ends in .ts,
    .mts, .js or .mjs is used as it is, and one that ends in .sh, .bash or .zsh gives a shell script.
    With \`--suite\` it writes the folder *name*, a package with a suite, two tools and their tests.

    # EXAMPLES

        std-cli new greet -d "Say hello"
        std-cli new prune.sh
        std-cli new acme --suite
  `,
  options: {
    'd|description=s': { help: 'What the tool does, in one line', default: 'Greet someone' },
    posix: 'Write the shell script for any POSIX shell, and not for bash',
    suite: { help: 'Write a package with a whole suite', conflicts: ['posix', 'description'] },
    ...force,
  },
  args: { '<name>': 'The name of the tool, or the path of its file' },
  effect: 'write',
  run({ name, description, posix, suite, force = false }) {
    if (suite) return writeSuite(name, force);
    const file = toolFile(name);
    if (posix && !file.path.endsWith('.sh')) {
      throw new UsageError('--posix needs a name that ends in .sh');
    }
    const shell = posix ? 'sh' : file.shell;
    const source = shell
      ? shellSource(file.name, description, shell)
      : nodeSource(file.name, description);
    writeTool({ ...file, shell }, source, force);
  },
});

/** The description stands only in a string literal, where nothing in it can become code. */
function nodeSource(name: string, description: string): string {
  return `/**
 * @manual
 *
 * # DESCRIPTION
 *
 * Say here what **${name}** is for. The options, files and variables are added for you.
 *
 * # EXAMPLES
 *
 *     ${name} --greeting Hi Ada
 */
import { stdGetOptions } from 'std-cli';

stdGetOptions(
  { 'g|greeting=s': { help: 'The word to greet with', default: 'Hello' } },
  {
    summary: ${stringOf(description)},
    args: { '[name]': { help: 'Whom to greet', default: 'world' } },
    configure: ['strict_values', 'strict_args'],
    effect: 'read',
    run(opts) {
      console.log(\`\${opts.greeting}, \${opts.name}!\`);
    },
  },
);
`;
}

/** The description stays on one line of the comment, so nothing in it can become code. */
function shellSource(name: string, description: string, shell: Shell): string {
  const isPlain = /^[A-Z][\w ,.'()-]*[\w.)]$/.test(description);
  return `# std-cli:
#   name: ${name}
#   summary: ${isPlain ? description : JSON.stringify(description)}
#   configure: [strict_values, strict_args]
#   effect: read
#   options:
#     g|greeting=s: { help: The word to greet with, default: Hello }
#     loud: Add an exclamation mark
#   args:
#     '[name]': { help: Whom to greet, default: world }
#   manual: |
#     # DESCRIPTION
#
#     Say here what **${name}** is for. The options, files and variables are added for you.
#
#     # EXAMPLES
#
#         ${name} --greeting Hi Ada

# shellcheck disable=SC2154 # The eval sets the opt_ variables.
set -eu
${evalLine(shell)}

printf '%s, %s%s\\n' "$opt_greeting" "$opt_name" "\${opt_loud:+!}"
`;
}
