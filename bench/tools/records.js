// Prints many records as lines of JSON: as a declared result, or with a stream of its own.

const [writer, count] = process.argv.slice(2);

async function* records() {
  for (let id = 0; id < count; id++) yield { id, name: `service-${id}`, healthy: id % 7 > 0 };
}

async function* lines() {
  for await (const record of records()) yield `${JSON.stringify(record)}\n`;
}

if (writer === 'pipeline') {
  const { pipeline } = await import('node:stream/promises');
  await pipeline(lines, process.stdout);
} else {
  const { stdGetOptions } = await import('std-cli');
  const result = [{ 'id=i': 'Number', 'name=s': 'Name', healthy: 'Whether it is up' }];
  stdGetOptions([], { argv: ['--jsonl'], effect: 'read', result, run: records });
}
