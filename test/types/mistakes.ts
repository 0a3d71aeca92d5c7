// Each line with a comment must fail to compile, and the first line of its first error must hold it.
import { configure, defineCommand, defineSuite, parseOptions, stdGetOptions } from 'std-cli';

stdGetOptions('l=s'); // a short name needs a long one beside it
stdGetOptions('ok', 'name=x'); // '=x' is not !, +, =T
stdGetOptions('ok', 'fine', '--l'); // a short name needs
stdGetOptions('a||bc'); // a name is empty
stdGetOptions('two words'); // 'two words' is not a name
stdGetOptions('name=s{a}'); // a repeat is written
stdGetOptions('name=s{3,2}'); // less than min
stdGetOptions('name=s{0}'); // max is 0
stdGetOptions('name!+'); // '!+' is not
stdGetOptions('name:1.5'); // ':1.5' is not
stdGetOptions('name:0xg'); // ':0xg' is not
stdGetOptions('name:0b2'); // ':0b2' is not
stdGetOptions(['ok', 'l']); // a short name needs
stdGetOptions({ 'name=x': 'Help' }); // '=x' is not
stdGetOptions({ 'name=x': 'Help' }, { name: 'tool' }); // '=x' is not
parseOptions({ l: { help: 'League' } }); // a short name needs
defineSuite({ name: 'desk', options: ['x'] }); // a short name needs
configure('bundle'); // "bundle"

stdGetOptions({ 'top=i': { help: '', defualt: 1 } }); // unknown detail 'defualt' (did you mean default?)
stdGetOptions({ 'top=i': { defualt: 1 }, 'to=s': { validate: (text) => text } }); // 'defualt'
stdGetOptions({ 'top=i': { about: '' } }); // "unknown detail 'about'"
stdGetOptions({ 'top=i': { default: 'ten' } }); // the default must be
stdGetOptions({ 'top=i': { min: 'one' } }); // 'string' is not assignable to type 'number'
stdGetOptions({ 'top=i': { validate: (text: string) => text } }); // (value: number)
stdGetOptions({ 'top=i': 10 }); // the help text, or an object of details
stdGetOptions({ 'team=s@': { merge: 'add' } }); // "replace"
stdGetOptions({ 'team=s': { complete: 'file' } }); // "folder"
stdGetOptions({ 'team=s': { complete: async () => 'a' } }); // Promise<
stdGetOptions({ 'team=s': { complete: (values) => [values.tema] } }); // 'tema' does not exist
parseOptions({ 'team=s@': { default: 'one' } }); // the default must be
parseOptions({ 'color!': { default: 1 } }); // the default must be
parseOptions({ 'top=i': { choices: ['a'] } }); // number
parseOptions({ 'side=s': { choices: ['home'], default: 'away' } }); // the default must be
defineSuite({ name: 'desk', options: { 'top=i': { defualt: 1 } } }); // 'defualt'
const typo = { 'top=i': { help: 'Rows', defualt: 1 } };
stdGetOptions(typo); // unknown detail 'defualt'

parseOptions([], { args: { file: '' } }); // an argument is written
parseOptions([], { args: { '[n]': { type: 'integer', default: 'x' } } }); // the default must be
parseOptions(['file=s'], { args: { '<file>': '' } }); // already has the key file
parseOptions([], { nmae: 'tool' }); // a tool has no 'nmae' (did you mean name?)
parseOptions([], { rc: { profile: true } }); // 'profile' does not exist
parseOptions([], { args: { '<a>': '' }, commands: { go: {} } }); // args cannot stand beside

stdGetOptions([], { commands: { go: { options: { x: '' } } } }); // a short name needs
stdGetOptions([], { commands: { go: { options: { top: { defualt: 1 } }, run: (v) => v } } }); // 'defualt'
stdGetOptions([], { commands: { go: { sumary: '' } } }); // a command has no 'sumary' (did you mean summary?)
stdGetOptions([], { commands: { go: { aliases: 'g' } } }); // readonly string[]
stdGetOptions([], { commands: { go: { configure: ['require_ordr'] } } }); // "require_ordr"
stdGetOptions([], { commands: { go: { run: 'go.js' } } }); // must be a function
stdGetOptions([], { commands: { go: 'Go there' } }); // a command must be an object
stdGetOptions([], { commands: { go: { args: { '<command...>': '' } } } }); // already has the key command
stdGetOptions([], { commands: { go: { options: ['handled'] } } }); // already has the key handled
stdGetOptions(['command=s'], { commands: { go: {} } }); // no option can be named command
stdGetOptions(['top=i'], { commands: { go: { args: { '<top>': '' } } } }); // already has the key top
stdGetOptions(['top=i'], { commands: { go: { options: ['t|top=i'] } } }); // already has the key top
stdGetOptions(['top=i'], { commands: { go: { options: { 'top=i': { min: 1 } } } } }); // can change, not min
defineCommand({ sumary: '', run: (values) => values }); // a command has no 'sumary'
defineCommand({ options: { 'top=i': { defualt: 1 } }, run: (values) => values }); // 'defualt'
defineCommand({ args: { '<command...>': '' }, run: (values) => values }); // already has the key command
defineCommand({ commands: { go: { alias: ['g'] } } }); // a command has no 'alias'
defineCommand({ inherits: ['e=s'] }); // a short name needs

