import { fstatSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import { paged } from 'heapwise';
import { readLines, writeLines, type ReadLinesOptions } from 'heapwise/node';
import { readBytes, readError } from '../input.js';
import { format, parseCount, runProgram, UsageError } from '../program.js';
import { seededRandom } from '../random.js';
import { sortNdjson, type Input } from './sort-ndjson.js';

const USAGE =
  'sort-ndjson <file | -> <field> [--output file] [--reverse] [--memory MiB] [--encoding label] [--lossy]';
const MIB = 2 ** 20;

async function openFile(path: string, options: ReadLinesOptions): Promise<Input> {
  try {
    // A pipe has no size, and its bar stays empty.
    const size = path === '-' ? 0 : (await stat(path)).size;
    let read = 0;
    const bytes = readBytes(path, (bytesRead) => (read = bytesRead));
    const lines = readLines(bytes, options);
    return { name: path, lines, fractionRead: () => (size > 0 ? read / size : 0) };
  } catch (error) {
    throw readError(path, error);
  }
}

/** Sorts made-up orders in too little memory to hold them, and shows both ends of the result. */
async function demonstrate(count: number): Promise<void> {
  const random = seededRandom(2024);
  let made = 0;
  const order = (): string => JSON.stringify({ order: ++made, cents: Math.floor(random() * 1e7) });
  function* pages(): Generator<string[]> {
    while (made < count) yield Array.from({ length: Math.min(1000, count - made) }, order);
  }

  console.log(`Sorting ${format(count)} made-up orders by 'cents', in 4 MiB of memory\n`);
  const input = { name: 'the orders', lines: paged(pages()), fractionRead: () => made / count };
  const first: string[] = [];
  let last: string[] = [];
  for await (const batch of sortNdjson(input, 'cents', { memory: 4 * MIB })) {
    first.push(...batch.slice(0, 3 - first.length));
    last = [...last, ...batch].slice(-3);
  }
  console.log([...first, '...', ...last, '', `For a file of your own: ${USAGE}`].join('\n'));
}

await runProgram(USAGE, async (args) => {
  if (args.length === 0) return demonstrate(300_000);
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      output: { type: 'string' },
      reverse: { type: 'boolean' },
      memory: { type: 'string', default: '64' },
      encoding: { type: 'string' },
      lossy: { type: 'boolean' },
    },
  });
  const [path, field, ...extra] = positionals;
  if (path === undefined || field === undefined || extra.length > 0) {
    throw new UsageError('Name one file, and the field to sort it by.');
  }

  const { output, reverse, encoding, lossy } = values;
  const memory = parseCount('--memory', values.memory) * MIB;
  const toScreen = output === undefined && !fstatSync(process.stdout.fd).isFile();
  const input = await openFile(path, { encoding, lossy });
  const sorted = sortNdjson(input, field, { reverse, memory, toScreen });
  await writeLines(output ?? process.stdout, paged(sorted));
});
