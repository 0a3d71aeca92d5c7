// Each line must fail to compile, with an error that holds the text of its comment.
import { configure, defineSuite, parseOptions, stdGetOptions } from 'std-cli';

stdGetOptions('l=s'); // a short name needs a long one beside it
stdGetOptions('ok', 'name=x'); // '=x' is not !, +, =T
stdGetOptions('a||bc'); // a name is empty
stdGetOptions('two words'); // 'two words' is not a name
stdGetOptions('name=s{a}'); // a repeat is written
stdGetOptions('name=s{3,2}'); // less than min
stdGetOptions('name=s{0}'); // max is 0
stdGetOptions('name!+'); // '!+' is not
stdGetOptions('name:1.5'); // ':1.5' is not
stdGetOptions(['ok', 'l']); // a short name needs
stdGetOptions({ 'name=x': 'Help' }); // '=x' is not
stdGetOptions({ 'name=x': 'Help' }, { name: 'tool' }); // '=x' is not
stdGetOptions({ 'top=i': { default: 'ten' } }); // the default must be
parseOptions({ l: { help: 'League' } }); // a short name needs
parseOptions({ 'top=i': { default: 'ten' } }); // the default must be
parseOptions({ 'team=s@': { default: 'one' } }); // the default must be
parseOptions({ 'color!': { default: 1 } }); // the default must be
parseOptions({ 'top=i': { choices: ['a'] } }); // number
parseOptions({ 'side=s': { choices: ['home'], default: 'away' } }); // the default must be
parseOptions({ 'top=i': { help: '', defualt: 1 } }); // unknown detail 'defualt'
parseOptions([], { args: { file: '' } }); // an argument is written
parseOptions([], { args: { '[n]': { type: 'integer', default: 'x' } } }); // the default must be
parseOptions([], { commands: { go: { options: { x: '' } } } }); // a short name needs
parseOptions([], { commands: { go: { sumary: '' } } }); // sumary
parseOptions([], { nmae: 'tool' }); // nmae
defineSuite({ name: 'desk', options: ['x'] }); // a short name needs
configure('bundle'); // "bundle"
