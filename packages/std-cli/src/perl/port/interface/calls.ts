// Finds the calls that parse a script's options, and tells which library each belongs to.

import { compareRuns } from '../reading/order.js';
import { imports, functionName, type Program } from '../reading/program.js';
import { isGroup, isMethod, sibling, symbolOf, type Token } from '../syntax/tree.js';

type Library = 'Getopt::Long' | 'Getopt::Std' | 'CBSSports::Getopt' | 'Scriptalicious';

export interface Call {
  readonly token: Token;
  /** Without its package: `GetOptions`. */
  readonly name: string;
  readonly library: Library;
}

const LONG = /^(?:GetOptions(?:FromArray|FromString)?|NGetOpt)$/;
const LONG_METHOD = /^getoptions(?:fromarray)?$/;

/** In the order that they run. */
export function callsOf(program: Program): Call[] {
  return program.tokens
    .filter((token) => /getopt/i.test(token.text) && isCall(token))
    .flatMap((token) => {
      const library = libraryOf(program, token);
      return library ? { token, name: functionName(token), library } : [];
    })
    .sort((a, b) => compareRuns(program, a.token, b.token));
}

/** Whether a token calls what it names, and does not define it, import it or use it as a key. */
export function isCall(token: Token): boolean {
  const [before, after] = [sibling(token, -1), sibling(token, 1)];
  return (
    (token.kind === 'word' || (token.kind === 'variable' && token.text.startsWith('&'))) &&
    !/^(?:sub|use|no|require|import|package|defined|\\)$/.test(symbolOf(before)) &&
    after !== undefined &&
    (isGroup(after, '(') || !/^(?:=>|->|;|,)$/.test(symbolOf(after)))
  );
}

function libraryOf(program: Program, token: Token): Library | undefined {
  const name = functionName(token);
  const module = token.text.slice(0, -name.length).replace(/^&|::$/g, '');
  const comesFrom = (library: string): boolean =>
    module ? module === library : imports(program, library);

  if (isMethod(token)) {
    return LONG_METHOD.test(name) ? 'Getopt::Long' : undefined;
  }
  if (name === 'GetOptions' && comesFrom('CBSSports::Getopt')) return 'CBSSports::Getopt';
  if (/^getopt(?:_lenient)?$/.test(name) && comesFrom('Scriptalicious')) return 'Scriptalicious';
  // A sub of the script's own that has such a name is not the library's.
  if (!module && program.subs.has(name)) return undefined;
  if (LONG.test(name)) return 'Getopt::Long';
  const isStd = /^Getopts?$/.test(name) || (/^getopts?$/.test(name) && comesFrom('Getopt::Std'));
  return isStd ? 'Getopt::Std' : undefined;
}
