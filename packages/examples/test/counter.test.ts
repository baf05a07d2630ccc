import { randomCustomers, simulate } from '../src/counter/simulate.js';
import { seededRandom } from '../src/random.js';
import { launch } from './launch.js';

test('when nobody leaves, the mean wait agrees with the M/M/1 formula', () => {
  const [arrivalRate, serviceRate] = [1 / 5, 1 / 3];
  const mean = { gap: 1 / arrivalRate, service: 1 / serviceRate, patience: Infinity };
  const { gaveUp, meanWait } = simulate(randomCustomers(100_000, mean, seededRandom(1)));
  const formula = arrivalRate / (serviceRate * (serviceRate - arrivalRate));
  expect(gaveUp).toBe(0);
  expect(Math.abs(meanWait / formula - 1)).toBeLessThan(0.05);
});

test.each([1, 10, 60])(
  'with %d minutes of patience, it equals a count without events',
  (patience) => {
    const customers = [...randomCustomers(5000, { gap: 3, service: 3, patience }, seededRandom(2))];
    let [freeAt, served, totalWait] = [0, 0, 0];
    for (const customer of customers) {
      const start = Math.max(freeAt, customer.arrival);
      if (start - customer.arrival > customer.patience) continue;
      served++;
      totalWait += start - customer.arrival;
      freeAt = start + customer.service;
    }
    expect(served).toBeLessThan(customers.length);
    expect(simulate(customers)).toEqual({
      served,
      gaveUp: customers.length - served,
      meanWait: totalWait / served,
    });
  },
);

test('the program shows that the patient give up less often', () => {
  const { stdout } = launch('counter', ['2000']);
  const shares = (stdout.match(/[\d.]+(?=%)/g) ?? []).map(Number);
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => b - a));
  expect(shares.at(-1)).toBe(0);
});
