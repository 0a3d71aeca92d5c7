// Reads a script's interface: its options, its settings and its manual.

import { isDeepStrictEqual } from 'node:util';
import { dialectOf } from '../../model/dialect.js';
import { euclidInterface } from './euclid.js';
import { callsOf, type Call } from './interface/calls.js';
import { hasOwnConfig, reportArgvChanges } from './interface/changes.js';
import { fewest, wordsAt } from './interface/configuration.js';
import { withLibrarySpecs } from './interface/libraries.js';
import { specsOf, type Spec } from './interface/specs.js';
import { versionOf } from './interface/version.js';
import { sorted, type Note, type Report } from './notes.js';
import { optionsOf } from './options/options.js';
import type { Interface, Port } from './ported-tool.js';
import { imports, indexProgram, type Program } from './reading/program.js';
import { parsePerl } from './syntax/parse.js';

interface Parsing {
  readonly call: Call;
  readonly words: readonly string[];
  readonly specs: readonly Spec[];
}

/** Nothing, if the script uses none of the libraries. `tool` is what the port will be called. */
export function portOf(source: string, tool: string, script: string): Port | undefined {
  const program = indexProgram(parsePerl(source));
  const notes: Note[] = [];
  const report: Report = (where, text) => notes.push({ line: where?.line || 1, text });
  if (program.unmatched) {
    report(
      { line: program.unmatched },
      'a quote or a bracket has no partner, so what follows may be misread',
    );
  }
  const found = imports(program, 'Getopt::Euclid')
    ? euclidInterface(program, report)
    : (getoptInterface(program, report) ??
      (/^=for\s+Euclid\b/m.test(program.pod) ? euclidInterface(program, report) : undefined));
  if (!found) return undefined;
  const settings = { ...found.settings, ...configFiles(program, tool, script, report) };
  return { ...found, settings, notes: sorted(notes) };
}

function getoptInterface(program: Program, report: Report): Interface | undefined {
  const all = callsOf(program).map((call): Parsing => {
    const words = wordsAt(program, call, report);
    return { call, words, specs: withLibrarySpecs(call, specsOf(program, call, report), words) };
  });
  const [first] = all;
  if (!first) return undefined;
  reportArgvChanges(program, first.call.token, report);

  const specs = all.flatMap((parsing) => parsing.specs);
  const words = fewest(sharedWords(all, first, report));
  const reached = all
    .filter((_, index) =>
      all.slice(0, index).every((earlier) => dialectOf(earlier.words).passThrough),
    )
    .map(({ call }) => call);
  const { entries, configure } = optionsOf(program, specs, reached, words, report);
  const asked = specs.find(({ names, ending }) => names.includes('version') && ending === '');
  const version = versionOf(program, report, asked);
  const settings = { ...(version && { version }), ...(configure.length > 0 && { configure }) };
  return { entries, settings, pod: program.pod };
}

/** The words of the call with the most specs. What one call passes through, the next may refuse. */
function sharedWords(all: readonly Parsing[], first: Parsing, report: Report): string[] {
  const main = all.reduce((best, next) => (next.specs.length > best.specs.length ? next : best));
  const { passThrough } = dialectOf((all.at(-1) ?? main).words);
  const rulesOf = ({ words }: Parsing): unknown => dialectOf([...words, 'no_pass_through']);
  for (const parsing of all) {
    const { token, name } = parsing.call;
    if (parsing !== first) {
      report(
        token,
        `this ${name} ran apart from that of line ${first.call.token.line}; here the options of both are read at once`,
      );
    }
    if (!isDeepStrictEqual(rulesOf(parsing), rulesOf(main))) {
      report(
        token,
        `this ${name} has another configuration than that of line ${main.call.token.line}, which is the one kept`,
      );
    }
  }
  return [...main.words, passThrough ? 'pass_through' : 'no_pass_through'];
}

/** The `~/.NAMErc` of a CBSSports::Getopt script must go on being read, whatever the tool is called. */
function configFiles(program: Program, tool: string, script: string, report: Report): object {
  if (imports(program, 'CBSSports::Getopt')) return tool === script ? {} : { name: script };
  return hasOwnConfig(program, tool, report) ? { rc: false } : {};
}
