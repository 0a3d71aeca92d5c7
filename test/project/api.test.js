// Holds the public API to its record in api.txt, so that a change shows in review.

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript-6';
import { LIBRARY, ROOT, sandbox, STD_CLI } from '../support/sandbox.js';

const RECORD = join(ROOT, 'test/project/api.txt');
/** The steps of type inference. What they arrive at is held by test/types. */
const INFERENCE = /types\/types\/(?!signatures\/(?:functions|define-command|tables))/;

const manifestOf = (folder) => JSON.parse(readFileSync(join(folder, 'package.json')));

/** Each entry's names, and then their declarations and those that they refer to. */
function declarations() {
  const entries = Object.entries(manifestOf(LIBRARY).exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [join('std-cli', path), join(LIBRARY, types.import)]);
  const files = entries.map(([, file]) => file);
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const printed = new Map();

  function record(symbol) {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const node of target.declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const file = node.getSourceFile();
      const isOurs = file.fileName.startsWith(join(LIBRARY, 'dist'));
      if (!isOurs || INFERENCE.test(file.fileName)) continue;
      if (statement.parent !== file || printed.has(statement)) continue;
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file);
      printed.set(statement, text.replace(/^(?:export )?(?:declare )?/, ''));
      visit(statement);
    }
  }
  function visit(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) record(symbol);
    ts.forEachChild(node, visit);
  }

  const lists = entries.map(([entry, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    const symbols = checker.getExportsOfModule(module);
    symbols.forEach(record);
    return [`# ${entry}`, ...symbols.map(({ name }) => name).sort()].join('\n');
  });
  return [...lists, '# Declarations', ...[...printed.values()].sort()];
}

/** The std-cli command, which has every standard option too. */
function commandLines() {
  const { stdout } = sandbox().node([STD_CLI, '--generate', 'json']);
  const tool = JSON.parse(stdout);
  return [tool, ...tool.commands].map(({ name, options, arguments: args = [] }) => {
    const lines = [...options, ...args].map(({ spec, choices = [] }) =>
      [spec, ...choices].join(' '),
    );
    return [`# The command ${name}`, ...lines].join('\n');
  });
}

describe('the public API', () => {
  let current;
  before(() => (current = `${[...declarations(), ...commandLines()].join('\n\n')}\n`));

  it('is as recorded (UPDATE=1 records an addition)', () => {
    if (process.env.UPDATE) writeFileSync(RECORD, current);
    expect(current).to.equal(readFileSync(RECORD, 'utf8'));
  });

  it('has no any', () => expect(current).to.not.match(/\bany\b/));

  it('is the same from the root package, which an install from git gets', () => {
    const [root, library] = [manifestOf(ROOT), manifestOf(LIBRARY)];
    const { devDependencies, ...published } = library;
    expect(root.devDependencies).to.include(devDependencies);
    for (const key of Object.keys(published).filter((key) => key !== 'scripts')) {
      const moved = JSON.stringify(root[key] ?? null).replaceAll('packages/std-cli/', '');
      expect(JSON.parse(moved), key).to.eql(library[key]);
    }
  });
});
