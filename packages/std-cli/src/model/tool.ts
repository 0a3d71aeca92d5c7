// Builds a tool's model from its own declaration and those of its suites.

import { authorMistake } from '../messages/wording.js';
import { buildRoot } from './commands.js';
import { checkFunctions, checkKeys } from './details.js';
import { dialectOf, suiteDialectOf } from './dialect.js';
import { choosesProfile, type Option, type SuiteModel, type Tool } from './model.js';
import { addOptions, withVariable } from './options.js';
import { withSecretFiles } from './secret-files.js';
import { standardOptions } from './standard.js';
import type { AnySettings, AnySuiteSettings, HelpStyles, SharedSettings } from './declaration.js';

export interface Declaration {
  readonly options: unknown;
  /** The tool's settings, over those that its suites share. */
  readonly settings: AnySettings;
  /** From the suite that extends none to the tool's own. */
  readonly suites: readonly AnySuiteSettings[];
  /** The words of earlier `configure` calls. */
  readonly configured: readonly string[];
  readonly kind?: Tool['kind'];
}

/** What the process knows about a tool whose author did not say. */
export type Identity = Pick<Tool, 'version' | 'script'> & { readonly name: () => string };

const SHARED_SETTINGS = ['version', 'rc', 'keys', 'envPrefix', 'onWarning'] as const;
/** A tool's add to its suite's, where the shared settings take their place. */
const ADDED_SETTINGS = ['configure', 'footer', 'configureHelp', 'before', 'after'];
const TOOL_SETTINGS = [
  ...SHARED_SETTINGS,
  ...ADDED_SETTINGS,
  ...['name', 'summary', 'manual', 'args', 'commands', 'oneOf', 'run'],
  ...['effect', 'confirm', 'result'],
  ...['argv', 'env', 'cwd', 'dispatch'],
];
const SUITE_SETTINGS = [
  ...SHARED_SETTINGS,
  ...ADDED_SETTINGS,
  'name',
  'options',
  'extends',
  'tools',
];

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
  if (!settings.rc) return { options, settings, suites, configured };

  checkKeys('the rc setting', settings.rc, ['project', 'allowCode', 'profiles']);
  const { project, profiles = hasProfiles(suites) } = settings.rc;
  if (typeof project === 'string' && project !== 'repository') {
    throw authorMistake(`project is true or 'repository', not '${String(project)}'`);
  }
  // A tool that asks for project files should not lose its suite's profiles by that.
  return {
    options,
    settings: { ...settings, rc: { ...settings.rc, profiles } },
    suites,
    configured,
  };
}

function hasProfiles(suites: readonly AnySuiteSettings[]): boolean {
  return suites.reduce((has, { rc }) => (rc ? (rc.profiles ?? has) : has), false);
}

export function checkSuite(suite: AnySuiteSettings): void {
  checkKeys("the suite's settings", suite, SUITE_SETTINGS);
  checkName(suite.name, 'suite');
  checkFunctions(suite);
  if (suite.extends && !suite.extends.lineage) {
    throw authorMistake('extends takes all that defineSuite returned for the other suite');
  }
  // A bad spec should fail where the suite is defined, and not in the first tool that uses it.
  const lineage = [...(suite.extends?.lineage ?? []), suite];
  buildTool(declare([], {}, lineage), { name: () => suite.name, version: () => undefined });
}

export function buildTool(declaration: Declaration, identity: Identity): Tool {
  const { options, settings, suites, configured } = declaration;
  const { keys, envPrefix, version, rc = {} } = settings;

  // One variable chooses the profile of a whole suite, whatever prefixes its tools have.
  const profilePrefix =
    hasProfiles(suites) && suites.findLast((suite) => suite.envPrefix)?.envPrefix;
  let dialect = dialectOf(configured);
  let inherited: readonly Option[] = standardOptions(rc).map((option) =>
    withVariable(option, (choosesProfile(option) && profilePrefix) || envPrefix),
  );

  const suiteModels = suites.map((suite): SuiteModel => {
    dialect = suiteDialectOf(suite.configure ?? [], dialect);
    // A shared option keeps its suite's variable, even in a tool with a prefix of its own.
    const rules = { keys, envPrefix: suite.envPrefix ?? envPrefix, ...dialect };
    inherited = addOptions(inherited, suite.options ?? {}, rules, suite.name);
    const options = withSecretFiles(inherited);
    const root = { path: [], options, dialect, takesBack: true, commands: new Map() };
    return { name: suite.name, root, before: suite.before, after: suite.after };
  });
  const heritage = { keys, envPrefix, options: inherited, dialect };

  return {
    name: settings.name === undefined ? identity.name() : checkName(settings.name, 'tool'),
    version: () => version ?? identity.version(),
    script: identity.script,
    kind: declaration.kind,
    footer: footerOf([...suites, settings]),
    helpStyles: helpStylesOf([...suites, settings]),
    suites: suiteModels,
    rc,
    root: buildRoot({ ...settings, options }, heritage),
  };
}

/** The tool's own comes first. An empty one hides those that it inherits. */
function footerOf(lineage: readonly SharedSettings[]): string | undefined {
  const footers = lineage.flatMap(({ footer }) => footer ?? []);
  const shown = footers.slice(footers.lastIndexOf('') + 1).reverse();
  return [...new Set(shown)].join('\n') || undefined;
}

function helpStylesOf(lineage: readonly SharedSettings[]): HelpStyles | undefined {
  const styles = lineage.flatMap(({ configureHelp }) => Object.entries(configureHelp ?? {}));
  const odd = styles.find(
    ([key, style]) => !key.startsWith('style') || typeof style !== 'function',
  );
  if (odd) {
    throw authorMistake(
      `configureHelp takes style functions, such as styleTitle, and not '${odd[0]}'`,
    );
  }
  return styles.length > 0 ? Object.fromEntries(styles) : undefined;
}

/** The name becomes part of file names, such as `~/.NAMErc`. */
function checkName(name: unknown, of: string): string {
  if (typeof name === 'string' && /^[^/\\\0\r\n]+$/.test(name)) return name;
  throw authorMistake(
    `a ${of} needs a name that can be part of a file's name, not '${String(name)}'`,
  );
}
