// Finds a Perl program's specs with patterns alone, so that the test owes nothing to the reader it tests.

const STRING =
  /'([^'\n]*)'|"([^"\n]*)"|\bqw\s*(?:\(([^)]*)\)|\[([^\]]*)\]|\/([^/]*)\/|\{([^}]*)\})/;
const SPEC = /^-{0,2}[\w?][-\w|?]*(?:[!+]|[=:][sionf][@%]?(?:\{[\d,]+\})?|:-?\d+|:\+)?$/;
const STD = ['bundling', 'no_ignore_case', 'no_auto_abbrev', 'no_getopt_compat'];

/** `{ specs, configure }` for the first call, or nothing if there is none with literal specs. */
export function specsIn(source) {
  const code = source
    .replace(/^__(?:END|DATA)__$[^]*/m, '')
    .replace(/^=[a-z][^]*?(?:^=cut.*|(?![^]))/gm, '')
    .replace(/(?:^|(?<=[\s,;]))#.*/gm, '');
  const [, letters] = /\bgetopts\s*\(?\s*['"]([\w:?]+)['"]/.exec(code) ?? [];
  if (letters && code.includes('Getopt::Std')) {
    return {
      specs: letters.match(/[^:]:?/g).map((next) => next.replace(':', '=s')),
      configure: STD,
    };
  }
  const call = /\bGetOptions\s*\(/.exec(code);
  if (!call) return undefined;
  const specs = specsOfList(code, call.index + call[0].length);

  const before = code.slice(0, call.index);
  const settings = before.matchAll(
    /use Getopt::Long[^;]*:config([^;]*)|Long::[cC]onfig(?:ure)?\b([^;]*)|\$Getopt::Long::(\w+)\s*=\s*(\d)/g,
  );
  const configure = [...settings].flatMap(([, imported, called, variable, value]) =>
    variable
      ? `${+value ? '' : 'no_'}${variable}`
      : ((imported ?? called).match(/(?!qw\b)\b\w+/g) ?? []),
  );
  return specs.length > 0 ? { specs, configure } : undefined;
}

/** The specs at the top level of the list that starts at `from`, and of the variables in it. */
function specsOfList(code, from) {
  const token = new RegExp(
    `${STRING.source}|(?<!\\\\)([@%]\\w+)|\\\\[@%]|(\\w[-\\w]*)(?=\\s*=>)|[^]`,
    'y',
  );
  token.lastIndex = from;
  const specs = [];
  for (let depth = 1, found; depth > 0 && (found = token.exec(code));) {
    const [text, variable, key] = [found[0], found[7], found[8]];
    const quoted = key ?? found.slice(1, 7).find(Boolean);
    if (/^[([{]$/.test(text)) depth++;
    else if (/^[)\]}]$/.test(text)) depth--;
    else if (depth > 1) continue;
    else if (quoted) specs.push(...quoted.split(/\s+/).filter((word) => SPEC.test(word)));
    else if (text === '\\%' && /[=:]\w$/.test(specs.at(-1))) specs.push(`${specs.pop()}%`);
    else if (variable) {
      const list = new RegExp(`${variable}\\s*=\\s*\\(`).exec(code.slice(0, from));
      if (list) specs.push(...specsOfList(code.slice(0, from), list.index + list[0].length));
    }
  }
  return specs;
}
