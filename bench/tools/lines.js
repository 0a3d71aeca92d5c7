// Adds up the lengths of a file's lines, with inputLines or with node:readline.

const [reader, file] = process.argv.slice(2);

async function open() {
  if (reader === 'inputLines') return (await import('std-cli/script')).inputLines([file]);
  const { createReadStream } = await import('node:fs');
  const { createInterface } = await import('node:readline');
  return createInterface({ input: createReadStream(file), crlfDelay: Infinity });
}

let length = 0;
for await (const line of await open()) length += line.length;
console.log(length);
