import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeLines } from 'heapwise/node';
import { parseCount, runProgram, UsageError } from '../program.js';
import { mergeLogs } from './merge-logs.js';

const samples = ['web.log', 'worker.log', 'database.log.gz'].map((name) =>
  fileURLToPath(new URL(`../../samples/${name}`, import.meta.url)),
);

const USAGE = 'merge-logs [file | - ...] [--sort] [--year year] [--encoding label] [--lossy]';

await runProgram(USAGE, async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      sort: { type: 'boolean' },
      year: { type: 'string' },
      encoding: { type: 'string' },
      lossy: { type: 'boolean' },
    },
  });
  const paths = positionals.length > 0 ? positionals : samples;
  if (paths.indexOf('-') !== paths.lastIndexOf('-')) throw new UsageError('Name - only once.');
  const year = values.year === undefined ? undefined : parseCount('--year', values.year);
  try {
    await writeLines(process.stdout, mergeLogs(paths, { ...values, year }));
  } finally {
    // A quiet pipe would keep the program waiting after another file has failed.
    if (paths.includes('-')) process.stdin.destroy();
  }
});
