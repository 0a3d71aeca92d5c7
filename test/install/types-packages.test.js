// A suite, a command and a tool in three packages, each of which sees only the others' declarations.

import { mkdirSync, symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';
import { compile, VERSIONS } from '../types/compilers.js';

const SOURCES = {
  suite: {
    'index.ts': `import { defineCommand as alone, defineSuite, type Suite } from 'std-cli';
      export const plain = { alone };
      export const parserOf = (suite: Suite) => suite.parseOptions;
      export const heirOf = (suite: Suite) => defineSuite({ name: 'heir', extends: suite });
      const company = defineSuite({ name: 'company', keys: 'camel', rc: { profiles: true },
        options: { 'n|dry-run': '', 'token=s': { required: true, complete: (so) => so._ ?? [] } } });
      export const acme = defineSuite({ name: 'acme', extends: company, options: { 'token=s': 'Yours' },
        configure: ['no_allow_preset_override'], after: ({ token }, { status }) => [token, status] });
      export const { stdGetOptions, parseOptions, defineCommand } = acme;`,
  },
  commands: {
    'index.ts': `import { defineCommand } from 'suite';
      export const logs = defineCommand({
        inherits: { 'e|env=s': { default: 'dev' } },
        options: { 'since=s': { validate: (text) => new Date(text) } },
        args: { '<service>': { complete: ({ env }) => [env ?? ''] } },
        run: (values) => import('./heavy.js').then((module) => module.show(values)),
      });
      export const remote = defineCommand({
        before: (values) => values.command,
        after: (values, { status }) => [values, status],
        commands: { add: { args: { '<url>': '' }, run: ({ url }) => url }, prune: defineCommand({}) },
      });`,
    'heavy.ts': `import type { Values } from 'std-cli';
      import type { logs } from './index.js';
      export const show = (values: Values<typeof logs>) => values.since;`,
  },
  tool: {
    'index.ts': `import { logs, remote } from 'commands';
      import { stdGetOptions } from 'suite';
      export const opts = stdGetOptions({ 'e|env=s': { default: 'dev' } }, { commands: { logs, remote } });
      export const token: string = opts.token;
      export const since: Date | undefined = opts.command === 'logs' ? opts.since : undefined;
      export const url: string = opts.command === 'remote add' ? opts.url : '';
      // @ts-expect-error: the keys are in snake case here.
      stdGetOptions({ 'e|env=s': { default: 'dev' } }, { keys: 'snake', commands: { logs } });`,
  },
};

const compilerOptions = {
  ...{ strict: true, module: 'nodenext', lib: ['es2023'], types: [], skipLibCheck: true },
  ...{ composite: true, emitDeclarationOnly: true, rootDir: 'src', outDir: 'dist' },
};

/** As under pnpm, each package is a link to a folder outside node_modules. */
function workspace() {
  const box = sandbox();
  mkdirSync(box.path('node_modules'));
  const references = [];
  for (const [name, files] of Object.entries(SOURCES)) {
    const manifest = { name, type: 'module', exports: { types: './dist/index.d.ts' } };
    const config = { compilerOptions, include: ['src'], references };
    box.write(`${name}/package.json`, JSON.stringify(manifest));
    box.write(`${name}/tsconfig.json`, JSON.stringify(config));
    for (const [file, text] of Object.entries(files)) box.write(`${name}/src/${file}`, text);
    symlinkSync(box.path(name), box.path(`node_modules/${name}`));
    references.push({ path: `../${name}` });
  }
  return box;
}

describe('packages that emit declarations', () => {
  for (const version of VERSIONS) {
    it(`keep their types under TypeScript ${version}, and name only what std-cli exports`, () => {
      const box = workspace();
      expect(compile(version, '--build', box.path('tool'))).to.eql([]);
      for (const name of Object.keys(SOURCES)) {
        const declarations = box.read(`${name}/dist/index.d.ts`);
        expect(declarations).to.not.match(/import\(["'](?!std-cli["'])|\bany\b/);
      }
    });
  }
});
