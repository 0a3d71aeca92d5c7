// `--generate schema`: a JSON Schema of the tool's mapping, for editors to complete and check it.

import { keysOf } from '../config/mappings/keys.js';
import { choosesProfile, type Command, type Option, type Tool } from '../model/model.js';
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
  const option = (declared: Option, { path }: Command): Schema => {
    const name = names.get(declared) ?? [...path, `--${declared.names.join('--')}`].join('.');
    names.set(declared, name);
    return define(name, () => valueSchema(declared));
  };
  const subcommand = (command: Command, inProfile: boolean): Schema =>
    define([inProfile ? '$profile' : '$command', ...command.path].join('.'), () => ({
      description: command.summary,
      ...anyOf([part(command, inProfile), { type: 'null' }]),
    }));

  const part = (command: Command, inProfile: boolean, more: Schema = {}): Schema => {
    const { options, commands } = keysOf(command);
    const listed: [string, Schema][] = [];
    // A key that only a pattern matches is accepted, but not offered.
    const unlisted: [string, Schema][] = [['^\\$schema$', {}]];
    for (const key of new Set([...options.keys(), ...commands.keys()])) {
      const [named, child] = [options.get(key), commands.get(key)];
      const own = named && inProfile && choosesProfile(named) ? undefined : named;
      if (!own && !child) continue;
      const schema = anyOf([own && option(own, command), child && subcommand(child, inProfile)]);
      if ((own && !own.details.hidden) || (child && !child.hidden)) listed.push([key, schema]);
      else unlisted.push([`^${escaped(key)}$`, schema]);
    }
    return {
      type: 'object',
      properties: { ...Object.fromEntries(listed), ...more },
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
    definitions: Object.fromEntries(definitions),
  };
  // This drops the keywords that are undefined.
  return JSON.parse(JSON.stringify(schema)) as object;
}

function profilesOf(profile: Schema): Schema {
  return {
    description: 'Named sets of defaults, of which --profile chooses one',
    ...anyOf([{ type: 'object', additionalProperties: profile }, { type: 'null' }]),
  };
}
