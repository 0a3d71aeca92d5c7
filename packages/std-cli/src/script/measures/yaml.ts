// The YAML writer of `anyDump`, loaded on demand.

export { dump } from 'js-yaml';
