// Warns of what is read by the rules, but is out of date or may not do what its user expects.

import type { Context } from '../config/context.js';
import { deprecation, located, printable } from '../messages/wording.js';
import { flagOf, type Command } from '../model/model.js';
import type { Assignment } from '../parse/assignment.js';
import type { CommandLine } from '../parse/command-line.js';

export function warnOfCommandLine(
  lineage: readonly Command[],
  line: CommandLine,
  context: Context,
): void {
  lineage.forEach(({ path, deprecated }) => {
    if (deprecated) context.warn(`the command '${path.join(' ')}' is ${deprecation(deprecated)}`);
  });
  if (line.warnings) new Set(line.warnings).forEach((warning) => context.warn(warning));
  if (line.escaped.length > 0) warnOfPassedDashes(line, context);
}

/** Once for each name in each file, however many lines have it. */
export function warnOfFormerNames(assignments: readonly Assignment[], { warn }: Context): void {
  const seen = new Set<string>();
  for (const { formerName, origin, field } of assignments) {
    if (!formerName) continue;
    const place = `${formerName} ${origin.replace(/:\d+/, '')}`;
    if (seen.has(place)) continue;
    seen.add(place);
    if (origin === `$${formerName}`) warn(`${origin} has been renamed to $${field.details.env}`);
    else warn(located(origin, `${printable(formerName)} has been renamed to ${field.label}`));
  }
}

/** npm drops the -- of `npm run tool -- --dry-run`. pnpm passes it on, and so it ends the options. */
function warnOfPassedDashes({ command, escaped }: CommandLine, { env, warn }: Context): void {
  if (!env['npm_lifecycle_event'] || !env['npm_config_user_agent']?.startsWith('pnpm/')) return;
  const flags = command.options.flatMap(({ names }) =>
    names.flatMap((name) => [flagOf(name), `--no-${name}`]),
  );
  const lost = (command.dialect.permute ? escaped : escaped.slice(0, 1))
    .map((word) => word.replace(/(?<=^-[^-]).+|=.*/s, ''))
    .find((flag) => flags.includes(flag));
  if (lost) warn(`${lost} follows '--', so it is no option; with pnpm run, leave the '--' out`);
}
