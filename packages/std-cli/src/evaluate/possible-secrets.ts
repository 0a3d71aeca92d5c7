// Finds what may be a secret in text that could not be parsed: whatever follows a secret's name.

import { variable, type Context } from '../config/context.js';
import { masked } from '../messages/mask-secrets.js';
import { fieldsOf, namesWithFormer, takesValue } from '../model/model.js';
import { usableCommands } from '../model/tree.js';
import type { Command, Field } from '../model/model.js';
import type { CommandLine } from '../parse/command-line.js';

/** In `--tokens`, the `s` is a typo, but what is glued to the name at this length is a value. */
const SHORTEST_GLUED = 6;
const VALUE_IN_FILE = String.raw`"((?:[^"\\\n]|\\.)*)"|'([^'\n]*)'|(\S+)`;

export function maskPossibleSecrets(
  text: string,
  line: CommandLine,
  { texts, env }: Context,
): string {
  const fields = secretFields(line.command, line.mistake !== undefined);
  const variables = fields.flatMap(
    ({ details }) => (details.env && variable(env, details.env)) || [],
  );
  const inFiles = [...new Set(texts)].flatMap((file) => {
    const attached = file.replace(/["']/g, '').match(/(?<!\S)-(?:\w\S{6,}|-[\w-]+=[^\s$]\S*)/g);
    const words = { ...line, argv: attached ?? [] };
    return [...possibleSecretsInFile(file, fields), ...possibleSecretsInWords(words, fields)];
  });
  return masked(text, [...possibleSecretsInWords(line, fields), ...variables, ...inFiles]);
}

export function possibleSecretsInWords(
  { argv, command }: CommandLine,
  fields = secretFields(command, false),
): string[] {
  const known = command.options.flatMap(namesWithFormer);
  const flags = command.options.flatMap((option) => (takesValue(option) ? [] : option.names));
  const bundle = flags.filter((name) => /^\w$/.test(name)).join('');
  return fields.flatMap(namesWithFormer).flatMap((name) => {
    const pattern =
      name.length === 1
        ? new RegExp(`^(-)[${bundle}]*${patternOf(name)}([=:\\s]*)(.*)`, 's')
        : new RegExp(`^(-*)${patternOf(name)}([^-\\w]*)(.*)`, 'is');
    return argv.flatMap((word, at) => {
      const [, start, attached = ''] = /^--([^=]+)=(.*)/s.exec(word) ?? [];
      if (start && name.startsWith(start) && !known.includes(start)) return attached;
      const [, dashes, mark, value = ''] = pattern.exec(word) ?? [];
      if (dashes === undefined || (!dashes && !mark)) return [];
      if (value === '') return argv[at + (argv[at + 1] === '=' ? 2 : 1)] ?? [];
      // The marks may be the start of the value, as in --token=$x.
      if (mark) return [value, mark.slice(1) + value];
      const isName = known.includes(word.slice(dashes.length).split('=', 1).join(''));
      return isName || value.length < SHORTEST_GLUED || value.startsWith('-') ? [] : value;
    });
  });
}

/** After `--token`, `token:` or `token =`, as it stands and without quotes or YAML's marks. */
function possibleSecretsInFile(file: string, fields: readonly Field[]): string[] {
  const text = file.replace(/^[^\S\n]*(?:#|\/\/).*/gm, '');
  return fields.flatMap(namesWithFormer).flatMap((name) => {
    const written = patternOf(name);
    const start = String.raw`(?:--?${written}(?:[^\S\n]*[=:][^\S\n]*|\s+)|${written}["']?[^\S\n]*[=:][^\S\n]*)`;
    const pattern = new RegExp(
      `(?<![-\\w])${start}(?=${VALUE_IN_FILE})`,
      name.length > 1 ? 'gi' : 'g',
    );
    return [...text.matchAll(pattern)].flatMap(([, double, single, bare = '']) => {
      const value = double ?? single ?? bare;
      // A variable's name is no secret, and a message may have to name it.
      if (/^\$(?:\{\w+\}|[A-Z_][A-Z_\d]*)$/.test(value)) return [];
      return [value, value.replace(/^[!*&"'[{]+|["',\]}]+$/g, '')];
    });
  });
}

function secretFields(command: Command, withThoseBelow: boolean): Field[] {
  const commands = withThoseBelow ? usableCommands(command) : [command];
  const fields = commands.flatMap(fieldsOf).filter(({ details }) => details.secret);
  return [...new Map(fields.map((field) => [field.spec, field])).values()];
}

/** A name in kebab, snake or camel case. */
function patternOf(name: string): string {
  return name.replace(/[-_]|[^\w\xc0-\uffff]/g, (mark) =>
    '-_'.includes(mark) ? '[-_]?' : `\\${mark}`,
  );
}
