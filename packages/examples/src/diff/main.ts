import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeLines } from 'heapwise/node';
import { openInput, type Input } from '../input.js';
import { format, parseCount, runProgram, UsageError } from '../program.js';
import { clearBar, drawBar, mayReachScreen } from '../progress-bar.js';
import { diff, type Options } from './diff.js';

const USAGE = 'diff <old | -> <new | -> <key> [--memory MiB] [--encoding label] [--lossy]';

const samples = ['stock-monday.csv', 'stock-friday.csv'].map((name) =>
  fileURLToPath(new URL(`../../samples/${name}`, import.meta.url)),
);

/** Draws one bar for the two sorts. */
function progress(inputs: Input[], toScreen: boolean): Options['onProgress'] {
  const rows = { reading: [0, 0], merging: [0, 0] };
  const sum = (numbers: number[]): number => numbers.reduce((a, b) => a + b);
  return (side, { phase, items }) => {
    rows[phase][side] = items;
    const note = `${format(sum(rows.reading))} rows`;
    const read = sum(inputs.map((input) => input.fractionRead())) / 2;
    if (phase === 'reading') drawBar('Reading', read, note);
    else if (!toScreen) drawBar('Comparing', sum(rows.merging) / (sum(rows.reading) || 1), note);
  };
}

async function print(inputs: [Input, Input], column: string, memory: number): Promise<void> {
  const toScreen = mayReachScreen();
  const changes = diff(inputs, column, { memory, onProgress: progress(inputs, toScreen) });
  const counts = { added: 0, removed: 0, changed: 0 };
  async function* lines(): AsyncGenerator<string> {
    for await (const [before, after] of changes) {
      if (toScreen) clearBar();
      counts[before && after ? 'changed' : before ? 'removed' : 'added']++;
      if (before) yield `${after ? '<' : '-'} ${before}`;
      if (after) yield `${before ? '>' : '+'} ${after}`;
    }
  }
  await writeLines(process.stdout, lines()).finally(clearBar);
  console.error(
    Object.entries(counts)
      .map(([kind, n]) => `${format(n)} ${kind}`)
      .join(', '),
  );
}

await runProgram(USAGE, (args) => {
  const { values, positionals } = parseArgs({
    args: args.length > 0 ? args : [...samples, 'sku'],
    allowPositionals: true,
    options: {
      memory: { type: 'string', default: '64' },
      encoding: { type: 'string' },
      lossy: { type: 'boolean' },
    },
  });
  const [before, after, column, ...extra] = positionals;
  if (before === undefined || after === undefined || column === undefined || extra.length > 0) {
    throw new UsageError('Name two files, and the column that tells their rows apart.');
  }
  if (before === '-' && after === '-') throw new UsageError('Name - only once.');
  const { memory, ...options } = values;
  const bytes = parseCount('--memory', memory) * 2 ** 20;
  return print([openInput(before, options), openInput(after, options)], column, bytes);
});
