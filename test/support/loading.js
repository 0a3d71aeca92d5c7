// Finds out which code a tool loads.

/** To run before the library. At exit it writes the files' names, and Node's modules, to `loaded`. */
const RECORD_LOADING = `{
  const fs = process.getBuiltinModule('fs');
  const { cache } = process.getBuiltinModule('module').createRequire(process.execPath);
  process.on('exit', () => {
    const slow = process.moduleLoadList.filter((name) => /^NativeModule (child_process|net|crypto|tty)$/.test(name));
    const files = Object.keys(cache).filter((file) => !file.endsWith('record.cjs'));
    fs.writeFileSync('loaded', JSON.stringify([...files, ...slow]));
  });
}`;

/** Runs a sandbox's tool, and gives what it loaded. */
export function loadedBy(box, args = []) {
  box.write('record.cjs', RECORD_LOADING);
  box.run(args, { env: { NODE_OPTIONS: '-r ./record.cjs' } });
  return JSON.parse(box.read('loaded'));
}
