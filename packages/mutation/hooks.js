// What happens around the tests, which a worker runs again and again, once for each mutant.
/* global after, afterEach, before, beforeEach */
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers/promises';
import fc from 'fast-check';
import { coverageOf } from './coverage.js';

const MAX_MUTANTS = 20_000;
/** A test that takes longer is taken to be endless. The slowest needs 0.6 s on a busy machine. */
const PATIENCE_MS = 2000;
/** The same for the tests of streams, which are quicker, and which many mutants leave waiting. */
const STREAM_PATIENCE_MS = 1500;

const stryker = (globalThis.__stryker__ ??= {});
const hits = new Float64Array(MAX_MUTANTS);
const tests = [];
let hitsOnLoad;
let deadline = Infinity;
let calls = 0;
let failed;

/** Breaks a loop that the mutant has made endless, which no timer could do. */
function watch() {
  if (++calls % 256 === 0 && performance.now() > deadline) throw new Error('Endless loop');
}

globalThis.__probes = { hits, stryker, watch };

/** How often each mutant's place has been reached since the last call. */
function takeHits() {
  const counts = {};
  for (let id = 0; id < MAX_MUTANTS; id++) if (hits[id] > 0) counts[id] = hits[id];
  hits.fill(0);
  return counts;
}

/** Stryker first runs the tests with no mutant, to learn what each reaches. */
const isDryRun = () => stryker.activeMutant === undefined;

/** Neighbouring mutants tend to die in the same test, so the latest killer runs first. */
function moveToFront(node) {
  if (!node.parent) return;
  const siblings = node.type === 'test' ? node.parent.tests : node.parent.suites;
  siblings.unshift(...siblings.splice(siblings.indexOf(node), 1));
  moveToFront(node.parent);
}

// A quarter of the cases of each property, and no shrinking of a failure that no one will read.
const { assert } = fc;
fc.assert = (property, { numRuns = 100, ...options } = {}) =>
  assert(property, { ...options, numRuns: Math.ceil(numRuns / 4), endOnFailure: true });

before(() => {
  // What a hung test left running could fail a test, and so kill a mutant that is not to blame.
  // Stryker tries this mutant again in a new worker.
  if (failed?.timedOut) process.exit(1);
  failed = undefined;
  // Every `expect` captures a stack.
  Error.stackTraceLimit = 0;
  if (isDryRun()) hitsOnLoad = takeHits();
});

beforeEach(function () {
  // Or Stryker would look for the bundle in the checkout.
  this.currentTest.file = undefined;
  if (isDryRun()) return;
  const isOfStreams = /^streams|^heapwise\/test\/sources/.test(this.currentTest.fullTitle());
  const patience = isOfStreams ? STREAM_PATIENCE_MS : PATIENCE_MS;
  this.currentTest.timeout(patience);
  deadline = performance.now() + patience;
});

afterEach(function () {
  const test = this.currentTest;
  if (isDryRun())
    tests.push({ title: test.fullTitle(), duration: test.duration, hits: takeHits() });
  if (test.state === 'failed') failed = test;
});

after(async () => {
  if (isDryRun()) stryker.mutantCoverage = coverageOf(tests, hitsOnLoad);
  if (!failed) return;
  moveToFront(failed);
  // Late errors of this mutant must not land in the next one's run.
  await setTimeout(10);
});
