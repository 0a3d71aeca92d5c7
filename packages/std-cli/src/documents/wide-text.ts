// Measures text that is not plain ASCII. Loaded on demand, since its Unicode tables are slow to set up.

export { default as widthOf } from 'string-width';
