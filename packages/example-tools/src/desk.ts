// What every tool on the sports desk shares. A tool imports these functions from here.

import { defineSuite } from 'std-cli';
import { scriptOptions } from 'std-cli/script';

export const { defineCommand, stdGetOptions } = defineSuite({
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
  rc: { profiles: true },
  footer: 'The desk tools are standings, tally, rewrite and snapshot.',
});
