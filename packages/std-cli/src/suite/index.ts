// `std-cli/suite`: a suite's own command.

import { requestedGetopt } from '../cli/getopt/load.js';
import { authorMistake } from '../messages/wording.js';
import { checkKeys } from '../model/details.js';
import type { Suite } from '../types/signatures/functions.js';
import type * as Command from './command.js';

/**
 * What `runSuite` takes besides the suite.
 *
 * @example
 * runSuite(acme, { tools: ['deploy'] });
 */
export interface SuiteCommandSettings {
  /** Commands from other packages, besides those of the suite's own `tools`. */
  readonly tools?: readonly string[] | undefined;
}

// Already now, since what the suite's module prints as it is imported must not reach a script's eval.
const getopt = requestedGetopt();

/**
 * Runs a suite's own command, which lists its tools and has `setup`, `mcp` and `getopt`. The tools
 * are the other `bin` entries of its package, and those that `tools` names.
 *
 * @example
 * runSuite(acme);
 */
export function runSuite(suite: Pick<Suite, 'lineage'>, settings: SuiteCommandSettings = {}): void {
  const own = (suite as Partial<Suite> | undefined)?.lineage?.at(-1);
  if (!own) throw authorMistake('runSuite takes all that defineSuite returned');
  checkKeys('the settings of runSuite', settings, ['tools']);
  const lists = [own.tools ?? [], settings.tools ?? []];
  if (lists.some((list) => typeof list !== 'object')) {
    throw authorMistake('tools is a list of commands');
  }
  if (getopt) void getopt();
  else (require('./command.js') as typeof Command).runSuiteCommand(suite.lineage, lists.flat());
}
