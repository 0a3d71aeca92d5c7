// The tool in the README's picture.

import { stdGetOptions } from 'std-cli';

const services = [
  { name: 'web', version: '4.12.0', replicas: 12, status: 'healthy' },
  { name: 'billing', version: '2.3.1', replicas: 3, status: 'degraded' },
];

stdGetOptions(
  { 'e|env=s': { help: 'Where to work', choices: ['dev', 'prod'], default: 'dev' } },
  {
    summary: 'Manage the services',
    configure: ['strict_values', 'strict_args'],
    commands: {
      list: {
        summary: 'List the services',
        effect: 'read',
        result: [{ 'name=s': '', 'version=s': '', 'replicas=i': '', 'status=s': '' }],
        run: () => services,
      },
      delete: {
        summary: 'Delete a service',
        effect: 'destructive',
        args: { '<service>': 'Which one' },
        run: ({ service }) => console.log(`Deleted ${service}`),
      },
    },
  },
);
