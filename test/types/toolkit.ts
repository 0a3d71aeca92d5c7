import { stdGetOptions } from 'std-cli';
import { confirm, confirmOptions, outputOptions, printResult, withProgress } from 'std-cli/script';
import { expectType } from './expect.js';

const opts = stdGetOptions({ ...outputOptions, ...confirmOptions });
expectType([opts.json, opts.yes] as const).toBe<
  readonly [boolean | undefined, boolean | undefined]
>();
expectType(await confirm('Sure?')).toBe<true>();

interface Service {
  name: string;
  replicas?: number;
}
declare const services: readonly Service[];
declare const oneOrMany: Service | Service[];

printResult([]);
printResult(services, { columns: ['name', 'replicas'] });
printResult(new Set(services), { columns: ['name'] });
printResult({ name: 'web' }, { columns: ['name'] });
printResult(oneOrMany, { columns: ['name'] });
printResult([{ a: 1 }, { b: 2 }], { columns: ['a', 'b'] });
// @ts-expect-error It is no key of the records.
printResult(services, { columns: ['nmae'] });
// @ts-expect-error It is a key of the list.
printResult(services, { columns: ['length'] });
// @ts-expect-error It is no key of the record.
printResult({ name: 'web' }, { columns: ['replicas'] });

expectType(withProgress(Promise.resolve(1), 'One')).toBe<Promise<number>>();
expectType(withProgress(services, 'List')).toBe<Iterable<Service> & AsyncIterable<Service>>();
expectType(withProgress([Promise.resolve('a')], 'Parallel')).toBe<
  Iterable<Promise<string>> & AsyncIterable<string>
>();
