// What an editor shows: flat hovers, and the keys that fit a place.

import { expect } from 'chai';
import ts from 'typescript-6';
import { sandbox } from '../support/sandbox.js';

const SOURCE = `import { defineCommand, stdGetOptions } from 'std-cli';
const /*result*/opts = stdGetOptions('l|league-name=s');
stdGetOptions({ 'top=i': { /*details*/ } }, { /*settings*/ });
stdGetOptions([], { commands: { go: { summary: '', /*inline*/ } } });
defineCommand({ /*defined*/ });
defineCommand({ options: ['top=i'], run: (/*run*/values) => values });
defineCommand({ options: { 'top=i': { complete: (/*complete*/values) => [] } } });`;

describe('an editor', () => {
  let service, file;
  const at = (mark) => SOURCE.indexOf(`/*${mark}*/`) + mark.length + 4;

  before(() => {
    file = sandbox({ 'tool.mts': SOURCE }).path('tool.mts');
    const settings = {
      module: ts.ModuleKind.NodeNext,
      strict: true,
      lib: ['lib.es2023.d.ts'],
      types: [],
    };
    service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getScriptFileNames: () => [file],
      getScriptVersion: () => '',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
      getCompilationSettings: () => settings,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
  });

  function membersAt(mark) {
    const hover = ts.displayPartsToString(
      service.getQuickInfoAtPosition(file, at(mark)).displayParts,
    );
    const [, members = hover] = /^[^:]+: \{\n(.*);\n\}$/s.exec(hover) ?? [];
    return members.split(';\n').map((member) => member.trim().replace(' | undefined', ''));
  }
  const offeredAt = (mark) =>
    service.getCompletionsAtPosition(file, at(mark), {}).entries.map(({ name }) => name);

  it('shows values as one flat object', () => {
    const always = ['verbose: number', '_: string[]'];
    expect(membersAt('result')).to.have.members(['league_name?: string', ...always]);
    expect(membersAt('run')).to.have.members(['top?: number', ...always]);
    expect(membersAt('complete')).to.include.members(['top?: number', 'verbose?: number']);
  });

  it('offers the details, the settings and the parts of a command', () => {
    expect(offeredAt('details')).to.include.members(['default', 'min', 'complete']);
    expect(offeredAt('settings')).to.include.members(['name', 'commands', 'before', 'rc']);
    expect(offeredAt('inline')).to.include.members(['aliases', 'args', 'run']);
    expect(offeredAt('defined')).to.include.members(['aliases', 'args', 'run', 'inherits']);
  });
});
