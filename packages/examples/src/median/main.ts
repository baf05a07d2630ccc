import { format, runProgram, UsageError } from '../program.js';
import { exponential, seededRandom } from '../random.js';
import { runningMedian } from './running-median.js';

function* responseTimes(count: number): Generator<number> {
  const random = seededRandom(2024);
  for (let i = 0; i < count; i++) yield random() < 0.01 ? 30_000 : 20 + exponential(40, random);
}

function parseNumber(text: string): number {
  if (text.trim() !== '' && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`'${text}' is not a number. Write numbers like 12 or -0.5.`);
}

await runProgram('median [number ...]', (args) => {
  if (args.length > 0) {
    console.log([...runningMedian(args.map(parseNumber))].join(' '));
    return;
  }
  console.log('Response times, of which one in a hundred is a timeout of 30 seconds\n');
  console.log(' Requests   Median so far');
  let count = 0;
  for (const median of runningMedian(responseTimes(1_000_000))) {
    if (Number.isInteger(Math.log10(++count))) {
      console.log(`${format(count).padStart(9)}${median.toFixed(1).padStart(13)} ms`);
    }
  }
});
