// Has V8 compile, as it reads a file, the functions that a usual run calls.
//
// V8 skims each function when a file loads, and parses it again when it is first called. A function
// in parentheses is compiled at once instead.

import { readFileSync, writeFileSync } from 'node:fs';
import ts from 'typescript';

/** `called` has the offsets at which those functions end. */
export function compileEagerly(file, called) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const isCalled = (node) => called.has(node.end);

  const textOf = (node) => {
    let [text, done] = ['', node.getStart(source)];
    ts.forEachChild(node, (child) => {
      text += source.text.slice(done, child.getStart(source)) + textOf(child);
      done = child.end;
    });
    text += source.text.slice(done, node.end);
    return ts.isArrowFunction(node) && isCalled(node) ? `(${text})` : text;
  };

  // A declaration was hoisted, so what it becomes stands before all else but 'use strict'.
  const isHoisted = (node) => ts.isFunctionDeclaration(node) && isCalled(node);
  const rankOf = (node) =>
    ts.isStringLiteral(node.expression ?? node) ? 0 : isHoisted(node) ? 1 : 2;
  const statements = source.statements
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .map((node) => (isHoisted(node) ? `var ${node.name.text} = (${textOf(node)});` : textOf(node)));
  writeFileSync(file, `${statements.join('\n')}\n`);
}
