// Reads a declared result. ../types/checks/results.ts is its twin for the compiler.

import { authorMistake } from '../messages/wording.js';
import { badSpec, isName } from './grammar.js';
import type { DeclaredResult, Option, ResultField } from './model.js';
import { standardOption } from './standard.js';

const FIELD_SPEC = /^([^=:]*)(?:([=:])([sif])([@%]?))?$/;
const TYPES = { s: 'string', i: 'integer', f: 'number' } as const;

export function parseResult(declared: unknown): DeclaredResult {
  const [table, ...more]: unknown[] = [declared].flat();
  const entries = typeof table === 'object' && table ? Object.entries(table) : [];
  if (entries.length === 0 || more.length > 0 || Array.isArray(table)) {
    throw authorMistake(
      "result is an object from spec to help, or one such in [ ]: [{ 'name=s': 'Its name' }]",
    );
  }
  const fields = entries.map(([spec, help]) => parseField(spec, help));
  const twice = fields.find(({ name }, at) => fields.findIndex((next) => next.name === name) < at);
  if (twice) throw authorMistake(`the result has the field ${twice.name} twice`);
  return { shape: Array.isArray(declared) ? 'list' : 'single', fields };
}

export function resultOptions({ fields }: DeclaredResult): Option[] {
  const group = 'Output options';
  return [
    standardOption('json', { help: 'Print the result as JSON', role: 'json', group }),
    standardOption('jsonl', { help: 'Print each record as a line of JSON', role: 'jsonl', group }),
    standardOption('csv', { help: 'Print the result as CSV, with a heading', role: 'csv', group }),
    standardOption('fields=s@', {
      help: 'Print only these fields, in this order and uncut',
      placeholder: 'A,B',
      choices: fields.map(({ name }) => name),
      split: ',',
      merge: 'replace',
      role: 'fields',
      group,
    }),
  ];
}

function parseField(spec: string, help: unknown): ResultField {
  const [, name = '', sign, letter, mark] = FIELD_SPEC.exec(spec) ?? [];
  if (!isName(name)) {
    throw badSpec(
      spec,
      "a result's field is one name, alone or with =s, =i or =f; : makes it optional, @ a list and % a map",
    );
  }
  if (typeof help !== 'string') throw badSpec(spec, "a result's field takes its help, as text");
  return {
    name,
    type: letter ? TYPES[letter as keyof typeof TYPES] : 'boolean',
    shape: mark === '@' ? 'list' : mark === '%' ? 'map' : 'single',
    required: sign !== ':',
    help,
  };
}
