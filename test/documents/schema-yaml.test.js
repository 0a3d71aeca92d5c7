// An editor checks what YAML makes of a file, while the tool reads each value as it is written.

import Ajv from 'ajv';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from 'std-cli';
import YAML from 'yaml';
import { output, parse, seeded } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

const OPTIONS = {
  'name=s': {},
  'python=s': { choices: ['3.9', '3.10', '007', '1e3', 'True', 'no'] },
  'api=s': { pattern: /^\d+\.\d+$/ },
  'host=s': { pattern: /^[\w-.]+$/ },
  'word=s': { pattern: /^[A-Z][a-z]+$/ },
  'mode=o': { min: 0o400, max: 0o777 },
  'umask=o': { choices: [0o22, 0o77] },
  'top=i': { min: 1, max: 5000 },
  'level=i': { choices: [7, 1000] },
  'ratio=f': { min: 0, max: 1000 },
  'color!': {},
  'loud+': {},
  'versions=s@': { choices: ['3.9', '3.10'], split: ',' },
  'day=i@': { split: ',', max: 1000 },
  'limits=s%': { type: 'size' },
  'wait=s': { type: 'duration' },
  'max=s': { type: 'size', max: '1GB' },
  'area=s': { formerly: ['zone'] },
  'token=s': { secret: true },
  'x-axis=i': {},
  'tag=s': 'Tag to use',
  'sha=s': {},
  yes: { rc: false },
};

const WORDS = `3.9 3.10 1.5 1.50 007 07 7 +7 0 1 644 0644 0777 0400 022 0x1A4 0b1 1e3 1_000 .5 5.
  true True FALSE no on a Abc a-b.c 2026-01-02 90s 1h30m 10MB 1.5MiB 512 3.9,3.10 1,1_000 k=1M`;

describe('the schema, for a YAML file', () => {
  let schema, validate, box;
  before(() => {
    schema = JSON.parse(output(OPTIONS, '--generate schema', { oneOf: [['tag', 'sha']] }));
    validate = new Ajv({ strict: true }).compile(schema);
    box = sandbox();
  });
  const schemaAccepts = (text) => validate(YAML.parse(text));

  function toolAccepts(text) {
    box.write('.doitrc', `---\n${text}`);
    let warnings = 0;
    try {
      parse(OPTIONS, '', { env: { HOME: box.home }, onWarning: () => warnings++ });
      return warnings === 0;
    } catch (error) {
      if (error instanceof UsageError) return false;
      throw error;
    }
  }

  it('accepts every file that the tool reads without a warning', () => {
    const key = fc.constantFrom(...Object.keys(OPTIONS).map((spec) => /[-\w]+/.exec(spec)[0]));
    const word = fc.constantFrom(...WORDS.split(/\s+/));
    const layout = fc.constantFrom('%', '%', '"%"', '\n  - %', '\n  k: %');
    let accepted = 0;
    const property = fc.property(key, word, layout, (name, value, pattern) => {
      const text = `${name}: ${pattern.replace('%', value)}`;
      if (!toolAccepts(text)) return;
      accepted++;
      expect(schemaAccepts(text), text).to.equal(true);
    });
    fc.assert(property, seeded(1000));
    expect(accepted).to.be.above(100);
  });

  const taken = [
    '',
    '# only a comment',
    'python: 3.10',
    'api: 1.5',
    'mode: 0644',
    'umask: 022',
    'top: 1_000',
    'host: a-b.c',
    'wait: 0',
    'max: 512',
    'x-base: &base\n  name: a\n<<: *base',
    '$reset: [versions, day]',
  ];
  for (const text of taken) {
    it(`takes ${JSON.stringify(text)}`, () => {
      expect([toolAccepts(text), schemaAccepts(text)]).to.eql([true, true]);
    });
  }

  const refused = [
    'python: 3.8',
    'host: a b',
    'word: 12',
    'mode: 01777',
    'wait: 90',
    'wait: soon',
    'max: 10 apples',
    'max: 2000000000',
    'yes: true',
    'x-axis: a',
    '$reset: tpo',
  ];
  for (const text of refused) {
    it(`refuses ${JSON.stringify(text)}`, () => {
      expect([toolAccepts(text), schemaAccepts(text)]).to.eql([false, false]);
    });
  }

  it("accepts a former name without offering it, and offers a secret's file", () => {
    expect(schemaAccepts('zone: eu')).to.equal(true);
    expect(schema.properties).to.include.keys('area', 'token-file').and.not.have.property('zone');
  });

  it('names the other options of a oneOf group', () => {
    expect(schema.definitions['--tag'].description).to.equal('Tag to use (instead of --sha)');
  });

  it('keeps the meaning of a pattern that the u flag would refuse', () => {
    // eslint-disable-next-line no-useless-escape
    const patterns = [/^[\w-.]+$/, /^[.-\w]+$/, /^\_\-\@[\:\-]$/, /^a{$/, /^{a}]{2}$/, /^\p{L}$/];
    const texts = ['a-b.c', 'a/b', '_-@:', '_-@-', 'a{', '{a}]]', 'p{L}', 'é', ''];
    for (const pattern of patterns) {
      const own = JSON.parse(output({ 'id=s': { pattern } }, '--generate schema'));
      const check = new Ajv().compile(own);
      expect(
        texts.filter((id) => check({ id })),
        String(pattern),
      ).to.eql(texts.filter((text) => pattern.test(text)));
    }
  });
});
