import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

// The one-way flow of docs/architecture.md: each folder, and the folders that it may import.
const FLOW = {
  messages: [],
  spec: ['messages'],
  parse: ['messages', 'spec'],
  values: ['messages', 'spec', 'parse'],
  config: ['messages', 'spec', 'parse'],
  docs: ['messages', 'spec', 'parse', 'values', 'config'],
};
const FOLDERS = [...Object.keys(FLOW), 'process', 'script', 'commander', 'cli'];

const flow = Object.entries(FLOW).map(([folder, allowed]) => {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const message = 'This runs against the flow in docs/architecture.md.';
  return {
    files: [`packages/std-cli/src/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(${barred.join('|')})/`, message }] },
      ],
      'no-restricted-properties': [
        'error',
        ...['argv', 'env', 'exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message,
        })),
      ],
    },
  };
});

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { curly: ['error', 'multi-line'] } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  { files: ['**/*.{ts,mts,cts}'], extends: [ts.configs.recommended] },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  flow,
);
