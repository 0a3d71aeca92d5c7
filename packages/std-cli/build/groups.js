// Which modules share a file in Node's copy. The bundler places those that are not named here.

/** Each of these is one file with all that it imports. What two of them share is in the earlier. */
const FILES = {
  index: /^(index|messages\/shell-quote|documents\/render\/width)$/,
  script: /^script\/index$/,
  commander: /^commander\/index$/,
  decode: /^config\/files\/decode$/,
  // What the help shares with the other documents, which must not load commander.
  descriptions:
    /^documents\/(commands|fields|groups|one-of-note|work|manual\/(source|sections)|render\/columns)$/,
};

export const groups = Object.entries(FILES).map(([name, pattern]) => ({
  name,
  includeDependenciesRecursively: true,
  test: (file) => pattern.test(/.*\/src\/(.*)\.ts$/.exec(file.replaceAll('\\', '/'))?.[1] ?? ''),
}));
