import { symlinkSync } from 'node:fs';
import { expect } from 'chai';
import { loadedBy } from '../support/loading.js';
import { mistake, set, SPECS } from '../support/parse.js';
import { sandbox, toolBox } from '../support/sandbox.js';

describe('$import', () => {
  it('counts a file that two others import once, below both', () => {
    const files = {
      '.doitrc': '$import: [a, b]',
      a: '$import: base\nteam: a\nuser: a',
      b: '$import: [base, ./base]\nteam: b',
      base: '-v -t base -u base',
    };
    expect(set(SPECS, '', { files })).to.eql({ team: ['base', 'a', 'b'], user: 'a', verbose: 1 });
  });

  it('stays small where each file imports the next one twice', () => {
    const steps = Array.from({ length: 30 }, (_, n) => [
      `f${n}`,
      `$import: [f${n + 1}, f${n + 1}]`,
    ]);
    const files = { '.doitrc': '$import: f0', ...Object.fromEntries(steps), f30: '-v' };
    expect(set(SPECS, '', { files })).to.eql({ verbose: 1 });
  });

  it('knows a file through a link, also in a cycle', () => {
    const box = sandbox({ '.doitrc': '$import: [base, link]', base: 'verbose: 1' });
    symlinkSync('base', box.path('link'));
    const settings = { env: { HOME: box.home } };
    expect(set(SPECS, '', settings)).to.eql({ verbose: 1 });
    box.write('base', '$import: link');
    expect(mistake(SPECS, '', settings)).to.include('its imports form a cycle');
  });

  it('is all that loads cosmiconfig, as a mapping is all that loads the parsers', () => {
    const box = toolBox("cli.stdGetOptions('user=s')", { more: '--user b' });
    const loads = (text) => {
      box.write('.doitrc', text);
      const loaded = loadedBy(box).join();
      return `${/node_modules.cosmiconfig/.test(loaded)} ${/config-mappings/.test(loaded)}\n`;
    };
    expect(loads('user: a')).to.equal('false true\n');
    expect(loads('--user a')).to.equal('false false\n');
    expect(loads('{"$import": "more"}')).to.equal('true true\n');
  });
});
