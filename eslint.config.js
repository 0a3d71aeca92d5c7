import { dirname, join, relative, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const SOURCE = 'packages/std-cli/src';

// The flow of docs/architecture.md. Each step imports only from itself and the steps before it.
const CORE = [
  'messages',
  'files',
  'model',
  'types',
  'parse',
  'values',
  'config',
  'documents',
  'results',
  'evaluate',
];
const FLOW = [
  ...CORE,
  'process',
  'api',
  'index',
  'script',
  'commander',
  'perl',
  'testing',
  'cli',
  'suite',
];

const stepOf = (file) =>
  relative(join(import.meta.dirname, SOURCE), file)
    .split(sep)[0]
    .replace(/\.[jt]s$/, '');

/** Unlike no-restricted-imports, it resolves paths, and sees `require` and `import()` too. */
const oneWay = {
  create(context) {
    const own = stepOf(context.filename);
    const check = (node) => {
      if (!/^(?:\.|std-cli\b)/.test(node?.value)) return;
      const target = node.value.startsWith('.')
        ? stepOf(join(dirname(context.filename), node.value))
        : (node.value.split('/')[1] ?? 'index');
      if (!FLOW.slice(0, FLOW.indexOf(own) + 1).includes(target)) {
        context.report({ node, message: `${own} comes before ${target} in docs/architecture.md.` });
      }
    };
    return {
      'ImportDeclaration, ImportExpression, TSImportType': (node) => check(node.source),
      'ExportAllDeclaration, ExportNamedDeclaration': (node) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    };
  },
};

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
  {
    files: [`${SOURCE}/**/*.ts`],
    plugins: { flow: { rules: { 'one-way': oneWay } } },
    // What loads on demand comes in by `require`, since `stdGetOptions` is synchronous.
    rules: { 'flow/one-way': 'error', '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: CORE.map((step) => `${SOURCE}/${step}/**`),
    rules: {
      'no-restricted-properties': [
        'error',
        ...['argv', 'env', 'exit', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only process/ and what follows it may touch the process.',
        })),
      ],
    },
  },
);
