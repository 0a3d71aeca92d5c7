// `std-cli new`: writes a starter tool.

import { defineCommand } from 'std-cli';
import { stringOf } from '../perl/values/quoting.js';
import { EVAL_LINE } from './getopt/comment.js';
import { force, toolFile, writeTool } from './tool-file.js';

export const starter = defineCommand({
  summary: 'Write a starter tool',
  manual: `
    It writes *name*.mjs, which runs at once wherever std-cli is installed. A name that ends in .ts,
    .mts, .js or .mjs is used as it is, and one that ends in .sh, .bash or .zsh gives a shell script.

    # EXAMPLES

        std-cli new greet -d "Say hello"
        std-cli new prune.sh
  `,
  options: {
    'd|description=s': { help: 'What the tool does, in one line', default: 'Greet someone' },
    ...force,
  },
  args: { '<name>': 'The name of the tool, or the path of its file' },
  run({ name, description, force = false }) {
    const file = toolFile(name);
    writeTool(file, (file.shell ? shellSource : nodeSource)(file.name, description), force);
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
import { mutter, scriptOptions } from 'std-cli/script';

const opts = stdGetOptions(
  {
    'g|greeting=s': { help: 'The word to greet with', default: 'Hello' },
    ...scriptOptions,
  },
  {
    summary: ${stringOf(description)},
    args: { '[name]': { help: 'Whom to greet', default: 'world' } },
    configure: ['strict_values'],
  },
);

mutter('the options are', opts);
console.log(\`\${opts.greeting}, \${opts.name}!\`);
`;
}

/** The description stays on one line of the comment, so nothing in it can become code. */
function shellSource(name: string, description: string): string {
  const isPlain = /^[A-Z][\w ,.'()-]*[\w.)]$/.test(description);
  return `# std-cli:
#   summary: ${isPlain ? description : JSON.stringify(description)}
#   configure: [strict_values]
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
${EVAL_LINE}

printf '%s, %s%s\\n' "$opt_greeting" "$opt_name" "\${opt_loud:+!}"
`;
}
