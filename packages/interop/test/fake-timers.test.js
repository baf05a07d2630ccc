import assert from 'node:assert/strict';
import { test } from 'node:test';
import { output } from '../consumer.js';

// Sinon replaces the exports of node:timers too, which a CommonJS build would pick up as it loads.
const PROGRAM = `
  require('sinon').useFakeTimers();
  const { externalSort } = require('heapwise/node');
  const numbers = Array.from({ length: 300000 }, (_, i) => (i * 7919) % 300000);
  (async () => {
    let count = 0;
    for await (const number of externalSort(numbers, { memory: 2 ** 20 })) count += number === count;
    console.log(count);
  })();
`;

// Where Node can require an ES module it takes that build, unless it is told not to.
const builds = process.features.require_module ? [[], ['--no-experimental-require-module']] : [[]];

for (const flags of builds) {
  test(`a sort finishes if sinon fakes the timers before require ${flags}`.trim(), () => {
    assert.equal(output(import.meta.dirname, process.execPath, ...flags, '-e', PROGRAM), '300000');
  });
}
