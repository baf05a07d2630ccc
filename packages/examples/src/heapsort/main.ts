import { format, parseCount, runProgram } from '../program.js';
import { seededRandom } from '../random.js';
import { heapsort, lazyHeapsort } from './heapsort.js';

await runProgram('heapsort [numbers] [first]', ([count = '100000', first = '5']) => {
  const length = parseCount('The count of numbers', count);
  const wanted = Math.min(length, parseCount('The count to stop after', first));
  const random = seededRandom(2024);
  const numbers = Array.from({ length }, () => Math.floor(random() * 1_000_000));

  // Numbers need no comparator. This one is here to count the work.
  let comparisons = 0;
  const compare = (a: number, b: number): number => {
    comparisons++;
    return a - b;
  };
  const report = (label: string, smallest: number[]): void => {
    const work = `${format(comparisons).padStart(11)} comparisons`;
    console.log(`${label.padEnd(16)}${work}:  ${smallest.join(' ')}`);
    comparisons = 0;
  };

  report(`All ${format(length)}`, heapsort(numbers, { compare }).slice(0, wanted));

  const smallest: number[] = [];
  for (const number of lazyHeapsort(numbers, { compare })) {
    if (smallest.push(number) === wanted) break;
  }
  report(`The first ${format(wanted)}`, smallest);
});
