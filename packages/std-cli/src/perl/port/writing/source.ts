// Writes a port as the source of a tool.

import { isDeepStrictEqual } from 'node:util';
import { scriptOptions } from 'std-cli/script';
import { printable } from '../../../messages/wording.js';
import { stringOf } from '../../values/quoting.js';
import type { Note } from '../notes.js';
import type { Entry } from '../options/table.js';
import type { Port } from '../ported-tool.js';
import { block, Code, keyLiteral, literal, property, WIDTH } from './literals.js';

/** What would not come out of a comment as it went in. */
const UNFIT_FOR_A_COMMENT = /\*\\\/|^\s*@(?:manual|ts-|jsx)/m;

/** All but the `#!` line. `script` is the name of the Perl file. */
export function portedSource(port: Port, script: string): string {
  const pod = port.pod
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .replace(/\s*^=cut\b.*(?![^])/m, '');
  const isQuoted = UNFIT_FOR_A_COMMENT.test(pod);
  const settings = { ...port.settings, ...(isQuoted && { manual: new Code('MANUAL') }) };
  const toolkit = port.entries.filter(isOfTheToolkit);
  const hasToolkit = toolkit.length === Object.keys(scriptOptions).length;
  const entries = port.entries.filter((entry) => !hasToolkit || !toolkit.includes(entry));

  const parts = [
    heading(port.notes, script),
    `import { stdGetOptions } from 'std-cli';${hasToolkit ? "\nimport { scriptOptions } from 'std-cli/script';" : ''}`,
    isQuoted && `const MANUAL = \`\n${pod.replace(/[\\`]|\$(?=\{)/g, '\\$&')}\n\`;`,
    callOf(entries, hasToolkit, settings),
    `${comment(`TODO: the body of ${script}.${'args' in settings ? '' : ' What Perl left in @ARGV is in opts._.'}`)}\nconsole.log(opts);`,
    pod && !isQuoted && `/*\n${pod.replaceAll('*/', '*\\/')}\n*/`,
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function heading(notes: readonly Note[], script: string): string {
  const lines = [comment(`Ported from ${script}.`)];
  if (notes.length > 0) lines.push('//', '// TODO: what to check or finish, by its line there:');
  return [
    ...lines,
    ...notes.map(({ line, text }) => comment(`- line ${line}: ${text}`, '  ')),
  ].join('\n');
}

function callOf(entries: readonly Entry[], hasToolkit: boolean, settings: object): string {
  const start = 'const opts = stdGetOptions';
  const hasSettings = Object.keys(settings).length > 0;
  const areBare =
    !hasToolkit &&
    entries.every(({ details, remark }) => !remark && Object.keys(details).length === 0);
  const specs = entries.map(({ spec }) => spec);
  const flat = areBare && hasSettings ? [specs, settings] : specs;
  const line = `${start}(${flat.map((item) => literal(item)).join(', ')});`;
  if (areBare && line.length <= WIDTH && !line.includes('\n')) return line;
  if (areBare && !hasSettings) return `${start}${block('()', specs.map(stringOf), '')};`;

  const indent = hasSettings ? '  ' : '';
  const items = [
    ...(hasToolkit ? ['...scriptOptions'] : []),
    ...entries.map((entry) => itemOf(entry, `${indent}  `)),
  ];
  const options = areBare ? literal(specs, indent) : block('{}', items, indent);
  return hasSettings
    ? `${start}${block('()', [options, literal(settings, indent)], '')};`
    : `${start}(${options});`;
}

function itemOf({ spec, details, remark }: Entry, indent: string): string {
  const isHelpAlone = 'help' in details && Object.keys(details).length === 1;
  const item = property(keyLiteral(spec), isHelpAlone ? details.help : details, indent);
  return remark ? `${comment(remark).replaceAll('\n', `\n${indent}`)}\n${indent}${item}` : item;
}

function isOfTheToolkit({ spec, details, remark }: Entry): boolean {
  const own = Object.entries(scriptOptions).find(([other]) => other === spec)?.[1];
  return (
    own !== undefined &&
    !remark &&
    ('request' in own ? 'request' in details : isDeepStrictEqual(own, details))
  );
}

/** No character of the text can end the comment, and no line starts as a directive does. */
function comment(text: string, hanging = ''): string {
  const lines = [''];
  for (const word of printable(text.replace(/\s+/g, ' ')).split(/ (?![@#/])/)) {
    const last = lines.pop() ?? '';
    if (last && last.length + word.length + 4 > WIDTH) lines.push(last, hanging + word);
    else lines.push(last ? `${last} ${word}` : word);
  }
  return lines.map((line) => `// ${line}`).join('\n');
}
