// Runs ported tools in this process, and compares them with Getopt::Long.

import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from 'chai';
import { CliExit, parseOptions, UsageError } from 'std-cli';
import { scriptOptions } from 'std-cli/script';
import { ROOT, sandbox, STD_CLI } from './sandbox.js';

export const stdCli = (box, ...args) => box.node([STD_CLI, ...args]);

/** Ports this script as doit.pl. Each of the `notes` is as stderr had it, from its line number on. */
export function port(script, files = {}, out = 'doit.mjs') {
  const box = sandbox({ 'doit.pl': script, ...files });
  const { status, stderr } = stdCli(box, 'port', 'doit.pl', '--out', out);
  expect(status, stderr).to.equal(0);
  const source = box.read(out);
  const [options, settings] = declarationOf(source);
  const notes = stderr
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replace(/.*?doit\.pl:/, ''));
  return { box, source, options, settings, notes };
}

/** What `tsc --strict` says of these files. */
export function typeErrors(box, files) {
  const tsc = join(ROOT, 'test/node_modules/typescript-5/bin/tsc');
  const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--skipLibCheck'];
  const { stdout, stderr } = box.node([tsc, ...flags, ...files], { timeout: 300_000 });
  return stdout + stderr;
}

/** What a tool's source passes to `stdGetOptions`, as `[options, settings]`. */
function declarationOf(source) {
  const body = source.replace(/^(?:#!|import .* from 'std-cli|console\.log\(opts).*/gm, '');
  let given;
  new Function('stdGetOptions', 'scriptOptions', body)((...args) => (given = args), scriptOptions);
  const [options, settings = {}] = typeof given[0] === 'object' ? given : [given];
  const specs = Array.isArray(options) && options.map((spec) => [spec, {}]);
  return [specs ? Object.fromEntries(specs) : options, settings];
}

/** For each `{ specs, configure }`, the command lines that Perl takes, and what each sets. */
export function takenByPerl(scripts) {
  const program = join(ROOT, 'test/support/getopt-long-words.pl');
  const input = JSON.stringify(scripts.map(({ specs, configure }) => ({ specs, configure })));
  return JSON.parse(execFileSync('perl', [program], { input, maxBuffer: 2 ** 28 }));
}

/** Those of Perl's command lines that the tool reads otherwise, each with what it made of it. */
export function disagreements(source, taken) {
  const [declared, settings] = declarationOf(source);
  // A value that is also the default would go unseen.
  const options = Object.fromEntries(
    Object.entries(declared).map(([spec, details]) => [
      spec,
      details.default === undefined ? details : { ...details, default: undefined },
    ]),
  );
  const run = (argv) => {
    try {
      const all = { ...settings, name: 'tool', version: '1.0', manual: '', rc: false, env: {} };
      const { _, verbose, ...values } = parseOptions(options, { ...all, argv });
      const isVerboseSet =
        verbose !== undefined && (verbose !== 0 || Object.keys(values).length === 0);
      return { ...values, ...(isVerboseSet && { verbose }), ...(_.length > 0 && { _ }) };
    } catch (error) {
      if (error instanceof CliExit) return requestOf(error.output);
      if (error instanceof UsageError) return error.message;
      throw error;
    }
  };
  return taken.flatMap((line) => {
    const got = run(line.argv);
    return agrees(got, line, options) ? [] : `${line.argv.join(' ')}: ${JSON.stringify(got)}`;
  });
}

const namesOf = (spec) => /^-*([^!+=:]*)/.exec(spec)[1].split('|');

function requestOf(output) {
  return output === 'tool v1.0\n' ? 'version' : output.startsWith('NAME') ? 'man' : 'help';
}

function agrees(got, { argv, spec, value }, options) {
  const names = namesOf(spec);
  const has = (pattern) => names.some((name) => pattern.test(name)) && !/[=:]/.test(spec);
  if (got === 'help') return has(/^(?:help|h|\?)$/i);
  if (got === 'man') {
    return has(/^(?:man|perldoc|pod|doc)/i) || (argv[0].endsWith('-H') && has(/^(?:help|h)$/i));
  }
  if (got === 'version') return has(/^(?:version|v)$/i);
  if (typeof got === 'string' || Object.keys(got).length !== 1) return false;

  const [[key, ours]] = Object.entries(got);
  const isKeyOf = (other) => namesOf(other).some((name) => name.replaceAll('-', '_') === key);
  const owner = [...Object.keys(options), 'v|verbose+'].find(isKeyOf) ?? '';
  const last = typeof ours === 'object' ? Object.values(ours).at(-1) : ours;
  // The negation of a preset, such as --nohelp, is a flag of its own.
  if (options[owner]?.hidden) return value === '0';
  const isSame = /^[\d.]+$/.test(value)
    ? Boolean(+value) === Boolean(+last) && (!/[=:]/.test(spec) || +value === +last)
    : value === last;
  return isSame && namesOf(owner).some((name) => names.includes(name));
}
