// Holds docs/reference/api.md to the names that each entry point exports, types included.

import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect } from 'chai';
import ts from 'typescript-6';
import { LIBRARY, ROOT } from '../support/sandbox.js';

const ROW = /^\| \[`(\w+)`\]\(\S+\) +\| \S/gm;

/** `{ 'std-cli/perl': ['PerlDeclaration', …], … }` */
function exportedNames() {
  const { exports } = JSON.parse(readFileSync(join(LIBRARY, 'package.json')));
  const entries = Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [posix.join('std-cli', path), join(LIBRARY, types.import)]);
  const files = entries.map(([, file]) => file);
  const settings = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(files, settings);
  const checker = program.getTypeChecker();
  const namesIn = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .map(({ name }) => name);
  return Object.fromEntries(entries.map(([entry, file]) => [entry, namesIn(file).sort()]));
}

function listedNames() {
  const [, ...sections] = readFileSync(join(ROOT, 'docs/reference/api.md'), 'utf8').split(/^## /m);
  const namesIn = (section) => [...section.matchAll(ROW)].map(([, name]) => name);
  return Object.fromEntries(sections.map((text) => [text.split(/\s/)[0], namesIn(text).sort()]));
}

describe('the API index', () => {
  it('has a link and a line for each public name, and for no other', () => {
    expect(listedNames()).to.eql(exportedNames());
  });
});
