// All that the adapter prints. It is loaded on demand, since a usual run prints nothing of ours.

export { helpEnding, helpText } from './help.js';
export { unnamedCommandText, wordingOf } from './mistakes.js';
export { checkedForSaving, finish, showConfig } from './requests.js';
