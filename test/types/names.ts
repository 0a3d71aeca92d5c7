// Names that the checks must let pass. Those that they refuse are in mistakes.ts.
import { configure, defineCommand, defineSuite, parseOptions } from 'std-cli';
import type { Options, ParseOptions, Suite } from 'std-cli';

const acme = defineSuite({
  name: 'acme',
  options: { 'e|env=s': '', 'n|dry-run': { conflicts: 'e' }, 'token=s': { secret: true } },
});

// Any name or key of an option or an argument, even one that is inferred late.
acme.parseOptions(
  { all: { conflicts: ['--env', '-n', 'dry_run', 'token-file', 'help', 'verbose', 'out-file'] } },
  {
    args: { '[out-file]': { requires: 'env', validate: (name) => name.trim() } },
    oneOf: [['all', 'out_file']],
  },
);

// A command that stands alone may name options that are known only where it is mounted.
const push = defineCommand({
  inherits: { 'tag=s': { conflicts: 'sha' } },
  options: { force: { requires: 'env' }, latest: '' },
  oneOf: [['tag', 'latest']],
  commands: { all: { options: { quick: { conflicts: 'dry-run' } } } },
});
acme.stdGetOptions({ 'tag=s': { conflicts: 'sha' }, 'sha=s': '' }, { commands: { push } });

// Where the compiler cannot know the options, or the names, it leaves them to the run.
declare const computed: Options;
declare const names: string[];
parseOptions(computed, { oneOf: [['tag', 'sha']] });
parseOptions(['tag=s'], { oneOf: [names] });
parseOptions({ all: { conflicts: names } });
const plain: Suite = acme;
const parse: ParseOptions = acme.parseOptions;
plain.stdGetOptions({ all: { conflicts: 'env' } });
parse({ all: { conflicts: 'env' } });

// A command may take a letter from its suite if that is allowed, or may have been by configure().
const commands = { find: { options: ['e|exact'] } } as const;
acme.parseOptions([], { configure: ['allow_preset_override'], commands });
configure('allow_preset_override');
acme.stdGetOptions([], { commands });
