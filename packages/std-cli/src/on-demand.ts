// The parts that most runs never need. The build gives each a file of its own.
// They come in by `require`, because `stdGetOptions` is synchronous and bundlers can follow it.

/* eslint-disable @typescript-eslint/no-require-imports */

import type * as Mappings from './config/mappings/index.js';
import type * as Docs from './docs/index.js';
import type * as Manuals from './docs/manual/read.js';
import type * as WideText from './docs/wide-text.js';
import type * as YamlWriter from './script/yaml.js';

export function docs(): typeof Docs {
  return require('./docs/index.js') as typeof Docs;
}

export function manuals(): typeof Manuals {
  return require('./docs/manual/read.js') as typeof Manuals;
}

export function mappings(): typeof Mappings {
  return require('./config/mappings/index.js') as typeof Mappings;
}

export function wideText(): typeof WideText {
  return require('./docs/wide-text.js') as typeof WideText;
}

export function yamlWriter(): typeof YamlWriter {
  return require('./script/yaml.js') as typeof YamlWriter;
}
