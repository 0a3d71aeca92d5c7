import type { Values } from 'std-cli';
import type { logs } from './grown.js';
import { expectType } from './expect.js';
export function heavy(values: Values<typeof logs>) {
  expectType(values).toBe<{
    since?: Date;
    service: string;
    env: 'dev' | 'prod';
    dryRun?: boolean;
    token: string;
    profile?: string;
    verbose: number;
    _: string[];
  }>();
  return values.service;
}
