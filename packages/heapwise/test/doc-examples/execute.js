// Imports each example that plan.json lists, in a working folder of its own, and writes what went
// wrong in each to results.json.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const home = process.cwd();
const results = [];

for (const { name, line, claims } of JSON.parse(readFileSync('plan.json', 'utf8'))) {
  const problems = [];
  const unreached = new Set(claims);

  const check = (claim, assertion) => {
    unreached.delete(claim);
    try {
      assertion();
    } catch (error) {
      problems.push({ line: claim, message: error.message });
    }
  };
  globalThis.$claims = {
    equals: (claim, actual, expected) => check(claim, () => assert.deepEqual(actual, expected)),
    threw: (claim, error, errorName, start) =>
      check(claim, () => {
        const matches = error?.name === errorName && error.message.startsWith(start);
        assert(
          matches,
          `Expected ${errorName}${start && `: ${start}`}, got ${error ?? 'no error'}`,
        );
      }),
  };

  const crash = (error) => {
    const frame = new RegExp(`${name}\\.ts:(\\d+)`).exec(error?.stack);
    problems.push({ line: Number(frame?.[1] ?? line), message: String(error) });
  };
  // The event loop runs dry if the example awaits something that can never happen.
  let stall;
  const stalled = new Promise((_, reject) => (stall = () => reject(new Error('It never ends.'))));
  process.on('uncaughtException', crash).on('beforeExit', stall);

  mkdirSync(join(home, name));
  process.chdir(join(home, name));
  await Promise.race([import(pathToFileURL(join(home, `${name}.js`))), stalled]).catch(crash);
  await setImmediate();
  process.off('uncaughtException', crash).off('beforeExit', stall);

  for (const claim of unreached) problems.push({ line: claim, message: 'This is never reached.' });
  results.push(problems);
}

writeFileSync(join(home, 'results.json'), JSON.stringify(results));
