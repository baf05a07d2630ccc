// Tells Stryker which tests to run against each mutant.
import { createHash } from 'node:crypto';

const QUICK_MS = 8;
/**
 * A survivor costs all the tests that reach it, which can be 20 seconds. So a mutant meets every
 * quick test, but only so many slow ones. That can lower the score, and never raise it.
 */
const SLOW_TESTS = process.env.ALL_TESTS ? Infinity : 10;

/** `tests` are `{ title, duration, hits }`, where `hits` counts by mutant, as `hitsOnLoad` does. */
export function coverageOf(tests, hitsOnLoad) {
  // A static mutant costs a new worker and every test. One that a test reaches can do without.
  const isStatic = ([id]) => !tests.some(({ hits }) => id in hits);
  return {
    static: Object.fromEntries(Object.entries(hitsOnLoad).filter(isStatic)),
    perTest: chooseTests(tests),
  };
}

function chooseTests(tests) {
  // A shuffle that is the same in every run, and spreads the slow tests over files and orders.
  const lot = ({ title }) => createHash('sha256').update(title).digest().readUInt32BE();
  const shuffled = tests.map((test) => ({ ...test, lot: lot(test) })).sort((a, b) => a.lot - b.lot);
  const slowTestsOf = {};
  const chosen = {};
  for (const { title, duration, hits } of shuffled) {
    const counts = (chosen[title] ??= {});
    for (const [id, count] of Object.entries(hits)) {
      if (duration > QUICK_MS) slowTestsOf[id] = (slowTestsOf[id] ?? 0) + 1;
      if (duration <= QUICK_MS || slowTestsOf[id] <= SLOW_TESTS) {
        counts[id] = (counts[id] ?? 0) + count;
      }
    }
  }
  return chosen;
}
