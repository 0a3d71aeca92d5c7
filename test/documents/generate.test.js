import { expect } from 'chai';
import { marked } from 'marked';
import { AWKWARD } from '../support/awkward.js';
import { mistake, output } from '../support/parse.js';
import { needs, sandbox } from '../support/sandbox.js';

const OPTIONS = {
  'a|awkward=s': AWKWARD,
  'quote=s': "'br",
  'list=s': '- 1. x',
  'very-long-name|another-rather-long-name|and-yet-another-long-name|one-more-for-luck=s': '',
  bare: '',
};
const SETTINGS = {
  summary: AWKWARD,
  version: '1.2.3',
  env: { SOURCE_DATE_EPOCH: '86400' },
  manual: `# Notes "quoted"\n\n    .verbatim \\fB\n\n    'more\n\n## Empty\n\n## Lists\n\n- a\n\n  b\n\n      code\n- \n  1. deep\n\n> quoted\n\nbreak\\\n.after\n\n# Nothing`,
  commands: {
    go: { summary: AWKWARD, options: { 'far=i': { group: 'Reach' } }, args: { '<to>': '' } },
  },
};
const generate = (format) => output(OPTIONS, ['--generate', format], SETTINGS);

describe('--generate', () => {
  it('names its formats', () => {
    expect(mistake([], '--generate html')).to.include(
      'man, markdown, json, bash, zsh, fish, rc, schema or skill',
    );
  });

  describe('man', () => {
    needs('mandoc');
    needs('man');

    it("passes mandoc's linter", () => {
      expect(sandbox().exec('mandoc', ['-Tlint'], { input: generate('man') })).to.eql({
        status: 0,
        stdout: '',
        stderr: '',
      });
    });

    it('shows its text as text in man', () => {
      const { stdout, stderr } = sandbox({ 'doit.1': generate('man') }).exec(
        'man',
        ['--warnings', '-l', 'doit.1'],
        { env: { MANWIDTH: '200' } },
      );
      expect(stderr).to.equal('');
      for (const text of [
        `doit - ${AWKWARD}`,
        '-a, --awkward TEXT',
        "'br",
        '.verbatim \\fB',
        "'more",
        '.after',
        'NOTES "QUOTED"',
        '1970-01-02',
        'doit 1.2.3',
      ]) {
        expect(stdout).to.include(text);
      }
    });
  });

  it('markdown shows its text as text', () => {
    const html = marked.parse(generate('markdown'));
    const entities = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
    expect(html).to.include(`<p>${AWKWARD.replace(/[&<>"']/g, (mark) => entities[mark])}</p>`);
    expect(html)
      .to.include('<p>- 1. x</p>')
      .and.include('<h1>doit</h1>')
      .and.include('<code>-a, --awkward TEXT</code>');
  });

  it('json holds the whole interface', () => {
    const tool = JSON.parse(generate('json'));
    expect(tool).to.deep.include({
      interfaceVersion: 1,
      name: 'doit',
      version: '1.2.3',
      summary: AWKWARD,
      overrides: [],
    });
    expect(tool.options[0]).to.deep.include({
      names: ['a', 'awkward'],
      key: 'awkward',
      type: 'string',
      shape: 'single',
      owner: 'tool',
    });
    expect(tool.commands[0].options.map(({ name }) => name)).to.eql(['far']);
    expect(tool.commands[0].arguments[0]).to.include({ name: 'to', required: true });
  });
});
