// Sorts a file on the smallest budget: node sort-file.js INPUT OUTPUT TMPDIR. A dash is a standard stream.
import { externalSort, readLines, writeLines } from 'heapwise/node';

// Permissions do not bind root.
if (process.env.UNPRIVILEGED && process.getuid() === 0) process.setuid(65534);

const [input, output, tmpDir] = process.argv.slice(2);
let runs = 0;
const sorted = externalSort(readLines(input === '-' ? process.stdin : input), {
  memory: 64 * 1024,
  tmpDir,
  onProgress: (progress) => (runs = progress.runs),
});
try {
  await writeLines(output === '-' ? process.stdout : output, sorted);
  console.error(`${runs} runs`);
} catch (error) {
  console.error(`failed: ${error.message}`);
  process.exitCode = 1;
}
