import { expect } from 'chai';
import { toolBox } from '../support/sandbox.js';

const NEVER = '() => new Promise(() => {})';
const FAIL = "async () => { throw new script.ScriptError('no quota', { status: 7 }); }";
const runWith = (settings, rest = '') =>
  toolBox(`cli.stdGetOptions([], { ${settings} }); ${rest}`).run();

describe('a promise that never settles', () => {
  for (const [settings, what] of [
    [`run: ${NEVER}`, 'the work'],
    [`before: ${NEVER}, run() {}`, 'a before hook'],
    [`run() {}, after: ${NEVER}`, 'an after hook'],
  ]) {
    it(`fails the tool where it is that of ${what}`, () => {
      expect(runWith(settings)).to.include({
        status: 1,
        stderr: `doit: error: ${what} never finished: its promise never settled\n`,
      });
    });
  }

  it('is a failure that after is told of', () => {
    const after = 'after: (_, { status }) => console.log(status)';
    expect(runWith(`run: ${NEVER}, ${after}`).stdout).to.equal('1\n');
  });

  it("in after leaves the work's own failure standing", () => {
    const { status, stderr } = runWith(`run: ${FAIL}, after: ${NEVER}`);
    expect(status).to.equal(7);
    expect(stderr).to.match(/warning: .*never finished.*\ndoit: error: no quota\n$/);
  });

  it("may still be settled by the author's beforeExit listener", () => {
    const run =
      "run: () => new Promise((done) => process.once('beforeExit', () => setTimeout(done, 9)))";
    expect(runWith(run)).to.include({ status: 0, stderr: '' });
  });
});

describe('an after hook that calls process.exit', () => {
  const AFTER = 'after: (_, { status }) => process.exit(status)';

  it("does not swallow a failure's message", () => {
    expect(runWith(`run: ${FAIL}, ${AFTER}`)).to.include({
      status: 7,
      stderr: 'doit: error: no quota\n',
    });
  });

  for (const [error, status] of [
    ["new Error('marker')", 1],
    ["new cli.UsageError('marker')", 2],
    ["new script.ScriptError('marker')", 1],
  ]) {
    it(`shows ${error} once, with or without a handler`, () => {
      const results = [
        runWith(`run() { throw ${error}; }, ${AFTER}`),
        runWith(AFTER, `throw ${error}`),
      ];
      for (const result of results) {
        expect([result.status, result.stderr.match(/marker$/gm)]).to.eql([status, ['marker']]);
      }
    });
  }
});
