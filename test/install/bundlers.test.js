// Bundles a tool with each of six bundlers, and runs the result far from any node_modules.

import { cpSync, mkdtempSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { base, exec, project } from '../support/installing.js';

const PACKAGES = [
  ...['esbuild@0.28', 'webpack@5', 'vite@8', '@vercel/ncc@0.45', 'bun@1'],
  ...['rollup@4', '@rollup/plugin-node-resolve@16', '@rollup/plugin-commonjs@29'],
];

const IMPORTS = `import { stdGetOptions } from 'std-cli';
  import { anyDump, say } from 'std-cli/script';`;
const TOOL = `stdGetOptions({ 'top=i': { help: 'Rows, 行', default: 1 }, 'user=s': 'Who' }, {
    name: 'doit',
    manual: '# Notes\\n\\nBy **hand**.',
    commands: { go: { run: ({ top, user }) => say(anyDump({ top, user })) } },
  });`;

const FILES = {
  'doit.mjs': IMPORTS + TOOL,
  'doit.cjs': IMPORTS.replace(/import (.*) from (.*);/g, 'const $1 = require($2);') + TOOL,
  'webpack.cjs': `const [entry, path] = process.argv.slice(2);
    require('webpack')({ mode: 'production', target: 'node', entry: './' + entry, output: { path, filename: 'doit.cjs' } }, (error, stats) => {
      process.exitCode = error || stats.hasErrors() || stats.hasWarnings() ? 1 : 0;
      console.log(error ?? stats.toString());
    });`,
  // Vite's way to ask for one file for Node: an SSR build that leaves no package out.
  'vite.config.mjs': 'export default { ssr: { noExternal: true } };',
};

const bin = (name) => `node_modules/.bin/${name}`;
const esbuild = (format, extension) => (entry, out) => [
  ...[bin('esbuild'), entry, '--bundle', '--platform=node', `--format=${format}`],
  `--outfile=${out}/doit.${extension}`,
];
const rollup = (format, extension) => (entry, out) => [
  ...[bin('rollup'), entry, '-p', 'node-resolve', '-p', 'commonjs', '--failAfterWarnings'],
  ...['--format', format, '--file', `${out}/doit.${extension}`],
];
const bun =
  (...flags) =>
  (entry, out) => [
    ...[bin('bun'), 'build', entry, '--target=node', ...flags],
    `--outfile=${out}/doit.mjs`,
  ];
const BUNDLERS = {
  'esbuild, to an ES module': esbuild('esm', 'mjs'),
  'esbuild, to CommonJS': esbuild('cjs', 'cjs'),
  webpack: (entry, out) => [process.execPath, 'webpack.cjs', entry, out],
  'Rollup, to an ES module': rollup('es', 'mjs'),
  'Rollup, to CommonJS': rollup('cjs', 'cjs'),
  Vite: (entry, out) => [bin('vite'), 'build', '--ssr', entry, '--outDir', out],
  ncc: (entry, out) => [bin('ncc'), 'build', entry, '--out', out, '--no-cache'],
  bun: bun(),
  // Minifying works out constants, after which Bun follows more calls of `require`.
  'bun, minified': bun('--minify'),
};

describe('a bundled tool', () => {
  let folder;

  before(() => {
    folder = project('bundlers', FILES, PACKAGES);
  });

  for (const [bundler, command] of Object.entries(BUNDLERS)) {
    for (const entry of ['doit.mjs', 'doit.cjs']) {
      it(`works from ${entry} with ${bundler}`, () => {
        const out = mkdtempSync(join(base, 'out-'));
        exec(folder, command(entry, out));
        const [file, ...others] = readdirSync(out);
        expect(others).to.eql([]);
        // TypeScript, which cosmiconfig's own loaders ask for, would be many times this.
        expect(statSync(join(out, file)).size).to.be.below(2_000_000);

        const home = mkdtempSync(join(base, 'alone-'));
        cpSync(join(out, file), join(home, file));
        writeFileSync(join(home, '.doitrc'), '$import: team.yaml\ntop: 7\n');
        writeFileSync(join(home, 'team.yaml'), 'user: web\n');
        const run = (...args) => exec(home, [process.execPath, file, ...args], { HOME: home });
        expect(run('go')).to.equal('doit: top: 7\nuser: web\n\n');
        expect(run('--help')).to.include('Rows, 行');
        expect(run('--man')).to.include('NOTES\n    By hand.');
        run('--top', '8', '--save-defaults');
        expect(run('go')).to.include('top: 8');
      });
    }
  }
});
