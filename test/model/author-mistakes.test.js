import { expect } from 'chai';
import { sandbox } from '../support/sandbox.js';

describe("an author's mistake", () => {
  const calls = [
    "stdGetOptions('l=s')",
    "defineSuite({ name: 'desk', options: ['l=s'] })",
    "parseOptions([], { argv: ['go'], commands: { go: { options: ['l=s'] } } })",
  ];
  const starts = { mjs: "import * as cli from 'std-cli';", cjs: "const cli = require('std-cli');" };

  for (const [extension, start] of Object.entries(starts)) {
    it(`shows the message, and then the author's own line in a .${extension} file`, () => {
      for (const call of calls) {
        const file = `doit.${extension}`;
        const { stderr } = sandbox({ [file]: `${start}\ncli.${call};` }).node([file]);
        expect(stderr).to.match(/TypeError: std-cli: bad spec 'l=s'.*\n +at .*doit\.[cm]js:2:/);
        expect(stderr).to.not.match(/.{200}/);
      }
    });
  }

  it('in a handler has a stack with real names', () => {
    const code = `${starts.mjs} Error.stackTraceLimit = 20;
      cli.parseOptions({ 'top=i': { validate: () => console.log(new Error().stack) } }, { argv: ['--top', '1'] });`;
    expect(sandbox({ 'doit.mjs': code }).run().stdout).to.match(/at validated .*\n +at resultOf /);
  });
});
