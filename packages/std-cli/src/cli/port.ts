// `std-cli port`: writes a tool with the interface of a Perl script, which it reads and never runs.

import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { defineCommand, UsageError } from 'std-cli';
import { moan, ScriptError } from 'std-cli/script';
import { decodeAs } from '../config/files/decode.js';
import { causeOf, printable, quote } from '../messages/wording.js';
import { force, toolFile, writeTool } from './tool-file.js';
import { portOf } from '../perl/port/port.js';
import { portedSource } from '../perl/port/writing/source.js';

export const port = defineCommand({
  summary: 'Write a tool with the interface of a Perl script',
  manual: `
    It reads a Perl script, never runs it, and writes a tool with the same options, defaults,
    version and manual. The file is named as for **new**. What it cannot carry over is listed by
    line, on stderr and at the top of the file.

    # EXAMPLES

        std-cli port roster.pl --out roster.ts
  `,
  options: {
    'o|out=s': {
      help: "The file to write; by default the script's name with .mjs",
      placeholder: 'FILE',
    },
    ...force,
  },
  args: { '<script>': 'A Perl script, which is read and never run' },
  effect: 'write',
  run: ({ script, out, force = false }) => writePort(script, out, force),
});

function writePort(script: string, out: string | undefined, force: boolean): void {
  const name = basename(script).replace(/\.(?:pl|perl|pm|pod)$/i, '');
  const file =
    out === undefined
      ? toolFile(/sh$/.test(name) ? `${name}.mjs` : name, 'choose a name with --out')
      : toolFile(out);
  if (file.shell) throw new UsageError('a port is JavaScript or TypeScript: name it .mjs or .ts');
  const ported = portOf(readScript(script), file.name, name);
  if (!ported) {
    throw new ScriptError(
      `${quote(script)} has no call of Getopt::Long, Getopt::Std, Getopt::Euclid, CBSSports::Getopt ` +
        'or Scriptalicious; if a module makes that call, port the module',
    );
  }
  const [from, to] = [script, file.path].map((path) =>
    existsSync(path) ? statSync(path) : undefined,
  );
  if (to && from?.ino === to.ino && from.dev === to.dev) {
    throw new UsageError(
      `${quote(file.path)} is the script itself: choose another name with --out`,
    );
  }
  writeTool(file, portedSource(ported, basename(script)), force);
  for (const { line, text } of ported.notes) moan(printable(`${script}:${line}: ${text}`));
}

/** Old scripts are often Latin-1, and binary data may follow `__END__`. */
function readScript(script: string): string {
  try {
    const bytes = readFileSync(script);
    const isUtf8 = process.getBuiltinModule('node:buffer').isUtf8(bytes);
    const [, declared] = /^=encoding[ \t]+(?!utf)(\S+)/im.exec(bytes.toString('latin1')) ?? [];
    const encoding = isUtf8 ? 'utf-8' : (declared?.replace(/^latin-/i, 'latin') ?? 'windows-1252');
    return decodeAs(encoding, bytes).replace(/\r\n?/g, '\n');
  } catch (error) {
    throw new ScriptError(`cannot read ${quote(script)}: ${causeOf(error)}`);
  }
}
