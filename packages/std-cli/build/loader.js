// Loads Node's copy of the library with V8's code cache, which spares a run most of its compiling.
// The text of this function goes into each entry file, so it can refer to nothing outside itself.

/**
 * Gives nothing if `dist` is not the package's folder, which means that the entry is in a bundle.
 * `parent` is the `module` of an entry that is CommonJS.
 */
export function loadLibrary(dist, entry, parent) {
  const builtin = process.getBuiltinModule;
  const fs = builtin('fs');
  const folder = `${dist}/for-node/`;
  if (!dist || !fs.existsSync(folder + entry)) return undefined;

  const nodeRequire = (name) =>
    parent ? parent.require(name) : builtin('module').createRequire(folder)(name);
  // Under Jest, only its own loader gives a module the test's `process` and classes.
  if (!(fs.readFileSync instanceof Function)) return nodeRequire(folder + entry);

  const loaded = new Map();
  const uncached = new Map();
  const compile = (source, options) => new (builtin('vm').Script)(source, options);

  function load(name) {
    if (name.startsWith('node:')) return builtin(name);
    if (!name.startsWith('./')) return nodeRequire(name);
    if (loaded.has(name)) return loaded.get(name);

    const filename = folder + name.slice(2);
    const cache = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : cacheOf(filename);
    const text = fs.readFileSync(filename, 'utf8');
    // The file is a function, and then a line that calls it where Node or Jest loads the file.
    const source = text.slice(0, text.lastIndexOf('('));
    const cachedData = cache && readCache(cache);
    const script = compile(source, { filename, cachedData });
    if (cache && script.cachedDataRejected !== false) {
      if (uncached.size === 0) process.once('exit', () => uncached.forEach(writeCache));
      uncached.set(cache, { source, filename });
    }
    // Without a prototype it is a plain table, which takes its many names more quickly.
    loaded.set(name, Object.create(null));
    script.runInThisContext()(loaded.get(name), load);
    return loaded.get(name);
  }

  /** The name has the file's time, since of the source V8 compares only the length. */
  function cacheOf(file) {
    const time = Math.floor(fs.statSync(file).mtimeMs / 1000);
    return `${file}.${time}-${process.version}-${process.arch}.cache`;
  }

  function readCache(cache) {
    try {
      return fs.readFileSync(cache);
    } catch {
      return undefined;
    }
  }

  /** It is code, so it is written only beside that code, and only by whoever owns that. */
  function writeCache({ source, filename }, cache) {
    const draft = `${cache}.${process.pid}.cache`;
    try {
      if (process.geteuid && fs.statSync(folder).uid !== process.geteuid()) return;
      fs.writeFileSync(draft, '', { flag: 'wx', mode: 0o644 });
    } catch {
      return;
    }
    try {
      // With every function, so that it does not matter what the first run happened to call. For
      // the very same text, V8 would hand back what it has compiled already.
      builtin('v8').setFlagsFromString('--no-lazy');
      const script = compile(`${source.slice(0, -1)};`, { filename });
      builtin('v8').setFlagsFromString('--lazy');
      fs.appendFileSync(draft, script.createCachedData(), { flush: true });
      fs.renameSync(draft, cache);
    } catch {
      fs.rmSync(draft, { force: true });
    }
  }

  // All the entries share the first one's loader, and so one copy of each file.
  return (process[Symbol.for(`std-cli.loader ${dist}`)] ??= load)(`./${entry}`);
}
