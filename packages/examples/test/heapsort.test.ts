import fc from 'fast-check';
import { heapsort } from '../src/heapsort/heapsort.js';
import { launch } from './launch.js';

test('heapsort equals the built-in sort', () => {
  const property = fc.property(fc.array(fc.integer(), { size: 'medium' }), (numbers) => {
    expect(heapsort(numbers)).toEqual([...numbers].sort((a, b) => a - b));
  });
  fc.assert(property, { seed: 1 });
});

test('the lazy form gives the same first few, in a linear number of comparisons', () => {
  const [full, lazy] = launch('heapsort', ['10000', '5']).lines.map((line) => {
    const [, count = '', numbers = ''] = /([\d,]+) comparisons: +(.*)/.exec(line) ?? [];
    return { comparisons: Number(count.replaceAll(',', '')), first: numbers.split(' ') };
  });
  expect(lazy?.first).toHaveLength(5);
  expect(lazy?.first).toEqual(full?.first);
  expect(lazy?.comparisons).toBeLessThan(2 * 10_000);
  expect(full?.comparisons).toBeGreaterThan(10 * 10_000);
});
