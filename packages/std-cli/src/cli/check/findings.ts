// What `std-cli check` finds, and the names by which `--allow` waives it.

/** Of one release of the tools. */
export const INCONSISTENCIES = [
  'letter',
  'type',
  'preset',
  'help',
  'manual',
  'hooks',
  'shell',
] as const;
/** Of the tools of a suite. */
export const SUITE_RULES = [
  'member',
  'clash',
  'secret',
  'safety',
  'effect',
  'result',
  'name',
] as const;
/** Between two releases of a tool. */
export const BREAKS = ['gone', 'changed', 'narrower', 'required'] as const;

export type Rule = (typeof INCONSISTENCIES | typeof SUITE_RULES | typeof BREAKS)[number];

export interface Finding {
  /** The rule, then ever narrower parts: `gone:deploy:logs:--follow`. */
  readonly name: string;
  readonly message: string;
}

/** A name needs no quotes in a shell or a config file, since other characters are written as in a URL. */
export function finding(rule: Rule, parts: readonly string[], message: string): Finding {
  const plain = (part: string): string =>
    part.replace(/[^\p{L}\p{N}_.+=/@-]/gu, (odd) =>
      Buffer.from(odd).toString('hex').replace(/../g, '%$&'),
    );
  return { name: [rule, ...parts.map(plain)].join(':'), message };
}

/** A name that is cut short at a colon waives all that it is the start of. */
export function waives(allowed: string, { name }: Finding): boolean {
  return `${name}:`.startsWith(`${allowed}:`);
}

export function ruleOf(name: string): string {
  return name.replace(/:.*/s, '');
}
