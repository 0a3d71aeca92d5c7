import type { Values } from 'std-cli';
import { expectType } from './expect.js';
import type { logs } from './own-files.js';

export async function showLogs({ serviceName, since }: Values<typeof logs>) {
  expectType(since).toBe<Date | undefined>();
  return serviceName;
}
