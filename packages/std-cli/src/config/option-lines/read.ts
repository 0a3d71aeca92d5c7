// Reads a file of option lines: words as on the command line, with `[command]` lines between them.

import { didYouMean } from '../../messages/suggest.js';
import {
  located,
  MASK,
  printable,
  quote,
  userMistake,
  type Origin,
} from '../../messages/wording.js';
import type { Assignment, Layer } from '../../parse/assignment.js';
import { findWhole, namesOf, type Names } from '../../parse/names.js';
import { scan } from '../../parse/scanner.js';
import type { Word } from '../../parse/word.js';
import { allCommands, flagOf, takesValue, type Command } from '../../model/model.js';
import type { Audience, Context } from '../context.js';
import type { ConfigFile } from '../files/read.js';
import { wordsOf } from './words.js';

const HEADING = /^\s*\[([^[\]]*)\]\s*(?:#.*)?$/;

/** One layer for the tool and one for each command that runs. Other commands' parts are not read. */
export function readOptionLines(file: ConfigFile, audience: Audience, context: Context): Layer[] {
  const [root] = audience.lineage;
  const parts = new Map(audience.lineage.map((command) => [command, [[]] as Word[][]]));
  let words = root && parts.get(root)?.[0];

  file.text.split('\n').forEach((line, index) => {
    const origin = `${file.name}:${index + 1}`;
    const heading = root?.commands.size ? HEADING.exec(line)?.[1] : undefined;
    if (root && heading !== undefined) {
      words = [];
      parts.get(commandNamed(heading, root, origin))?.push(words);
    } else {
      for (const word of wordsOf(line, origin, context)) words?.push(word);
    }
  });

  return [...parts].map(([command, stretches]) =>
    layerOf(stretches, command, namesOf(command.options, command.dialect), context),
  );
}

function commandNamed(heading: string, root: Command, origin: Origin): Command {
  const wanted = heading.trim().split(/\s+/).join(' ');
  const commands = new Map(
    allCommands(root)
      .slice(1)
      .map((next) => [next.path.join(' '), next]),
  );
  const command = commands.get(wanted);
  if (command) return command;
  const hint = didYouMean(wanted, [...commands.keys()], (name) => `[${name}]`);
  throw userMistake(origin, `unknown command ${quote(wanted)}${hint}`);
}

function layerOf(stretches: Word[][], command: Command, names: Names, { warn }: Context): Layer {
  const assignments: Assignment[] = [];
  const passed: string[] = [];
  for (const words of stretches) {
    const pending = words.toReversed();
    for (const token of scan(pending, names)) {
      if (token.kind === 'assignment') {
        const { field, origin } = token.assignment;
        if (field.details.request) {
          throw userMistake(origin, `${field.label} is only for the command line`);
        }
        const lost = swallowedFlag(token.assignment, words, pending.length, names);
        if (lost) warn(located(origin, `${lost} is read as the value of ${field.label} above it`));
        assignments.push(token.assignment);
        continue;
      }
      const { text, origin } = token.word;
      if (token.kind === 'unknown' && names.dialect.passThrough) {
        passed.push(expanded(token.word));
      } else if ('why' in token) {
        throw userMistake(origin, whyMisplaced(text, command) ?? token.why());
      } else if (token.kind === 'end-of-options') {
        throw userMistake(origin, "'--' cannot end the options in a file; remove it");
      } else {
        throw userMistake(origin, whyStray(token.word, names, assignments.at(-1)));
      }
    }
  }
  return { assignments, passed };
}

/** After `--channel #ops`, whose value is a comment, the next line's option becomes the value. */
function swallowedFlag(
  assignment: Assignment,
  words: readonly Word[],
  unread: number,
  names: Names,
): string | undefined {
  const [before, last] = [words.at(-unread - 2), words.at(-unread - 1)];
  const isValue = assignment.action === 'set' && assignment.value === last?.text;
  if (!isValue || before?.origin === last?.origin) return undefined;
  const [flag, name = ''] = /^--?([^=]+)/.exec(String(assignment.value)) ?? [];
  return findWhole(names, name) && flag;
}

/** An unknown option, with the value after its `=` expanded. */
function expanded({ text, expand }: Word): string {
  const start = text.indexOf('=') + 1;
  return expand ? text.slice(0, start) + expand(text.length - start) : text;
}

function whyMisplaced(text: string, command: Command): string | undefined {
  const [flag] = text.split('=', 1);
  const owner = allCommands(command).find(({ options }) =>
    options.some(({ names }) => names.some((name) => flagOf(name) === flag)),
  );
  if (!owner || owner === command) return undefined;
  return `${flag} belongs to a command; put it below a line [${owner.path.join(' ')}]`;
}

function whyStray({ text, origin }: Word, names: Names, before: Assignment | undefined): string {
  const [name = ''] = text.split('=', 1);
  const follows = before?.origin === origin && takesValue(before.field) ? before : undefined;
  const stray = before?.field.details.secret ? MASK : quote(name);

  if (follows?.action === 'set' && follows.value === '=') {
    return `write ${follows.field.label} VALUE, without the '='`;
  }
  if (follows?.action === 'set' && follows.field.type === 'string') {
    const value =
      stray === MASK || follows.key ? 'two words' : printable(`${follows.value} ${name}`);
    return `stray word ${stray}; a value with spaces needs quotes, as in "${value}"`;
  }
  const option = (findWhole(names, name) ?? findWhole(names, name.replaceAll('_', '-')))?.option;
  if (option) {
    return `${quote(name)} is not an option; write ${option.label}${takesValue(option) ? ' VALUE' : ''}`;
  }
  return `stray word ${stray}; this file holds only options (quote a value with spaces, start a comment with #)`;
}