const options = { 'n|dry-run': '', 'side=s': { choices: ['home'] } } as const;
const acme = defineSuite({ name: 'acme', keys: 'camel', options });
const byHand = (values: { verbose: number; dry_run?: boolean }) => values.dry_run;
acme.stdGetOptions({ 'side=s': { default: 'away' } }); // the default must be
acme.stdGetOptions([], { commands: { go: { run: byHand } } }); // no key dry_run: it is spelled dryRun
acme.parseOptions([], { commands: { go: { run: (v: { dry_run?: true }) => v } } }); // no key dry_run
acme.parseOptions([], { commands: { a: { run: (v) => v }, b: { run: byHand } } }); // no key dry_run
acme.stdGetOptions([], { before: byHand, commands: { go: {} } }); // no key dry_run
acme.defineCommand({ run: byHand }); // no key dry_run: it is spelled dryRun
acme.defineCommand({ before: byHand }); // no key dry_run
acme.defineCommand({ run: (values: { force?: boolean }) => values }); // no key force: no such option
acme.defineCommand({ run: (values: { side: string }) => values }); // side may be missing

const snake = defineCommand({ options: ['n|dry-run'], run: (values) => values.dry_run });
const quiet = defineCommand({ options: ['n|dry-run'] });
const suited = acme.defineCommand({});
const heir = defineCommand({ inherits: { 'e|env=s': { default: 'dev' } } });
stdGetOptions([], { keys: 'camel', commands: { snake } }); // no key dry_run: it is spelled dryRun
stdGetOptions([], { keys: 'camel', commands: { quiet } }); // no key dry_run
stdGetOptions([], { keys: 'camel', commands: { go: { ...snake, hidden: true } } }); // no key dry_run
stdGetOptions([], { keys: 'camel', commands: { suited } }); // no such option
stdGetOptions([], { commands: { heir } }); // no key env
stdGetOptions(['e|env=s'], { commands: { heir } }); // env may be missing
stdGetOptions(['e|env=i'], { commands: { group: { commands: { heir } } } }); // env has another type
defineCommand({ commands: { heir } }); // no key env

const mounted = defineCommand({ run: () => undefined });
stdGetOptions([], { commands: [mounted] }); // commands must be an object from each name
stdGetOptions({ commands: { mounted } }); // commands is a setting
stdGetOptions({ commands: { go: { run() {} } } }); // commands is a setting
parseOptions({ args: { '<file>': 'What to read' } }); // args is a setting
parseOptions({ args: { help: 'Show the arguments' }, commands: {} });

parseOptions({ 'wait=s': { type: 'duration', default: 90 } }); // the default must be
parseOptions({ 'wait=s': { type: 'duration', validate: (text: string) => text } }); // (value: number)
parseOptions({ 'wait=i': { type: 'duration' } }); // a duration or a size is written as text
parseOptions({ 'wait=s': { min: '1s' } }); // 'string' is not assignable to type 'number'
parseOptions({ 'region=s': { formerly: 'zone' } }); // readonly string[]
parseOptions([], { configureHelp: { styleTitel: String } }); // 'styleTitel' does not exist
parseOptions([], { run: (values: { top?: number }) => values }); // no key top
parseOptions([], { after: (values: { top?: number }, { status }) => [values, status] }); // no key top
parseOptions([], { after: (_, outcome) => outcome.code }); // 'code' does not exist
parseOptions(['handled'], { run: () => undefined }); // no option can be named handled
defineSuite({ name: 'acme', before: (values) => values.token }); // 'token' does not exist
defineSuite({ name: 'acme', after: byHand }); // no key dry_run
defineSuite({ name: 'a', before: (v) => v, options: { all: { validate: (all) => all } } }); // below options
parseOptions([], { run: (v) => v, args: { '<n>': { validate: (n) => n } } }); // write this below args
defineSuite({ name: 'acme', run: () => undefined }); // a suite has no 'run'

stdGetOptions({ 'url=s': { validate: async (url) => url } }); // validate cannot be asynchronous
stdGetOptions([], { args: { '<url>': { validate: () => Promise.resolve() } } }); // cannot be asynchronous
defineCommand({ options: { 'url=s': { validate: async () => true } } }); // cannot be asynchronous

