// Whole tools and suites, as processes that find their own POD.

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from 'chai';
import { fromEuclid } from 'std-cli/perl';
import { ROOT, sandbox } from '../support/sandbox.js';
import { options, section, tool } from './pod.js';

const STANDARD = ['-v[erbose]', '--version', '--usage', '--help', '--man'];
const SHARED_POD = section('STANDARD OPTIONS', [
  ['-i[nfile] [=] <file>', 'file.type: readable', "file.default: '-'"],
  ['-o[utfile] [=] <file>', 'file.type: writable', "file.default: '-'"],
  ...STANDARD,
]);
const OWN_POD = [
  '=head1 NAME\n\ndoit - Sort the results\n\n=head1 VERSION\n\nThis is doit 3.1.4 of 2020.\n\n',
  options(['-l[en] [=] <l>', 'l.type: integer > 0', 'l.default: 10'], ...STANDARD),
  '=begin more to come',
].join('');
const SHARED_CLADE = `-i[n] [=] <file:in> Read this [default: '-']
-o[ut] [=] <file:out> Write this [default: '-']
-v Say more
--verbose [ditto]`;

const IMPORTS = `import { defineSuite, stdGetOptions } from 'std-cli';
import { fromClade, fromEuclid } from 'std-cli/perl';\n`;
const comment = (pod) => `\n/*\n${pod}\n*/\n`;
const print = (call) => `console.log(JSON.stringify(${call}));`;
const ALONE = IMPORTS + print('stdGetOptions(...fromEuclid())');
const LINE = ['-in', 'source.txt', '-o=dest.orc', '-verbose', '-len=24'];

function valuesOf({ status, stdout, stderr }) {
  expect({ status, stderr }).to.eql({ status: 0, stderr: '' });
  return JSON.parse(stdout);
}

function suiteBox(shared, own, pods = ['', '']) {
  return sandbox({
    'desk.mjs': `${IMPORTS}export default defineSuite({ name: 'desk', options: ${shared}[0] });${pods[0]}`,
    'doit.mjs': `${IMPORTS}import desk from './desk.mjs';${print(`desk.stdGetOptions(...${own})`)}${pods[1]}`,
    'source.txt': '',
  });
}

describe('a tool from its own POD', () => {
  it('has help, a manual, a version and an rc file', () => {
    const box = sandbox({ 'doit.mjs': ALONE + comment(OWN_POD), '.doitrc': '-le=7\n' });
    expect(valuesOf(box.run())).to.eql({ len: 7, verbose: 0, _: [] });
    expect(box.run(['--version']).stdout).to.equal('doit v3.1.4\n');
    expect(box.run(['--help']).stdout).to.match(/^Sort the results\n[^]*-l\[en\] \[=\] <l>/);
    expect(box.run(['--man']).stdout)
      .to.include('This is doit 3.1.4')
      .and.not.include('Euclid');
    expect(box.run(['-l', '0'])).to.include({ status: 2, stdout: '' });
  });

  it('finds it from CommonJS, and from a module that has none', () => {
    const box = sandbox({
      'wrap.cjs': `const { fromEuclid } = require('std-cli/perl');
        module.exports = () => require('std-cli').stdGetOptions(...fromEuclid());`,
      'doit.cjs': print("require('./wrap.cjs')()") + comment(OWN_POD),
    });
    expect(valuesOf(box.node(['doit.cjs']))).to.include({ len: 10 });
  });

  it("leaves the author's stack traces as they were", () => {
    const code = `Error.stackTraceLimit = 0; Error.prepareStackTrace = () => 'mine'; fromEuclid();`;
    const box = sandbox({
      'doit.mjs':
        IMPORTS + code + print('[new Error().stack, Error.stackTraceLimit]') + comment(OWN_POD),
    });
    expect(valuesOf(box.run())).to.eql(['mine', 0]);
  });

  it("names the file's line in a mistake", () => {
    const pod = options(['-a <x>', 'x.type: int'], ['-b <y>', 'x.type: int']);
    const code = ALONE + comment(pod.replace(/^/gm, ' * '));
    const number = code.split('\n').findLastIndex((line) => line.includes('x.type')) + 1;
    const { stderr } = sandbox({ 'doit.mjs': code }).run();
    expect(stderr).to.include(`doit.mjs:${number}: cannot read 'x.type: int'`);
  });

  it('says so when there is none', () => {
    expect(sandbox({ 'doit.mjs': ALONE }).run().stderr).to.match(/no POD comment in \S+doit.mjs:/);
    expect(() => fromEuclid('doit.pod')).to.throw("new URL('NAME.pod', import.meta.url)");
    expect(() => fromEuclid(null)).to.throw('fromEuclid takes POD');
  });

  it('can take it from a Perl script, without the code', () => {
    const box = sandbox({ 'doit.pl': `use Getopt::Euclid;\n\n${OWN_POD}\n\n=cut\n\nexit;\n` });
    const declaration = fromEuclid(pathToFileURL(box.path('doit.pl')));
    expect(tool(declaration).set('')).to.eql({ len: 10 });
    expect(declaration[1].manual).not.to.match(/use Getopt|exit;/);
  });
});

