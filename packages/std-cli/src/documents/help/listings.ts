// The help's lists of arguments, commands and options, in two columns that all of them share.

import { flagFor, servesWork, type Command, type Option, type Tool } from '../../model/model.js';
import { commandGroups, commandNotes, impliedBy } from '../commands.js';
import { plainText, withoutControls, type Section } from '../document.js';
import { describeArgument, describeOption, optionTerm, visible, withNotes } from '../fields.js';
import { groupOptions, oneOfGroups, ownOptions, secretOf } from '../groups.js';
import { ARGUMENTS, findSections, OPTIONS } from '../manual/sections.js';
import { sentenceCase, undocumented } from '../manual/sections.js';
import { describeResultField, resultTitle } from '../work.js';
import type { Formatter } from './formatter.js';
import { formatBlocks } from './prose.js';

/** The names of commander's style functions have these in them. */
type Kind = 'Argument' | 'Subcommand' | 'Option';

interface Row {
  readonly term: string;
  readonly description: string;
}

interface Listing {
  readonly title: string;
  readonly rows: readonly Row[];
  /** The options that get no row. */
  readonly named?: readonly Option[];
}

/** The paragraphs of all the lists. The author's ARGUMENTS and OPTIONS replace what they describe. */
export function formatListings(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  formatter: Formatter,
): string[] {
  const authorsArguments = findSections(written, ARGUMENTS);
  const authorsOptions = findSections(written, OPTIONS);
  const first = [
    ...(authorsArguments.length > 0 ? [] : [argumentListing(command, formatter)]),
    ...commandListings(command, formatter),
    defaultCommandListing(tool, command, written, formatter),
  ];
  const options = optionListings(tool, command, written, formatter).map((listing) =>
    listing.title === 'Options' && authorsOptions.length > 0
      ? { ...listing, title: 'Other options' }
      : listing,
  );

  const result = resultListing(command, formatter);

  const width = termWidthOf([...first, ...options, result], formatter);
  const man = command === tool.root ? flagFor(command, 'man') : undefined;
  const list = (listing: Listing): string => formatListing(listing, width, formatter, man);
  return [
    ...authorsArguments.map((section) => formatSection(section, formatter)),
    ...first.map(list),
    ...authorsOptions.map((section) => formatSection(section, formatter)),
    ...options.map(list),
    list(result),
    options
      .filter(({ rows }) => rows.length === 0)
      .map((listing) => formatNames(listing, formatter))
      .join('\n'),
  ];
}

export function formatCommands(command: Command, formatter: Formatter): string[] {
  const listings = commandListings(command, formatter);
  const width = termWidthOf(listings, formatter);
  return listings.map((listing) => formatListing(listing, width, formatter));
}

export function formatSection({ title, blocks }: Section, formatter: Formatter): string {
  const heading = formatter.styleTitle(`${withoutControls(sentenceCase(title))}:`);
  return `${formatter.wrap(heading)}\n${formatBlocks(blocks, 2, formatter)}`;
}

function argumentListing(command: Command, formatter: Formatter): Listing {
  const rows = visible(impliedBy(command).arguments)
    .map((field) => row('Argument', field.spec, describeArgument(field), formatter))
    .filter(({ description }) => description);
  return { title: 'Arguments', rows };
}

function resultListing(command: Command, formatter: Formatter): Listing {
  const rows = (command.result?.fields ?? []).map((field) =>
    row('Argument', field.name, describeResultField(field), formatter),
  );
  return { title: resultTitle(command), rows };
}

/** It reads nothing that would make a command build its options. */
function commandListings(parent: Command, formatter: Formatter): Listing[] {
  return commandGroups(parent).map(({ title, commands }) => ({
    title,
    rows: commands.map((command) => {
      const names = [command.path.at(-1), ...(command.aliases ?? [])].join(', ');
      const summary = withNotes(command.summary, commandNotes(command, false));
      return row('Subcommand', names, summary, formatter);
    }),
  }));
}

/** What can be typed here besides the command's own options, because its default command takes it. */
function defaultCommandListing(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  formatter: Formatter,
): Listing {
  const implied = impliedBy(command);
  const options = implied === command ? [] : ownOptions(tool, implied, command);
  return {
    title: 'Options of the default command',
    rows: visible(undocumented(options, written)).map((next) => optionRow(tool, next, formatter)),
  };
}

function optionListings(
  tool: Tool,
  command: Command,
  written: readonly Section[],
  formatter: Formatter,
): Listing[] {
  const described = describedOptions(tool, command);
  const hasRow = (option: Option): boolean => described.has(secretOf(command, option) ?? option);
  return groupOptions(tool, command, undocumented(command.options, written)).map(
    ({ title, options }) => ({
      title,
      rows: options.filter(hasRow).map((option) => optionRow(tool, option, formatter)),
      named: options.filter((option) => !hasRow(option)),
    }),
  );
}

/** A tool describes all but the rarer standard options, and a command its own and the required. */
function describedOptions(tool: Tool, command: Command): Set<Option> {
  if (command === tool.root) {
    return new Set(command.options.filter((next) => next.owner !== 'standard' || servesWork(next)));
  }
  const required = command.options.filter(({ details }) => details.required);
  return new Set([...ownOptions(tool, command), ...required, ...oneOfGroups(command).flat()]);
}

/** An option with no letter starts where the long names of the others do. */
function optionRow(tool: Tool, option: Option, formatter: Formatter): Row {
  const flags = plainText(optionTerm(option));
  const { term, description } = row('Option', flags, describeOption(option, tool), formatter);
  return { term: flags.startsWith('--') ? `    ${term}` : term, description };
}

function row(kind: Kind, term: string, description: string, formatter: Formatter): Row {
  return {
    term: formatter[`style${kind}Term`](withoutControls(term)),
    description: description && formatter[`style${kind}Description`](withoutControls(description)),
  };
}

function termWidthOf(listings: readonly Listing[], formatter: Formatter): number {
  return formatter.termWidth(listings.flatMap(({ rows }) => rows.map(({ term }) => term)));
}

function formatListing(
  { title, rows, named = [] }: Listing,
  width: number,
  formatter: Formatter,
  man?: string,
): string {
  const items = rows.map(({ term, description }) => formatter.formatItem(term, width, description));
  if (items.length > 0 && named.length > 0) {
    const where = man ? `; ${formatter.styleOptionText(man)} describes them` : '';
    items.push(formatter.wrap(`Also ${flagList(named, formatter)}${where}.`, 2));
  }
  const heading = formatter.boxWrap(`${withoutControls(title)}:`, formatter.helpWidth);
  return formatter.formatItemList(heading, items, formatter).join('\n').trimEnd();
}

/** `Global options: --env, --region` */
function formatNames({ title, named = [] }: Listing, formatter: Formatter): string {
  const heading = formatter.styleTitle(`${withoutControls(title)}:`);
  return formatter.wrap(`${heading} ${flagList(named, formatter)}`, 2).slice(2);
}

function flagList(options: readonly Option[], formatter: Formatter): string {
  return options.map(({ label }) => formatter.styleOptionText(label)).join(', ');
}
