import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { writeLines } from 'heapwise/node';
import { runProgram } from '../program.js';
import { mergeLogs } from './merge-logs.js';

const samples = ['web.log', 'worker.log', 'database.log.gz'].map((name) =>
  fileURLToPath(new URL(`../../samples/${name}`, import.meta.url)),
);

await runProgram('merge-logs [file ...] [--sort] [--encoding label]', async (args) => {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { sort: { type: 'boolean' }, encoding: { type: 'string' } },
  });
  const paths = positionals.length > 0 ? positionals : samples;
  await writeLines(process.stdout, mergeLogs(paths, values));
});
