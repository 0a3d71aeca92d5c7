// `--generate schema`: a JSON Schema of the tool's mapping, for editors to complete and check it.

import { keysOf, RESET } from '../config/mappings/keys.js';
import { choosesProfile, type Command, type Option, type Tool } from '../model/model.js';
import { oneOfNote } from './one-of-note.js';
import { escaped } from './schema/patterns.js';
import { anyOf, valueSchema, type Schema } from './schema/values.js';

const FILE_NAME: Schema = { type: 'string', minLength: 1 };
const IMPORT: Schema = {
  description: 'Files to read first, relative to this one',
  ...anyOf([FILE_NAME, { type: 'array', items: FILE_NAME }]),
};

/** Draft 7, which is the one that editors know best. */
export function schemaOf(tool: Tool): object {
  const definitions = new Map<string, Schema>();
  const names = new Map<Option, string>();

  /** Each is defined once, however many keys and commands lead to it. */
  const define = (name: string, schema: () => Schema): Schema => {
    if (!definitions.has(name)) definitions.set(name, schema());
    return {
      $ref: `#/definitions/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`,
    };
  };
  const option = (declared: Option, command: Command): Schema => {
    const name =
      names.get(declared) ?? [...command.path, `--${declared.names.join('--')}`].join('.');
    names.set(declared, name);
    return define(name, () => valueSchema(declared, oneOfNote(declared, command)));
  };
  const subcommand = (command: Command, inProfile: boolean): Schema =>
    define([inProfile ? '$profile' : '$command', ...command.path].join('.'), () => ({
      description: command.summary,
      ...anyOf([part(command, inProfile), { type: 'null' }]),
    }));

  const part = (command: Command, inProfile: boolean, more: Schema = {}): Schema => {
    const { options, former, commands } = keysOf(command);
    const keys = [...new Set([...options.keys(), ...commands.keys()])];
    const listed: [string, Schema][] = [];
    // A key that only a pattern matches is accepted, but not offered.
    const unlisted: [string, Schema][] = [[freeKeys(keys), {}]];
    const resettable: string[] = [];
    for (const key of keys) {
      const [named, child] = [options.get(key), commands.get(key)];
      const isRefused =
        named?.details.rc === false || (named && inProfile && choosesProfile(named));
      const own = isRefused ? undefined : named;
      if (own) resettable.push(escaped(key));
      if (!own && !child) continue;
      const schema = anyOf([own && option(own, command), child && subcommand(child, inProfile)]);
      const isOffered =
        (own && !own.details.hidden && !former.has(key)) || (child && !child.hidden);
      if (isOffered) listed.push([key, schema]);
      else unlisted.push([`^${escaped(key)}$`, schema]);
    }
    return {
      type: 'object',
      properties: { ...Object.fromEntries(listed), [RESET]: resetOf(resettable), ...more },
      patternProperties: Object.fromEntries(unlisted),
      additionalProperties: false,
    };
  };

  const profiles = tool.rc && tool.rc.profiles && profilesOf(subcommand(tool.root, true));
  const schema = {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Defaults for ${tool.name}`,
    description: tool.root.summary,
    ...part(tool.root, false, { $import: IMPORT, ...(profiles && { $profiles: profiles }) }),
    // To an editor, an empty file is null.
    type: ['object', 'null'],
    definitions: Object.fromEntries(definitions),
  };
  // This drops the keywords that are undefined.
  return JSON.parse(JSON.stringify(schema)) as object;
}

/** `$schema`, YAML's merge key, and the `x-` keys that hold anchors and are no option's. */
function freeKeys(taken: readonly string[]): string {
  const others = taken.filter((key) => key.startsWith('x-')).map((key) => `(?!${escaped(key)}$)`);
  return `^(?:\\$schema$|<<$|${others.join('')}x-)`;
}

function resetOf(keys: readonly string[]): Schema {
  const key = { type: 'string', pattern: `^(?:${keys.join('|')})$` };
  return {
    description: 'Options that start afresh here, without their values from earlier files',
    ...anyOf([key, { type: 'array', items: key }, { type: 'null' }]),
  };
}

function profilesOf(profile: Schema): Schema {
  return {
    description: 'Named sets of defaults, of which --profile chooses one',
    ...anyOf([{ type: 'object', additionalProperties: profile }, { type: 'null' }]),
  };
}
