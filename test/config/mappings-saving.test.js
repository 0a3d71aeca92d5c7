import { expect } from 'chai';
import fc from 'fast-check';
import YAML from 'yaml';
import { mistake, output, seeded, set, SPECS } from '../support/parse.js';
import { sandbox } from '../support/sandbox.js';

const COMMANDS = {
  rc: { profiles: true },
  commands: { remote: { aliases: ['r'], commands: { add: { options: ['wait=i'] } } }, list: {} },
};

function homeWith(text, name = '.doitrc.yaml', more = {}) {
  const box = sandbox({ [name]: text });
  return {
    read: () => box.read(name),
    settings: { env: { HOME: box.home }, cwd: box.home, ...more },
  };
}

function saves(cases, name, more) {
  for (const [argv, before, after] of cases) {
    it(`${argv} in ${JSON.stringify(before)}`, () => {
      const { read, settings } = homeWith(before, name, more);
      output(SPECS, `${argv} --save-defaults`, settings);
      expect(read()).to.equal(after);
    });
  }
}

describe('saving in a mapping', () => {
  describe('replaces only the value:', () =>
    saves([
      [
        '-l b',
        '# top\nleagueName:   a   # why\n\nweek: 007\n',
        '# top\nleagueName:   b   # why\n\nweek: 007\n',
      ],
      ["-u it's", "u: 'a'\n", "u: 'it''s'\n"],
      ['-u b', '"user": "a"', '"user": "b"'],
      ['-u 007', 'user: &free a\n', 'user: &free "007"\n'],
      ['-u b', 'user: | # why\n  a\n  # text\n\nweek: 1\n', 'user: b # why\n\nweek: 1\n'],
      ['-u b', 'tag: &t a\nuser: *t\n', 'tag: &t a\nuser: b\n'],
      ['--tag b', 'tag: # why\n', 'tag: b # why\n'],
      ['-u c', 'u: a # one\nuser: b\n', '# one\nuser: c\n'],
      ['--no-color', '{color: yes,week: 1}', '{color: false,week: 1}'],
      [
        '-t x -t y',
        'team:\n- a # one\n# two\n- b\n- c\nweek: 1\n',
        'team:\n- x # one\n# two\n- "y"\nweek: 1\n',
      ],
      ['-t a -t b', 'team:\n    - a\nweek: 1\n', 'team:\n    - a\n    - b\nweek: 1\n'],
      ['-t x', 'team: [ a, b ]\n', 'team: [ x ]\n'],
      ['-t x', 'team: a\n', 'team: [x]\n'],
      [
        '-D b=x -D c=z',
        'define:\n  a: 1\n  b: 2 # two\n',
        'define:\n  a: 1\n  b: x # two\n  c: z\n',
      ],
      [
        '--no-define -D b=x',
        'define:\n  a: 1\n  b: 2 # two\n',
        'define:\n  b: x # two\n$reset: [define]\n',
      ],
      ['-t b', '$reset: t\nteam: [a]\n', '$reset: t\nteam: [b]\n'],
      ['-u b', '$reset: [user, team]\n', '$reset: [team]\nuser: b\n'],
      ['--no-dry-run', 'dry-run: no\n', 'dry-run: no\n'],
      ['-D b=x', 'define: [a=1] # why\n', 'define: # why\n  a: "1"\n  b: x\n'],
      ['-u b', 'user:\u00a0a\r\nweek: 1\r\n', 'user:\u00a0b\r\nweek: 1\r\n'],
    ]));

  describe('adds and removes keys:', () =>
    saves([
      ['-w 1 -n -vv', '', 'week: 1\ndry-run: true\nverbose: 2\n'],
      ['-w 1', '# only this', '# only this\nweek: 1\n'],
      ['-w 1', '---\n# none\n...\n', '---\n# none\nweek: 1\n...\n'],
      ['-w 1', '  user: a\n# end\n', '  user: a\n  week: 1\n# end\n'],
      ['-w 1', 'user: |+\n  a\n\n', 'user: |+\n  a\n\nweek: 1\n'],
      ['-w 1', '{ user: a } # why\n', '{ user: a, week: 1 } # why\n'],
      ['-w 2', '<<: { w: 1, user: a }\n', '<<: { w: 1, user: a }\nw: 2\n'],
      [
        '--no-team',
        'user: a\nteam: # one\n  - a\n  - b # two\nweek: 1\n',
        'user: a\n# one\n# two\nweek: 1\n',
      ],
      ['--no-user', '{ user: a, week: 1 }', '{ week: 1 }'],
      ['--no-week', '{ user: a, week: 1 }', '{ user: a }'],
      ['--no-user', 'user: a\n? week\n: 1\n', '---\n? week\n: 1\n'],
    ]));

  describe('keeps JSON as it is laid out:', () =>
    saves(
      [
        ['-u a', '', '{\n  "user": "a"\n}\n'],
        ['-u a', '// mine\n', '// mine\n{\n  "user": "a"\n}\n'],
        ['-u a', '{}\n', '{\n  "user": "a"\n}\n'],
        ['-t a', '{\n\t"week": 1 // why\n}', '{\n\t"week": 1, // why\n\t"team": ["a"]\n}'],
        ['-u a', '{\n    "week": 1,\n}', '{\n    "week": 1,\n    "user": "a",\n}'],
        ['-u a', '{"user":/* who */null,"w":1}', '{"user":/* who */"a","w":1}'],
        [
          '--no-user',
          '{\n  "week": 1, // one\n  "user": "a" // two\n}',
          '{\n  "week": 1 // one\n  // two\n}',
        ],
        ['--no-week', '{\n  "week": 1,\n  "user": "//"\n}', '{\n  "user": "//"\n}'],
        ['-t x', '{"team": [\n  "a", // one\n  "b"\n]}', '{"team": [\n  "x" // one\n]}'],
      ],
      '.doitrc.json',
    ));

  describe('makes the parts of commands and profiles:', () =>
    saves(
      [
        [
          'remote add --wait 1',
          'r:\n    user: a\n    # more\nlist:\n',
          'r:\n    user: a\n    # more\n    add:\n        wait: 1\nlist:\n',
        ],
        ['list -w 1', 'list: # why\nuser: a\n', 'list: # why\n  week: 1\nuser: a\n'],
        ['list -w 1', 'list: {}\n', 'list:\n  week: 1\n'],
        ['list --no-week', 'list:\n  week: 1\n', 'list: {}\n'],
        [
          'r add --wait 3',
          'r: { add: { wait: 1 } }\nremote: { add: { wait: 2 } }\n',
          'r: { add: { } }\nremote: { add: { wait: 3 } }\n',
        ],
        [
          'list --profile eu -w 1',
          'user: a\n',
          'user: a\n$profiles:\n  eu:\n    list:\n      week: 1\n',
        ],
        [
          'list -w 1',
          '{\n  "user": "a"\n}\n',
          '{\n  "user": "a",\n  "list": {\n    "week": 1\n  }\n}\n',
        ],
        [
          'list --profile b -w 2',
          '$profiles:\n  a: &a { user: x }\n  b:\n    <<: *a\n',
          '$profiles:\n  a: &a { user: x }\n  b:\n    <<: *a\n    list:\n      week: 2\n',
        ],
      ],
      '.doitrc.yaml',
      COMMANDS,
    ));

  describe('refuses to change another value:', () => {
    const cases = [
      ['list -u b', 'list: { user: &me a }\ntag: *me\n', ":2: cannot save: 'tag' is shared"],
      ['list --no-user', 'list: { user: &me a }\ntag: *me\n', ': cannot save: a value is shared'],
      ['list --no-user', 'list:\n  <<: { user: a }\n', ":2: cannot save: 'user' is shared"],
      ['list -w 1', 'list: &all { user: a }\nr: *all\n', ":1: cannot save: 'week' is shared"],
      ['list -w 1', 'r: &all { user: a }\nlist: *all\n', ":1: cannot save: 'user' is shared"],
    ];
    for (const [argv, text, message] of cases) {
      it(`${argv} in ${JSON.stringify(text)}`, () => {
        const { read, settings } = homeWith(text, '.doitrc', COMMANDS);
        expect(mistake(SPECS, `${argv} --save-defaults`, settings)).to.include(message);
        expect(read()).to.equal(text);
      });
    }
  });

  it('gives any value back, to the tool and to other readers, in any layout', () => {
    const odd = [...'\n\t\x1b\x7f\x85\u00a0\u2028\ufeff #:,"\'\\{}[]&*!|>%@`~-/.0a語'];
    const text = fc.oneof(
      fc.string({ unit: fc.constantFrom(...odd), maxLength: 6 }),
      fc.constantFrom('null', 'no', '1e3', '.inf', '<<', '---', '__proto__', 'a: b', 'a #b'),
    );
    const list = fc.array(text, { minLength: 1, maxLength: 3 });
    const values = fc.record(
      {
        user: text,
        week: fc.integer(),
        team: list,
        define: fc.dictionary(text, text, { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
      },
      { requiredKeys: [] },
    );
    const withComments = (old, options) => {
      const document = new YAML.Document(old);
      let count = 0;
      YAML.visit(document, {
        Scalar(key, node) {
          if (key !== 'key') node.comment = ` note ${count++}`;
        },
      });
      return document.toString(options);
    };
    const layouts = fc.constantFrom(
      (old) => JSON.stringify(old),
      (old) => JSON.stringify(old, undefined, '\t').replaceAll('\n', ' // note 0\n'),
      (old) => withComments(old, { defaultStringType: 'QUOTE_SINGLE', indentSeq: false }),
      (old) => withComments(old, { defaultStringType: 'QUOTE_DOUBLE', collectionStyle: 'flow' }),
      (old) =>
        withComments(old, { defaultStringType: 'BLOCK_LITERAL', defaultKeyType: 'QUOTE_DOUBLE' }),
    );
    const olds = fc.subarray([
      ['user', 'a\nb'],
      ['team', ['a', 'b']],
      ['tag', 'c'],
      ['define', { a: 'b', c: 'd' }],
      ['week', 1],
    ]);
    const removals = fc.subarray(['user', 'week', 'team', 'define', 'tag']);

    const property = fc.property(olds, layouts, values, removals, (pairs, write, fresh, gone) => {
      const old = Object.fromEntries(pairs);
      const { read, settings } = homeWith(write(old));
      const notes = () => read().match(/ note \d+/g) ?? [];
      const notesBefore = notes();
      const argv = Object.entries(fresh).flatMap(([name, value]) => {
        const items =
          name === 'define' ? Object.entries(value).map((pair) => pair.join('=')) : [value].flat();
        return items.flatMap((item) => [`--${name}`, String(item)]);
      });
      output(
        SPECS,
        [...gone.map((name) => `--no-${name}`), '--no-n', ...argv, '--save-defaults'],
        settings,
      );

      const expected = {
        ...Object.fromEntries(pairs.filter(([name]) => !gone.includes(name))),
        ...fresh,
      };
      if (fresh.define && !gone.includes('define')) {
        expected.define = { ...old.define, ...fresh.define };
      }
      const $reset = gone.filter((name) => ['team', 'define'].includes(name) && name in fresh);
      expect(set(SPECS, '', settings)).to.eql(expected);
      expect(notes()).to.eql(notesBefore);
      expect(YAML.parse(read().replace(/\/\/ note 0$/gm, '')) ?? {}).to.eql({
        ...expected,
        ...($reset.length > 0 && { $reset }),
      });
    });
    fc.assert(property, seeded(150));
  });
});
