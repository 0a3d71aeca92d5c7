// How much a tool should say, from -v and the -q and -d of `scriptOptions`.

import { isOn, settingValue, type Setting, type Settings } from './merge.js';

/** -1 is quiet, 0 normal, 1 verbose, and 2 or more is for debugging. */
export function verbosityOf(settings: Settings): number {
  const active = [...settings.values()].filter(isOn);
  const find = (role: string): Setting | undefined =>
    active.find(({ field }) => field.details.verbosity === role);
  const quiet = find('quiet');
  const verbose = find('verbose');
  const debug = find('debug');
  // -v on the command line lifts the -q of an rc file, and the other way round.
  if (quiet && quiet.layer >= Math.max(verbose?.layer ?? -1, debug?.layer ?? -1)) return -1;
  return Math.max(verbose ? Number(settingValue(verbose)) : 0, debug ? 2 : 0);
}
