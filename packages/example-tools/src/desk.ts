// What every tool on the sports desk shares. A tool imports its functions from here.

import { defineSuite } from 'std-cli';
import { outputOptions, scriptOptions, useJson } from 'std-cli/script';

export const desk = defineSuite({
  name: 'desk',
  options: {
    'f|format=s': {
      help: 'How to print results',
      placeholder: 'FORMAT',
      choices: ['table', 'json'],
      default: 'table',
      env: 'DESK_FORMAT',
    },
    ...outputOptions,
    ...scriptOptions,
  },
  configure: ['strict_values', 'strict_args'],
  rc: { profiles: true },
  footer: "Run 'desk' to see all the desk tools.",
  before: ({ format }) => {
    if (format === 'json') useJson();
  },
});

export const { defineCommand, stdGetOptions } = desk;
