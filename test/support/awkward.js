// Text that would be markup or code, if an output let it.

export const AWKWARD = `.SH it's "so" \\fB \\ $(touch ran) \`touch ran\` $HOME [a](b) <c> *d* 100% e:f; g|h & é`;
export const AWKWARD_CHOICES = [
  'two words',
  "it's",
  '$(touch ran)',
  'a:b',
  '[c]',
  'back\\slash',
  '"q"',
  '*',
];
