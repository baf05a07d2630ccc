import fc from 'fast-check';
import { runningMedian } from '../src/median/running-median.js';
import { launch } from './launch.js';

function plainMedian(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = sorted.slice((sorted.length - 1) >> 1, (sorted.length >> 1) + 1);
  return middle.reduce((a, b) => a + b) / middle.length;
}

test('each median is the middle of the values so far, sorted', () => {
  const streams = fc.array(fc.integer({ min: -20, max: 20 }), { maxLength: 80, size: 'max' });
  const property = fc.property(streams, (values) => {
    const expected = values.map((_, i) => plainMedian(values.slice(0, i + 1)));
    expect([...runningMedian(values)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});

test('the program takes numbers, and refuses anything else', () => {
  expect(launch('median', ['5', '-2', '9', '6']).stdout).toBe('5 1.5 5 5.5\n');
  expect(launch('median', ['5', '1,5']).stderr).toMatch(/^'1,5' is not a number/);
});
