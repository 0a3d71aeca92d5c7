// Builds a tool's model from its own declaration and those of its suites.

import { authorMistake } from '../messages/wording.js';
import { buildCommand } from './commands.js';
import { checkKeys } from './details.js';
import { dialectOf, suiteDialectOf } from './dialect.js';
import type { Option, Tool } from './model.js';
import { addOptions, withVariable } from './options.js';
import { STANDARD_OPTIONS } from './standard.js';
import type { AnySettings, AnySuiteSettings } from './declaration.js';

export interface Declaration {
  readonly options: unknown;
  /** The tool's settings, over those that its suites share. */
  readonly settings: AnySettings;
  /** From the suite that extends none to the tool's own. */
  readonly suites: readonly AnySuiteSettings[];
  /** The words of earlier `configure` calls. */
  readonly configured: readonly string[];
  /** A commander program, whose options need no long name and have no `--no-NAME`. */
  readonly isAdopted?: boolean;
}

/** What the process knows about a tool whose author did not say. */
export type Identity = Pick<Tool, 'version' | 'script'> & { readonly name: () => string };

const SHARED_SETTINGS = ['version', 'footer', 'rc', 'keys', 'envPrefix', 'onWarning'] as const;
const TOOL_SETTINGS = [
  ...SHARED_SETTINGS,
  ...['name', 'summary', 'manual', 'args', 'commands', 'configure', 'argv', 'env', 'cwd'],
];
const SUITE_SETTINGS = [...SHARED_SETTINGS, 'name', 'options', 'extends', 'configure'];

export function declare(
  options: unknown,
  own: AnySettings = {},
  suites: readonly AnySuiteSettings[] = [],
  configured: readonly string[] = [],
): Declaration {
  checkKeys('the settings', own, TOOL_SETTINGS);
  const shared = SHARED_SETTINGS.map((key) => [
    key,
    own[key] ?? suites.findLast((suite) => suite[key] !== undefined)?.[key],
  ]);
  const settings = { ...own, ...(Object.fromEntries(shared) as AnySettings) };
  if (![undefined, 'snake', 'camel'].includes(settings.keys)) {
    throw authorMistake(`keys is 'snake' or 'camel', not '${settings.keys}'`);
  }
  if (typeof own.manual === 'string' && /^\S+\.(?:md|pod|txt)$/.test(own.manual)) {
    throw authorMistake(`manual is text or a URL: write new URL('${own.manual}', import.meta.url)`);
  }
  if (settings.rc) checkKeys('the rc setting', settings.rc, ['project', 'allowCode']);
  return { options, settings, suites, configured };
}

export function checkSuite(suite: AnySuiteSettings): void {
  checkKeys("the suite's settings", suite, SUITE_SETTINGS);
  checkName(suite.name, 'suite');
  if (suite.extends && !suite.extends.lineage) {
    throw authorMistake('extends takes all that defineSuite returned for the other suite');
  }
  // A bad spec should fail where the suite is defined, and not in the first tool that uses it.
  const lineage = [...(suite.extends?.lineage ?? []), suite];
  buildTool(declare([], {}, lineage), { name: () => suite.name, version: () => undefined });
}

export function buildTool(declaration: Declaration, identity: Identity): Tool {
  const { options, settings, suites, configured, isAdopted } = declaration;
  const { keys, envPrefix, version, rc = {} } = settings;

  let dialect = dialectOf(configured);
  let inherited: readonly Option[] = STANDARD_OPTIONS.filter(
    ({ name }) => rc || !name.endsWith('rc'),
  ).map((option) => withVariable(option, envPrefix));

  const suiteModels = suites.map((suite) => {
    dialect = suiteDialectOf(suite.configure ?? [], dialect);
    // A shared option keeps its suite's variable, even in a tool with a prefix of its own.
    const rules = { keys, envPrefix: suite.envPrefix ?? envPrefix, ...dialect };
    inherited = addOptions(inherited, suite.options ?? {}, rules, suite.name);
    return { name: suite.name, options: inherited, dialect };
  });
  dialect = dialectOf(settings.configure ?? [], dialect);
  const rules = { keys, envPrefix, allowShortOnly: isAdopted, ...dialect };

  return {
    name: settings.name === undefined ? identity.name() : checkName(settings.name, 'tool'),
    version: () => version ?? identity.version(),
    manual: settings.manual,
    script: identity.script,
    footer: settings.footer,
    suites: suiteModels,
    rc,
    dialect,
    takesBack: !dialect.passThrough && !isAdopted,
    root: buildCommand([], { ...settings, options }, inherited, rules),
  };
}

/** The name becomes part of file names, such as `~/.NAMErc`. */
function checkName(name: unknown, of: string): string {
  if (typeof name === 'string' && /^[^/\\\0\r\n]+$/.test(name)) return name;
  throw authorMistake(
    `a ${of} needs a name that can be part of a file's name, not '${String(name)}'`,
  );
}
