import { expect } from 'chai';
import { fromEuclid } from 'std-cli/perl';
import { options } from './pod.js';

function expectRefusal(pod, text, why) {
  const number = pod.split('\n').findLastIndex((line) => line.trim() === text) + 1;
  expect(() => fromEuclid(pod))
    .to.throw(TypeError, `POD line ${number}: cannot read '${text}': `)
    .with.property('message')
    .that.includes(why);
}

describe('POD that cannot be read is refused by its line:', () => {
  for (const [form, why] of [
    ['-size <h>x<w>', 'only one placeholder'],
    ['-size <h> <w>', 'only one placeholder'],
    ['--debug [<level>]', 'only one placeholder'],
    ['-i [=|:] <file>', 'only one placeholder'],
    ['--[no]print', 'its start is not in brackets'],
    ['-a[ll', 'a name has letters'],
    ['file=<name>', 'expected an option'],
    ['B<--all>', 'expected an option'],
    ['<from> <to>', 'expected an option'],
    ['-c | --colour <name>', 'the same placeholder'],
    ['-f[ast]', "-f is taken by '=item -f[irst] <n>...'"],
    ['<first>', 'the key first is taken'],
  ]) {
    it(form, () => expectRefusal(options('-f[irst] <n>...', form), `=item ${form}`, why));
  }

  for (const [rule, why] of [
    ['x.default: time()', 'never evaluated'],
    ['x.default: 60 * 60', 'never evaluated'],
    ["x.default: 'a' . 'b'", 'never evaluated'],
    ['x.default: `id`', 'never evaluated'],
    ['x.default: "@{[ time ]}"', 'never evaluated'],
    ['x.default: "$home/x"', '$home is a variable'],
    ['x.default: $ENV{HOME}', 'write "$ENV{HOME}"'],
    ['x.default: [1, 2]', 'a list is the default only'],
    ['x.default: 09', 'not a number'],
    ['x.type: integer > $MIN', 'never evaluated'],
    ['x.type: integer, x % 2 == 0', 'never evaluated'],
    ['x.type: integer, is_prime(x)', 'never evaluated'],
    ['x.type: integer, (x > 1', 'never evaluated'],
    ['x.type: integer, x > 1 x', 'never evaluated'],
    ['x.type: integer, x > 5 && x < 3', 'no value can meet it'],
    ['x.type: string > 1', 'compares numbers'],
    ['x.type: intger', 'did you mean integer?'],
    ['x.type: /$RE{zip}/', 'never evaluated'],
    ['x.type: /(?{ die })/', 'never evaluated'],
    ['x.type: /\\h+/', '\\h is not supported'],
    ['x.type: /[]a]/', '[] is not supported'],
    ['x.type: /a++/', 'Invalid regular expression'],
    ['y.type: int', 'no placeholder <y>'],
    ['x.defualt: 1', 'did you mean default?'],
    ['x.opt_default: 1', '.opt_default is not supported'],
    ['x.excludes: x', 'no other item has the placeholder <x>'],
    ['false: --noopt', 'the rules are'],
  ]) {
    it(rule, () => expectRefusal(`\n\n${options(['-opt <x>', rule])}`, rule, why));
  }

  it('a default of another type', () => {
    const pod = options(['-opt <x>', "x.default: 'ten'", 'x.type: int']);
    expectRefusal(pod, "x.default: 'ten'", 'must be one');
  });

  it('an argument after a list', () => {
    expectRefusal(options('<files>...', '<last>'), '=item <last>', 'only the last argument');
  });

  it('a description that refers to no default', () => {
    const pod = options('-opt <x>').replace('Some words.', 'Is y.default');
    expectRefusal(pod, 'Is y.default', 'no y.default');
  });

  it('a blank line too few or too many', () => {
    const pod = options('-all', ['-opt <x>', 'x.type: int']);
    expectRefusal(pod.replace('\n\n=item -opt', '\n=item -opt'), '=item -opt <x>', 'before it');
    expectRefusal(pod.replace('\n\n=for', '\n=for'), '=for Euclid:', 'before it');
    expectRefusal(pod.replace('-all\n\n', '-all\n'), '=item -all', 'after it');
    expectRefusal(pod.replace('Euclid:\n', 'Euclid:\n\n'), 'x.type: int', 'no blank line');
  });

  it('rules under a title that Euclid does not know', () => {
    const pod = options(['-opt <x>', 'x.type: int']).replace('OPTIONS', 'SWITCHES');
    expectRefusal(pod, '=for Euclid:', 'follows no =item under OPTIONS');
  });
});
