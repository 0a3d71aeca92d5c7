import Ajv from 'ajv';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from 'std-cli';
import { output, parse, seeded } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

const OPTIONS = {
  'l|league-name=s': 'League to work on',
  'format=s': { choices: ['json', 'a.b', '1', 'true'], default: 'json' },
  'code=s': { pattern: /^[a-z]+$/ },
  'out=s': { type: 'path' },
  'top=i': { min: 1, max: 120 },
  'low=i': { min: -15, max: -2 },
  'ratio=f': { min: -0.5, max: 2.25 },
  'week=i': {},
  'mode=o': {},
  'level=i': { choices: [1, 7] },
  'color!': {},
  'loud+': { max: 3 },
  'team=s@': {},
  'day=i@': { split: ',', min: 1, max: 7 },
  'kind=s@': { split: ',', choices: ['a', 'json'] },
  'point=f{2}': {},
  'goals=i%': { min: 0 },
  'label=s%': { split: ',' },
  'token=s': { secret: true, default: 'S3CRET' },
  'old-way': { hidden: true },
};
const SETTINGS = {
  rc: { profiles: true },
  commands: { 'sign-up': { aliases: ['su'], options: { 'years=i': { max: 5 } } } },
};

describe('--generate schema', () => {
  let schema, validate, box;
  before(() => {
    schema = JSON.parse(output(OPTIONS, '--generate schema', SETTINGS));
    validate = new Ajv({ strict: true }).compile(schema);
    box = sandbox({ more: '' });
  });

  function toolAccepts(mapping) {
    box.write('.doitrc', JSON.stringify(mapping));
    const argv = mapping.$profiles?.eu ? 'su --profile eu' : 'su';
    let warnings = 0;
    try {
      parse(OPTIONS, argv, { ...SETTINGS, env: { HOME: box.home }, onWarning: () => warnings++ });
      return warnings === 0;
    } catch (error) {
      if (error instanceof UsageError) return false;
      throw error;
    }
  }

  it('accepts what the tool accepts, and no more', () => {
    const names = Object.keys(OPTIONS).map((spec) => /(?:l\|)?([-\w]+)/.exec(spec)[1]);
    const others = ['l', 'leagueName', 'league_name', 'oldWay', 'verbose', 'years', 'help', 'tpo'];
    const numbers = fc.oneof(
      fc.integer({ min: -20, max: 130 }),
      fc.constantFrom(0, 1, 2, 3, 7, -2, -15, 120, 121, 0.5, -0.5, -0.51, 2.25, 2.251),
    );
    const scalars = fc.oneof(
      numbers,
      numbers.map(String),
      fc.boolean(),
      fc.constantFrom(null, '', 'a', 'json', 'a.b', 'axb', 'Yes', 'OFF', 'true', 'A b'),
      fc.constantFrom('1,2', '1, 9', 'a,json,', 'k=1', 'k=-1', 'k=a,j=b', 'k=a,j'),
    );
    const values = fc.oneof(
      { weight: 4, arbitrary: scalars },
      fc.array(scalars, { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('k', 'j'), scalars),
    );
    const nestings = fc.constantFrom(
      (part) => part,
      (part) => ({ su: part }),
      (part) => ({ $profiles: { eu: part } }),
      (part) => ({ $profiles: { eu: { signUp: part } } }),
    );
    const keys = fc.constantFrom(...names, ...others);
    const property = fc.property(keys, values, nestings, (key, value, nest) => {
      const mapping = nest({ [key]: value });
      expect(validate(mapping), JSON.stringify(mapping)).to.equal(toolAccepts(mapping));
    });
    fc.assert(property, seeded(1000));
  });

  it('agrees on the keys that are not options', () => {
    const verdicts = [
      [true, { $schema: 'x', $import: ['more'], su: null, $profiles: { eu: null } }],
      [true, { profile: 'eu', $profiles: { eu: { su: { $schema: 1 } } } }],
      [false, { $import: '' }],
      [false, { su: 1 }],
      [false, { su: { $import: 'more' } }],
      [false, { $profiles: ['eu'] }],
      [false, { $profiles: { eu: 1 } }],
      [false, { $profiles: { eu: { profile: 'eu' } } }],
    ];
    for (const [verdict, mapping] of verdicts) {
      expect([validate(mapping), toolAccepts(mapping)], JSON.stringify(mapping)).to.eql([
        verdict,
        verdict,
      ]);
    }
  });

  it('gives editors help and defaults, but no secret and no hidden option', () => {
    const definition = (key) => schema.definitions[schema.properties[key].$ref.split('/').at(-1)];
    expect(definition('leagueName').description).to.equal('League to work on');
    expect(definition('format').default).to.equal('json');
    expect(JSON.stringify(schema)).not.to.include('S3CRET');
    expect(schema.properties).not.to.have.property('old-way');
  });

  it('has no profiles for a tool without them', () => {
    const plain = new Ajv().compile(JSON.parse(output(['top=i'], '--generate schema')));
    expect([{ top: 1 }, { $profiles: {} }, { profile: 'a' }].map((data) => plain(data))).to.eql([
      true,
      false,
      false,
    ]);
  });
});
