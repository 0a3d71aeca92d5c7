// Compiles and runs the code in the README and docs/. CONTRIBUTING.md says how blocks are read.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { marked } from 'marked';
import { ROOT, sandbox, STD_CLI } from '../support/sandbox.js';

/** `PAGE=saving` tries only the pages whose path has that text. */
const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'packages/std-cli/README.md'],
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].filter((page) => page.includes(process.env.PAGE ?? ''));

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

function tokensOf(page, type) {
  const found = [];
  marked.walkTokens(marked.lexer(read(page)), (token) => token.type === type && found.push(token));
  return found;
}

function examplesOf(page) {
  return tokensOf(page, 'code').map(({ lang, text }, index) => {
    const tool = /^(?:#!.*\n)?\/\/ ([\w-]+)\.ts\b/.exec(text)?.[1];
    const file = /^(?:#!.*\n)?# (?:~\/|(?=bin\/))(\S+)\n/.exec(text)?.[1];
    return { lang, text, file, name: tool ?? `example-${index}`, isNamed: Boolean(tool) };
  });
}

/** A home folder that has each of the page's programs as a command. */
function homeFor(examples) {
  const box = sandbox({ 'package.json': '{ "type": "module", "version": "1.0.0" }' });
  for (const { name, text } of examples.filter(({ lang }) => lang === 'ts')) {
    box.write(`src/${name}.ts`, text);
    box.write(`bin/${name}`, `#!/bin/sh\nexec node "$HOME/src/${name}.js" "$@"\n`, 0o755);
  }
  for (const folder of ['bin', 'src']) mkdirSync(box.path(folder), { recursive: true });
  symlinkSync(box.path('src'), box.path('dist'));
  symlinkSync(STD_CLI, box.path('bin/std-cli'));
  box.env.PATH = `${box.path('bin')}:${box.env.PATH}`;
  return box;
}

function compile(boxes) {
  const compilerOptions = { typeRoots: [join(ROOT, 'node_modules/@types')], rootDir: '..' };
  const include = boxes.map((box) => box.path('src'));
  const config = { extends: join(ROOT, 'tsconfig.base.json'), compilerOptions, include };
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  return sandbox({ 'tsconfig.json': JSON.stringify(config) }).node([tsc]);
}

/** The block as it reads once each of its `$` lines has really run. */
function transcript(box, block) {
  const lines = block.split('\n').filter((line) => line.startsWith('$ '));
  const runs = lines.map((line) => `${line}\n${box.shell(`exec 2>&1; ${line.slice(2)}`).stdout}`);
  return runs.join('').replace(/ +$/gm, '').trimEnd();
}

function anchorsOf(page) {
  return tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

describe('the docs', () => {
  const withCode = PAGES.map((page) => ({ page, examples: examplesOf(page) })).filter(
    ({ examples }) => examples.some(({ lang, file }) => lang === 'ts' || file),
  );
  const boxes = new Map();
  let compiled;

  before(() => {
    for (const { page, examples } of withCode) boxes.set(page, homeFor(examples));
    compiled = compile([...boxes.values()]);
  });

  if (withCode.length > 0) {
    it('compile', () => expect(compiled).to.eql({ status: 0, stdout: '', stderr: '' }));
  }

  for (const { page, examples } of withCode) {
    it(`run as ${page} shows`, () => {
      const box = boxes.get(page);
      for (const { lang, text, file, name, isNamed } of examples) {
        if (file) {
          box.write(file, `${text}\n`, text.startsWith('#!') ? 0o755 : undefined);
        } else if (lang === 'ts' && isNamed) {
          const use = new RegExp(`^\\$ .*\\b${name}\\b|'\\./${name}\\.js'|/${name}\\.js$`, 'm');
          expect(use.test(read(page)), `nothing runs or imports ${name}`).to.equal(true);
        } else if (lang === 'ts') {
          expect(box.shell(name), text).to.include({ status: 0, stderr: '' });
        } else if (lang === 'console' && process.env.UPDATE) {
          const updated = read(page).replace(
            `\n${text}\n\`\`\``,
            () => `\n${transcript(box, text)}\n\`\`\``,
          );
          writeFileSync(join(ROOT, page), updated);
        } else if (lang === 'console') {
          expect(transcript(box, text)).to.equal(text);
        }
      }
    });
  }

  it('link only to files and headings that exist', () => {
    for (const page of PAGES) {
      for (const { href } of tokensOf(page, 'link').filter(({ href }) => !/^https:/.test(href))) {
        const [file, anchor] = href.split('#');
        const target = file ? join(dirname(page), file) : page;
        expect(existsSync(join(ROOT, target)), `${page}: ${href}`).to.equal(true);
        if (anchor) expect(anchorsOf(target), `${page}: ${href}`).to.include(anchor);
      }
    }
  });
});