describe('a suite', () => {
  it("takes the options of its module's POD, and its tool those of its own", () => {
    const box = suiteBox('fromEuclid()', 'fromEuclid()', [SHARED_POD, OWN_POD].map(comment));
    expect(valuesOf(box.run(LINE))).to.eql({
      infile: 'source.txt',
      outfile: 'dest.orc',
      len: 24,
      verbose: 1,
      _: [],
    });
    box.write('.deskrc', '--outfile shared.orc\n-v\n');
    expect(valuesOf(box.run(['-verb']))).to.include({ outfile: 'shared.orc', verbose: 2 });
    expect(box.run(['--help']).stdout).to.match(/Shared desk options:\n +-i, --infile FILE/);
    expect(box.run(['--generate', 'bash']).stdout)
      .to.include('--infile')
      .and.not.match(/-infil\b/);
  });

  it("takes the options of Clade's text", () => {
    const own = "fromClade('-l[en] [=] <l:+int> How long [default: 10 ]')";
    const box = suiteBox(`fromClade(\`${SHARED_CLADE}\`)`, own);
    expect(valuesOf(box.run(LINE))).to.eql({
      in: 'source.txt',
      out: 'dest.orc',
      len: 24,
      verbose: 1,
      _: [],
    });
  });

  it("is not needed where its POD is joined to the tool's", () => {
    const { set } = tool(fromEuclid(SHARED_POD + OWN_POD));
    expect(set('-v -o x')).to.eql({ infile: '-', outfile: 'x', len: 10, verbose: 1 });
  });
});

describe('the types of std-cli/perl', () => {
  for (const version of [5, 7]) {
    it(`fit tools and suites under TypeScript ${version}`, () => {
      const box = sandbox({
        'tool.mts': `${IMPORTS}
          const opts = stdGetOptions(...fromEuclid());
          export const known: [number, string[], unknown] = [opts.verbose, opts._, opts.len];
          // @ts-expect-error -- a value is unknown, not any
          export const len: number = opts.len;
          const [options, settings] = fromClade('');
          const desk = defineSuite({ name: 'desk', options, configure: settings.configure });
          export const top: number | undefined = desk.stdGetOptions('top=i').top;
          export const shared: unknown = desk.stdGetOptions(...fromEuclid('')).infile;
          desk.parseOptions(options, { ...settings, argv: [], keys: 'camel' });`,
      });
      const tsc = join(ROOT, `test/node_modules/typescript-${version}/bin/tsc`);
      const flags = '--noEmit --strict --exactOptionalPropertyTypes --module nodenext --lib es2023';
      expect(box.node([tsc, ...flags.split(' '), 'tool.mts'])).to.include({
        status: 0,
        stdout: '',
      });
    });
  }
});
