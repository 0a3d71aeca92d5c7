// Gives each secret option `--token` the standard option `--token-file`, and its variable a twin.

import { keyOf, parseOptionSpec } from './grammar.js';
import { takesValue, type Field, type Option } from './model.js';

/** It gives way to an option or an argument of its name, and its variable to any other of that name. */
export function withSecretFiles(
  options: readonly Option[],
  named: readonly Field[] = [],
): readonly Option[] {
  const secrets = options.filter((option) => option.details.secret && takesValue(option));
  if (secrets.length === 0) return options;

  const fields = [...options, ...named];
  // Config files take a name in any style, so `token_file` and `tokenFile` count as taken too.
  const names = fields
    .flatMap((field) =>
      [(field as Option).names ?? field.name, field.details.formerly ?? []].flat(),
    )
    .map((name) => keyOf(name, 'camel'));
  const variables = fields.flatMap(({ details }) => [details.env, ...(details.formerEnv ?? [])]);
  const freeName = (name: string): string[] =>
    name.length === 1 || names.includes(keyOf(`${name}-file`, 'camel')) ? [] : [`${name}-file`];
  const freeVariable = (name: string | false | undefined): string[] =>
    !name || variables.includes(`${name}_FILE`) ? [] : [`${name}_FILE`];

  const files = secrets.flatMap(({ spec, name, label, shape, details }) =>
    freeName(name).map((own): Option => ({
      ...parseOptionSpec(`${own}=s${shape === 'single' ? '' : '@'}`),
      owner: 'standard',
      details: {
        help: `Read ${label} from this file, or from stdin for -`,
        placeholder: 'FILE',
        type: 'path',
        fileOf: spec,
        env: freeVariable(details.env)[0] ?? false,
        ...(details.formerly && { formerly: details.formerly.flatMap(freeName) }),
        ...(details.formerEnv && { formerEnv: details.formerEnv.flatMap(freeVariable) }),
        ...(details.rc === false && { rc: false }),
        ...(details.hidden && { hidden: true }),
      },
    })),
  );
  return [...options, ...files];
}
