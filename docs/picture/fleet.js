// The tool in the README's picture.

import { setTimeout } from 'node:timers/promises';
import { stdGetOptions } from 'std-cli';
import { outputOptions, printResult, withProgress } from 'std-cli/script';

const services = [
  { name: 'web', version: '4.12.0', replicas: 12, status: 'healthy' },
  { name: 'billing', version: '2.3.1', replicas: 3, status: 'degraded' },
];

stdGetOptions(
  {
    'e|env=s': { help: 'Where to work', choices: ['dev', 'prod'], default: 'dev' },
    ...outputOptions,
  },
  {
    summary: 'Manage the services',
    commands: {
      status: { summary: 'Show every service', run: () => printResult(services) },
      restart: {
        summary: 'Restart every replica',
        async run() {
          const pauses = services.flatMap(({ replicas }) => Array(replicas).fill(400));
          for await (const pause of withProgress(pauses, 'Restarting')) await setTimeout(pause);
        },
      },
    },
  },
);
