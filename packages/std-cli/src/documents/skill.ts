// A SKILL.md as https://agentskills.io/specification has it. It is short, since an agent pays for each word.

import { shortened } from '../messages/wording.js';
import { flagFor, type Command, type Option, type ResultField, type Tool } from '../model/model.js';
import { commandNotes, synopsisOf } from './commands.js';
import { oneLine, paragraph, plainText } from './document.js';
import { describeArgument, describeOption, optionTerm, visible, withNotes } from './fields.js';
import { ownOptions } from './groups.js';
import { documentedCommands } from './manual/generated.js';
import { findSections, summaryOf } from './manual/sections.js';
import { writtenSections } from './manual/source.js';
import { escape } from './render/markdown-text.js';
import { code, markdownBlocks } from './render/markdown.js';
import { resultTypeOf } from './work.js';

const LONGEST_NAME = 64;
/** With our own words around it, a description stays within the 1024 characters that it may have. */
const LONGEST_SUMMARY = 700;

/** Also the name of its folder: small letters and digits, with single hyphens between them. */
export function skillName(tool: string): string {
  const name = tool
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .slice(0, LONGEST_NAME);
  return name.replace(/^-|-$/g, '') || 'tool';
}

export function skillOf(tool: Tool): string {
  const commands = documentedCommands(tool.root);
  const parts = [
    `---\nname: ${yamlText(skillName(tool.name))}\ndescription: ${yamlText(descriptionOf(tool))}\n---`,
    ...commands.flatMap((command) => commandParts(tool, command)),
    '## Conventions',
    bullets(conventionsOf(tool, commands)),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

function descriptionOf(tool: Tool): string {
  const summary = oneLine(tool.root.summary ?? summaryOf(writtenSections(tool)) ?? '');
  const use = `Use it when a task calls for the ${shortened(oneLine(tool.name), LONGEST_NAME)} command.`;
  return `${asSentence(shortened(summary, LONGEST_SUMMARY))} ${use}`.trim();
}

/** Some readers end the front matter at any `---`, so none is left even inside quotes. */
function yamlText(text: string): string {
  if (/^(?!(?:true|false|null|yes|no|on|off|y|n)$)[a-z][a-z\d-]*$/.test(text)) return text;
  return JSON.stringify(text)
    .replaceAll('---', '--\\x2d')
    .replace(/[\ufffe\uffff]/g, '');
}

function commandParts(tool: Tool, command: Command): string[] {
  const written = writtenSections(tool, command);
  const { path, effect = 'not declared', result } = command;
  const doesWork = command.commands.size === 0 || command.run;
  const summary = withNotes(command.summary ?? summaryOf(written), commandNotes(command, false));
  const options = visible(ownOptions(tool, command)).filter(
    ({ owner }) => owner === 'tool' || owner === 'suite',
  );
  const shape = result?.shape === 'list' ? 'a list of records' : 'one record';
  const examples = findSections(written, /^examples?$/i);
  return [
    `${path.length > 0 ? '##' : '#'} ${code(oneLine(plainText(synopsisOf(tool, command))))}`,
    markdownBlocks([
      paragraph(asSentence(oneLine(summary)) + (doesWork ? ` Effect: ${effect}.` : '')),
    ]),
    bullets([
      ...visible(command.arguments).map((field) => row(field.spec, describeArgument(field))),
      ...options.map(optionRow),
      result && `Result: ${shape} with ${result.fields.map(fieldText).join(', ')}`,
    ]),
    ...examples.flatMap(({ blocks }) => ['Examples:', markdownBlocks(blocks)]),
  ];
}

function optionRow(option: Option): string {
  const note = option.details.secret && 'a secret, so never type it';
  return row(plainText(optionTerm(option)), describeOption(option, undefined, [note]));
}

function fieldText(field: ResultField): string {
  const type = resultTypeOf(field) + (field.required ? '' : ', optional');
  return `${code(field.name)} (${[type, escape(oneLine(field.help))].filter(Boolean).join(': ')})`;
}

function conventionsOf(
  { root }: Tool,
  commands: readonly Command[],
): (string | false | undefined)[] {
  const withRole = (role: string): Option | undefined =>
    commands.flatMap(({ options }) => options).find(({ details }) => details.role === role);
  const [json, help, noRc] = [withRole('json'), flagFor(root, 'help'), flagFor(root, 'no-rc')];
  return [
    root.commands.size > 0 && 'A command also takes the options of those above it.',
    json &&
      `${code(json.label)} prints a result as JSON, and an error as one line of JSON on stderr.`,
    withRole('fields') && '`--fields a,b` prints only those fields.',
    'The exit status is 0 for success, 1 for a failure and 2 for a wrong command line.',
    noRc && `The user's saved defaults apply. ${code(noRc)} ignores them.`,
    "Never give `--yes`, or run what is destructive or has no declared effect, without the user's consent.",
    help && `${code(help)} tells more.`,
  ];
}

function row(term: string, text: string): string {
  return [code(oneLine(term)), escape(oneLine(text))].filter(Boolean).join(': ');
}

function asSentence(text: string): string {
  return text.replace(/(?<=[^.!?])$/, '.');
}

function bullets(items: readonly (string | false | undefined)[]): string {
  return items.flatMap((item) => (item ? `- ${item}` : [])).join('\n');
}
