// What every tool on the sports desk shares. A tool imports stdGetOptions from here.

import { defineSuite } from 'std-cli';
import { scriptOptions } from 'std-cli/script';

export const { stdGetOptions } = defineSuite({
  name: 'desk',
  options: {
    'f|format=s': {
      help: 'How to print results',
      placeholder: 'FORMAT',
      choices: ['table', 'json'],
      default: 'table',
      env: 'DESK_FORMAT',
    },
    ...scriptOptions,
  },
  footer: 'The desk tools are standings, tally, rewrite and snapshot.',
});
