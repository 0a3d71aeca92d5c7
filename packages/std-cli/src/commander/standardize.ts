// One call that gives an existing commander program the standard options and config files.

import type { Command } from 'commander';
import { placesOf } from '../config/files/places.js';
import { UsageError } from '../messages/errors.js';
import { pointerToHelp, speakFor } from '../process/exit.js';
import { identify } from '../process/identity.js';
import { guardStreams, warn } from '../process/streams.js';
import type { Tool } from '../model/model.js';
import { buildTool, declare, type Identity } from '../model/tool.js';
import type { Settings } from '../model/declaration.js';
import { declarationOf } from './declaration.js';
import { addStandardOptions, restoreDefaults, treeOf } from './options.js';
import { modelOf, prepareRun, type Exiting } from './run.js';
import { survey, tokenizers } from './survey.js';

/** The settings of `stdGetOptions` that a commander program has no way of its own to make. */
export type StandardizeSettings = Pick<
  Settings,
  'name' | 'version' | 'manual' | 'footer' | 'rc' | 'env' | 'cwd' | 'onWarning'
>;

/**
 * Gives a commander program `-H`, `-v`, `--version` and the other standard options, defaults from
 * `~/.NAMErc`, and status 2 for mistakes. Its options, actions and syntax stay as they are.
 *
 * @example
 * standardize(program).parse();
 */
export function standardize<Program extends Command>(
  program: Program,
  settings: StandardizeSettings = {},
): Program {
  if (tokenizers.has(program)) return program;
  const { env = process.env, cwd = '.', onWarning = warn } = settings;
  const context = { env, cwd, warn: onWarning, texts: [] };
  const identity = identify();
  program.name(settings.name ?? (program.name() || identity.name()));

  let tool: Tool | undefined;
  let applyTo: (command: Command) => void = () => undefined;

  // Nothing is looked at before parsing starts, so this call may come before the definitions or after.
  wrapTokenizer(program, (args) => {
    guardStreams();
    if (!tool) {
      tool = toolOf(program, settings, identity);
      equip(program, tool, (command) => applyTo(command));
    }
    restoreDefaults(program);
    const found = survey(program, args);
    speakFor(tool, modelOf(tool, found.lineage), env);
    applyTo = prepareRun(tool, found, context);
    applyTo(program);
  });
  return program;
}

function toolOf(program: Command, settings: StandardizeSettings, identity: Identity): Tool {
  const { options, ...declared } = declarationOf(program);
  const declaration = declare(options, {
    ...settings,
    ...declared,
    name: program.name(),
    version: settings.version ?? program.version(),
    configure: ['allow_preset_override'],
  });
  return buildTool(declaration, identity);
}

function wrapTokenizer(command: Command, before: (args: string[]) => void): void {
  // eslint-disable-next-line @typescript-eslint/unbound-method
  const original = command.parseOptions;
  tokenizers.set(command, original);
  command.parseOptions = (args) => {
    try {
      before(args);
    } catch (error) {
      if (error instanceof UsageError) {
        command.error(`error: ${error.message}`, { code: 'commander.invalidConfig' });
      }
      throw error;
    }
    return original.call(command, args);
  };
}

function equip(program: Command, tool: Tool, applyTo: (command: Command) => void): void {
  addStandardOptions(
    program,
    tool.root.options.filter(({ owner }) => owner !== 'tool'),
  );
  const file = placesOf(tool).at(-1)?.path;
  const notes = [file && `Defaults come from ${file}.`, tool.footer].filter(Boolean);
  if (notes.length > 0) program.addHelpText('afterAll', `\n${notes.join('\n')}`);

  for (const command of treeOf(program)) {
    if (command !== program) wrapTokenizer(command, () => applyTo(command));
    // commander answers a missing command with the help, and status 1.
    const exiting = command as unknown as Exiting;
    const exit = exiting._exit.bind(command);
    exiting._exit = (status, code, message) =>
      exit(code === 'commander.help' && status === 1 ? 2 : status, code, message);

    const error = command.error.bind(command);
    command.error = (message, options) => {
      // With no code, the error is one that the author raised, and keeps its wording and status.
      if (!options?.code?.startsWith('commander.')) return error(message, options);
      const pointer = pointerToHelp(tool, modelOf(tool, lineageOf(command))).trimEnd();
      return error(`${tool.name}: ${message.replace(/^error: /, '')}\n${pointer}`, {
        ...options,
        exitCode: 2,
      });
    };
  }
}

function lineageOf(command: Command): Command[] {
  return command.parent ? [...lineageOf(command.parent), command] : [command];
}
