import { defineSuite, parseOptions as parseAlone } from 'std-cli';
import { expectType } from './expect.js';

const desk = defineSuite({
  name: 'desk',
  options: {
    'format=s': { choices: ['table', 'json'], default: 'table', env: false },
    'since=s': { validate: (text) => new Date(text) },
  },
});
const { parseOptions } = desk;
type Format = 'table' | 'json';

expectType(parseOptions({ 'format=s': { default: 'json' } }).format).toBe<Format>();
expectType(parseOptions({ 'format=s': 'Other help' }).format).toBe<Format>();
expectType(parseOptions({ 'format=s': { default: undefined } }).format).toBe<Format | undefined>();
expectType(parseOptions({ 'since=s': { required: true } }).since).toBe<Date>();
expectType(parseAlone({ 'v|verbose+': { default: 1 } }).verbose).toBe<number>();

// `required: true` drops the default, so that lifting it further down leaves none.
parseOptions(
  { 'format=s': { required: true } },
  {
    commands: {
      show: { run: ({ format }) => expectType(format).toBe<Format>() },
      login: {
        options: { 'format=s': { required: false } },
        run: ({ format }) => expectType(format).toBe<Format | undefined>(),
      },
    },
  },
);

const heir = defineSuite({ name: 'heir', extends: desk, options: { 'since=s': { default: '1' } } });
expectType(heir.parseOptions([]).since).toBe<Date>();

// Under allow_preset_override the same spec replaces a suite's option, but not a tool's.
type Text = string | undefined;
const configure = ['allow_preset_override'] as const;
const loose = defineSuite({ name: 'loose', extends: desk, configure });
expectType(parseOptions(['format=s'], { configure }).format).toBe<Text>();
expectType(loose.parseOptions(['format=s']).format).toBe<Text>();
expectType(
  loose.parseOptions(['format=s'], { configure: ['no_allow_preset_override'] }).format,
).toBe<Format>();
expectType(
  loose.parseOptions({ 'top=i': { default: 1 } }, { commands: { go: { options: ['top=i'] } } }).top,
).toBe<number>();

// Details that cannot be restated mean that configure() was called.
expectType(parseOptions({ 'format=s': { choices: ['csv'] } }).format).toBe<'csv' | undefined>();
