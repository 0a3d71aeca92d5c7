// Node loads the library in its ordinary way. This uses a copy of it that no other test has run.

import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { LIBRARY, toolBox } from '../support/sandbox.js';

const RAN = { status: 0, stdout: '3\n', stderr: '' };

describe('loading the library', () => {
  let box;
  const files = () => readdirSync(box.home, { recursive: true });

  beforeEach(() => {
    box = toolBox("console.log(cli.stdGetOptions('top=i').top);", { '.doitrc': '--top 3' });
    for (const part of ['package.json', 'dist/index.mjs', 'dist/for-node']) {
      cpSync(join(LIBRARY, part), box.path(`node_modules/std-cli/${part}`), { recursive: true });
    }
  });

  it('writes no file', () => {
    const before = files();
    expect(box.run()).to.eql(RAN);
    expect(files()).to.eql(before);
  });

  it('works under node -e, which has a require of its own', () => {
    const code = "import('std-cli').then((cli) => console.log(cli.parseOptions([]).verbose + 3))";
    expect(box.node(['-e', code])).to.eql(RAN);
  });

  it("uses Node's own compile cache", function () {
    if (parseInt(process.versions.node) < 22) this.skip();
    const env = { NODE_COMPILE_CACHE: box.path('cache') };
    box.run([], { env });
    const { stderr } = box.run([], { env: { ...env, NODE_DEBUG_NATIVE: 'COMPILE_CACHE' } });
    expect(stderr).to.match(/for-node.index\.cjs was accepted/);
  });
});
