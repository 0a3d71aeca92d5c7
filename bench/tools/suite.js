import { defineSuite } from 'std-cli';

export const desk = defineSuite({
  name: 'desk',
  options: {
    'l|league-name=s': 'League to work on',
    'u|user=s': 'Who runs it',
    'token=s': { help: 'Access token', secret: true },
  },
  envPrefix: 'DESK',
  configure: ['strict_values'],
  rc: { profiles: true },
  before({ user }) {
    if (!user) throw new Error('nobody is logged in');
  },
});
