// Which modules share a file in Node's copy. The bundler places those that are not named here.

/**
 * What every run has, which for a commander program's short parse is nearly all. It holds what
 * printing and a crash need, because by then the process may be unable to open a file.
 */
const ALWAYS = {
  base: [
    /^messages\/(errors|guards|wording|palette)$/,
    /^files\/(sleep|stat)$/,
    /^process\/(identity|state|speaker|uncaught|known-secrets|safe-text|display)$/,
    /^process\/(streams|finish-writes|backlog|lost-output|stop-signals)$/,
    /^config\/(context|files\/(existing|places|read|bounded-read)|option-lines\/split-line)$/,
  ],
};

/** A file loads when something of it is first used, so a run that needs none of it never reads it. */
const ON_FIRST_USE = {
  mistakes: [
    /^messages\/(suggest|mask-secrets)$/,
    /^(parse\/mistakes|values\/rejections|evaluate\/possible-secrets|process\/error-text)$/,
    /^config\/option-lines\/(mistakes|unexpected-words|suggest-quoting|quote|foreign-formats|ignored-options)$/,
  ],
  'unusual-text': [
    /^config\/files\/(decode|garbled-text)$/,
    /^config\/option-lines\/(apostrophes|inner-quotes)$/,
  ],
  'commander-model': [
    /^commander\/(full-parse|run|hooks|model\/.*|parse\/(?!walk$|tokenizer$).*)$/,
    /^commander\/values\/(apply|checks|precedence|resolve)$/,
  ],
  subprocesses: [/^script\/subprocesses\/(?!run$|run-error$|windows$|node-shim$)/],
  files: [/^files\//, /^script\/files\/(?!edit-in-place$|input-lines$)/],
  terminal: [
    /^script\/(progress\/(?!with-progress$)|results\/(?!print-result$)|prompts\/answers$|truncate$)/,
  ],
};

/** Each of these is one file with all that it imports. What two of them share is in the earlier. */
const WITH_IMPORTS = {
  index: [/^(index|messages\/shell-quote|documents\/render\/width)$/],
  commander: [/^commander\/index$/],
  help: [/^documents\/help\/screens$/],
};

function groupsOf(table, includeDependenciesRecursively) {
  return Object.entries(table).map(([name, patterns]) => ({
    name,
    includeDependenciesRecursively,
    test(file) {
      const [, module] = /.*\/src\/(.*)\.ts$/.exec(file.replaceAll('\\', '/')) ?? [];
      return module !== undefined && patterns.some((pattern) => pattern.test(module));
    },
  }));
}

export const groups = [
  ...groupsOf({ ...ALWAYS, ...ON_FIRST_USE }, false),
  ...groupsOf(WITH_IMPORTS, true),
];
