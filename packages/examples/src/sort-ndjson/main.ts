import { parseArgs } from 'node:util';
import { paged } from 'heapwise';
import { writeLines } from 'heapwise/node';
import { openInput } from '../input.js';
import { format, parseCount, runProgram, stopOnCtrlC, UsageError } from '../program.js';
import { mayReachScreen } from '../progress-bar.js';
import { seededRandom } from '../random.js';
import { sortNdjson } from './sort-ndjson.js';

const USAGE =
  'sort-ndjson <file | -> <field> [--output file] [--reverse] [--memory MiB] [--encoding label] [--lossy]';
const MIB = 2 ** 20;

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
  const toScreen = output === undefined && mayReachScreen();
  const signal = stopOnCtrlC();
  const input = openInput(path, { encoding, lossy, signal });
  const sorted = sortNdjson(input, field, { reverse, memory, toScreen, signal });
  await writeLines(output ?? process.stdout, paged(sorted), { signal });
});
