// Runs an example by name, after installing and building what it lacks.
//   npm run example -- <name> [arguments]
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, run } from './run.js';

const examples = {
  cities: 'Rank, route and merge the cities of the world',
  proofreaders: 'Share chapters of uneven length among proofreaders',
  counter: 'Simulate a queue at a counter, with customers who give up',
  median: 'Keep the median of a stream, with two heaps',
  leaderboard: 'Keep the best scores of many games',
  heapsort: 'Sort with a heap, fully and lazily',
  'merge-logs': 'Merge log files by timestamp, plain or gzipped',
  'sort-ndjson': 'Sort an NDJSON file of any size by a field',
  diff: 'Compare two CSV or NDJSON exports of any size by a key',
  shards: 'Read one ordered result from several PostgreSQL databases',
};

const [name = '--help'] = process.argv.splice(2, 1);

if (Object.hasOwn(examples, name)) {
  const [folder, file] =
    name === 'shards'
      ? ['packages/interop', 'shards.js']
      : ['packages/examples', `${name}/main.js`];
  run(process.execPath, ['scripts/ready.js', folder]);
  // npm moves to the top of the checkout, but paths are relative to where the user typed them.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import(pathToFileURL(join(root, folder, 'dist', file)).href);
} else {
  const list = Object.entries(examples).map(([key, summary]) => `  ${key.padEnd(14)}${summary}`);
  const usage = `Usage: npm run example -- <name> [arguments]\n\n${list.join('\n')}`;
  if (name === '--help') {
    console.log(usage);
  } else {
    console.error(`There is no example called '${name}'.\n${usage}`);
    process.exitCode = 1;
  }
}