stdGetOptions({ 'tag=s': { conflicts: 'shaa' }, 'sha=s': '' }); // no option 'shaa' (did you mean sha?)
stdGetOptions({ 'tag=s': { requires: ['sha', '--env'] }, 'sha=s': '' }); // requires: there is no option 'env'
stdGetOptions([], { args: { '<file>': { conflicts: 'all' } } }); // no option 'all'
acme.stdGetOptions([], { commands: { go: { options: { all: { conflicts: 'dry' } } } } }); // no option 'dry'
defineSuite({ name: 'acme', options: { all: { conflicts: 'none' } } }); // no option 'none'
const pushy = defineCommand({ options: { force: { requires: 'env' } } });
stdGetOptions([], { commands: { pushy } }); // no option 'env'
stdGetOptions(['tag=s', 'sha=s'], { oneOf: [['tag', 'shaa']] }); // oneOf: there is no option 'shaa'
stdGetOptions(['tag=s', 'sha=s'], { oneOf: ['tag', 'sha'] }); // readonly string[]
stdGetOptions(['tag=s'], { commands: { go: { oneOf: [['tag', 'sha']] } } }); // no option 'sha'
defineCommand({ options: ['tag=s'], oneOf: [['tag', 'sha']], run: (v) => v }); // no option 'sha'

const exact = defineCommand({ options: ['n|number'] });
const firm = defineSuite({ name: 'firm', configure: ['no_allow_preset_override'], options });
stdGetOptions(['e|env=s'], { commands: { go: { options: ['e|exact'] } } }); // -e belongs to the inherited 'e|env=s'
stdGetOptions(['env|environment=s'], { commands: { go: { options: ['env'] } } }); // --env belongs to
acme.parseOptions([], { commands: { go: { options: ['n|number'] } } }); // -n belongs to
firm.stdGetOptions([], { commands: { exact } }); // -n belongs to the inherited 'n|dry-run'
firm.defineCommand({ options: ['n|number'] }); // -n belongs to
defineCommand({ inherits: ['e|env=s'], options: ['e|exact'] }); // -e belongs to

const wide = { 'out=s': { type: 'path' }, all: '' };
const wideArgs = { '<n>': { type: 'integer' } };
const wideChoices = { 'e|env=s': { choices: ['dev'] } };
const narrow = defineCommand({ inherits: { 'e|env=s': { choices: ['dev'] } } });
const words = ['bundling'];
const settings = { keys: 'camel' };
const rc = { project: 'repository' };
stdGetOptions(wide); // add 'as const' where 'out=s' is declared
stdGetOptions({ ...wide, 'top=i': '' }, { name: 'tool' }); // add 'as const'
defineSuite({ name: 'acme', options: wide }); // add 'as const'
defineCommand({ inherits: wide }); // add 'as const'
stdGetOptions([], { args: wideArgs }); // add 'as const' where '<n>' is declared
stdGetOptions(wideChoices, { commands: { narrow } }); // is 'as const' missing
stdGetOptions([], { configure: words }); // add 'as const'
stdGetOptions([], settings); // add 'as const' where the value of keys is declared
stdGetOptions([], { commands: { go: { configure: words } } }); // add 'as const'
defineSuite({ name: 'acme', rc }); // add 'as const'

stdGetOptions([], { description: '' }); // a tool has no 'description' (did you mean summary?)
stdGetOptions([], { description: '', run: (values) => values }); // (did you mean summary?)
stdGetOptions([], { commands: { go: { description: '' } } }); // (did you mean summary?)
stdGetOptions({ all: { description: '' } }); // (did you mean help?)
defineCommand({ description: '', run: (values) => values }); // (did you mean summary?)
defineCommand({ action: () => undefined }); // (did you mean run?)
stdGetOptions([], { result: { 'size=i': '' }, run: () => ({ size: 'big' }) }); // the result's field size must be a number
stdGetOptions([], { result: { 'size=i': '' }, run: async () => ({ length: 1 }) }); // the result lacks its field size
stdGetOptions(['top=i'], { result: { 'top=i': '' }, run: ({ top }) => ({ top }) }); // the result's field top may be missing
stdGetOptions([], { result: [{ 'size=i': '' }], run: () => ({ size: 1 }) }); // declared as a list
stdGetOptions([], { result: { 'size=i': '' }, run() {} }); // must return the declared result, with the field size
stdGetOptions([], { result: { 'size=x': '' } }); // bad spec 'size=x'
stdGetOptions([], { commands: { go: { result: [{ 'id=s@': '' }], run: () => [{ id: 1 }] } } }); // field id must be a list of strings
defineCommand({ result: [{ up: '' }], run: ({ verbose }) => [{ up: verbose }] }); // the result's field up must be a boolean
stdGetOptions([], { effect: 'delete' }); // is not assignable to type
