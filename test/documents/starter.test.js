import { expect } from 'chai';
import { AWKWARD, AWKWARD_CHOICES } from '../support/awkward.js';
import { output, parse } from '../support/parse.js';

const OPTIONS = {
  'l|league-name=s': `${AWKWARD}\n--top 99\u2028--top 99\r[add]`,
  'title=s': { default: `~/${AWKWARD}` },
  'lines=s': { default: 'a\nb' },
  'sign:s': { default: '-x' },
  'blank=s': { default: '' },
  'kind=s': { choices: AWKWARD_CHOICES },
  'top=i': { min: 5 },
  'ratio=f': { max: -0.5 },
  'code=s': { pattern: /^[a-z]+$/ },
  'isbn=s': { pattern: /^\d{13}$/ },
  'input=s': { type: 'readable' },
  'team=s@': { default: ['a b', 'c'] },
  'goals=i%': {},
  'define=s%': { default: { k: 'v' } },
  'point=f{2}': { default: [-1, 2] },
  'size=i{2,3}': {},
  'color!': { default: true },
  'token=s': { secret: true, default: 'S3CRET' },
  'wait-for=s': { type: 'duration', min: '1m' },
  'limit=s': { type: 'size' },
  'old-way': { hidden: true },
};
const SETTINGS = {
  rc: { profiles: true },
  commands: { remote: { commands: { add: { summary: 'Add one', options: ['wait=i'] } } } },
};

describe('--generate rc', () => {
  const starter = () => output(OPTIONS, '--generate rc', SETTINGS);
  const valuesWith = (text) =>
    parse(OPTIONS, 'remote add', {
      ...SETTINGS,
      files: { '.doitrc': text },
      onWarning: expect.fail,
    });

  it('puts each option under its help', () => {
    const options = { 'top=i': { help: 'Rows to show', default: 10 }, 'n|dry-run': 'Only say it' };
    expect(output(options, '--generate rc')).to.include(
      '\n\n## Rows to show (default: 10)\n# --top 10\n\n## Only say it\n# --dry-run\n',
    );
  });

  it('has every option but the hidden ones and the requests, and no secret', () => {
    const flags = new Set(starter().match(/(?<=^# --)[-\w]+|(?<=^## --)isbn/gm));
    const declared = Object.keys(OPTIONS).map((spec) => /(?:l\|)?([-\w]+)/.exec(spec)[1]);
    expect([...flags]).to.have.members([...declared.slice(0, -1), 'no-color', 'verbose', 'wait']);
    expect(starter()).not.to.include('S3CRET');
  });

  it("leaves out what a file cannot set, and shows a secret's file and a oneOf group", () => {
    const options = { yes: { rc: false }, 'tag=s': {}, 'sha=s': {}, 'token=s': { secret: true } };
    expect(output(options, '--generate rc', { oneOf: [['tag', 'sha']] }))
      .to.match(/instead of --sha\)\n# --tag TEXT\n/)
      .and.include('\n## --token-file FILE\n')
      .and.not.include('--yes');
  });

  it('changes nothing as it is, and is read with any one line uncommented', () => {
    const lines = starter().split('\n');
    const defaults = valuesWith('');
    expect(valuesWith(starter())).to.eql(defaults);
    lines.forEach((line, index) => {
      const values = valuesWith(lines.with(index, line.replace(/^# ?/, '')).join('\n'));
      const setsNothing =
        !line.startsWith('# --') || /^# --(?:title|lines|sign|blank|point|define|color)/.test(line);
      if (setsNothing) expect(values, line).to.eql(defaults);
      else expect(values, line).not.to.eql(defaults);
    });
  });
});
