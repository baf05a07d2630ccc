// The rows of the README's comparison. Each runs a library, and puts what happened in a few words.
import assert from 'node:assert/strict';
import { bundleBytes } from '../footprint.js';
import type { Callbacks, Job, Library, Queue } from './libraries.js';

const plain: Callbacks = { compare: (a, b) => a.due - b.due, isSame: (a, b) => a === b };

/** Jobs that are due at 0 to `count - 1`, out of order. `count` is a power of two. */
const scrambled = (count: number): Job[] =>
  Array.from({ length: count }, (_, id) => ({ id, due: (id * 7919 + 5) % count }));

const sorted = (jobs: Job[]): Job[] => jobs.toSorted(plain.compare);
const isSorted = (jobs: Job[]): boolean => sorted(jobs).every((job, i) => job === jobs[i]);

function filled<Q extends Queue>(queue: Q, jobs: Job[]): Q {
  for (const job of jobs) queue.push(job);
  return queue;
}

function drain(queue: Queue): Job[] {
  const jobs: Job[] = [];
  for (let job = queue.pop(); job; job = queue.pop()) jobs.push(job);
  return jobs;
}

/** Says "no", unless the library has a method whose name suggests that it can after all. */
function lacks({ name, classes }: Library, feature: RegExp): string {
  const methods = classes
    .flatMap((type) => [type, type.prototype])
    .flatMap((owner) => Object.getOwnPropertyNames(owner));
  const found = methods.find((method) => feature.test(method));
  if (found) throw new Error(`${name} has ${found}(). Try that in libraries.ts.`);
  return 'no';
}

/** Names the cost of a step, by how its callbacks multiply when the queue is 128 times as long. */
function cost<Q extends Queue>(
  create: (callbacks: Callbacks) => Q,
  /** Gives the jobs that the queue must hold afterwards. */
  step: (queue: Q, jobs: Job[], turn: number) => Job[],
): string {
  function callsAt(size: number): number {
    let calls = 0;
    const counted =
      <R>(callback: (a: Job, b: Job) => R) =>
      (a: Job, b: Job): R => {
        calls++;
        return callback(a, b);
      };
    let jobs = scrambled(size);
    const callbacks = { compare: counted(plain.compare), isSame: counted(plain.isSame) };
    const queue = filled(create(callbacks), jobs);
    calls = 0;
    for (let turn = 0; turn < 8; turn++) jobs = step(queue, jobs, turn);
    const spent = calls;
    assert.deepEqual(drain(queue), sorted(jobs));
    return spent;
  }
  const growth = callsAt(2 ** 14) / callsAt(2 ** 7);
  if (growth < 8) return 'O(log n)';
  return growth < 200 ? 'O(n)' : 'O(n log n)';
}

function changing(library: Library): string {
  if (!library.changeable) return lacks(library, /update|decrease|change|fix|heapify|remove/i);
  return cost(library.changeable, (queue, jobs, turn) => {
    queue.change(jobs[(turn * jobs.length) / 8] as Job, -1 - turn);
    return jobs;
  });
}

function bothEnds(library: Library): string {
  if (!library.doubleEnded) return lacks(library, /(pop|peek)Max|last|back|bottom/i);
  return cost(library.doubleEnded, (queue, jobs) => {
    const rest = sorted(jobs);
    assert.equal(queue.popLast(), rest.pop());
    return rest;
  });
}

function ties(library: Library): string {
  const jobs = scrambled(64).map(({ id, due }) => ({ id, due: due % 4 }));
  const popped = drain(filled(library.byDue(), jobs));
  assert(isSorted(popped));
  return sorted(jobs).every((job, i) => job === popped[i]) ? 'yes' : lacks(library, /stable/i);
}

function merging(library: Library): string {
  if (!library.merge || !library.join) return lacks(library, /merge|join|group/i);
  const jobs = sorted(scrambled(64));
  const [left = [], right = []] = [2, 3].map((step) => jobs.filter(({ due }) => due % step === 0));
  assert.deepEqual(library.merge([left, right]), sorted([...left, ...right]));
  const pairs = jobs.filter(({ due }) => due % 6 === 0).map((job) => [job, job]);
  assert.deepEqual(library.join(left, right), pairs);
  return 'yes';
}

/** The worst that befalls the good jobs, wherever among them the bad one is pushed. */
function nanKey(library: Library): string {
  const jobs = scrambled(32);
  const outcomes = jobs.map((_, place) => {
    const queue = filled(library.byDue(), jobs.slice(0, place));
    let isRefused = false;
    try {
      queue.push({ id: -1, due: NaN });
    } catch {
      isRefused = true;
    }
    const good = drain(filled(queue, jobs.slice(place))).filter(({ id }) => id >= 0);
    return damage(jobs, good) ?? (isRefused ? 'throws' : 'accepted');
  });
  return worst(outcomes);
}

/** The worst that is left, whichever comparison of a push and a pop is the one that throws. */
function throwingComparator(library: Library): string {
  const { byComparator } = library;
  if (!byComparator) return 'takes none';
  const jobs = scrambled(32);
  const failure = new Error('The comparator failed.');
  const steps = [(queue: Queue) => queue.push({ id: -1, due: -1 }), (queue: Queue) => queue.pop()];
  const outcomes: string[] = [];
  for (const step of steps) {
    for (let failing = 1; ; failing++) {
      let callsLeft = Infinity;
      const compare = (a: Job, b: Job): number => {
        if (--callsLeft === 0) throw failure;
        return plain.compare(a, b);
      };
      const queue = filled(byComparator({ ...plain, compare }), jobs);
      callsLeft = failing;
      try {
        step(queue);
        break;
      } catch (error) {
        assert.equal(error, failure);
      }
      // A push that failed may have added its job or not.
      const left = drain(queue).filter(({ id }) => id >= 0);
      outcomes.push(damage(jobs, left) ?? 'keeps all');
    }
  }
  return worst(outcomes);
}

const DAMAGE = ['loses items', 'misorders'] as const;

function damage(pushed: Job[], popped: Job[]): (typeof DAMAGE)[number] | undefined {
  if (pushed.some((job) => !popped.includes(job))) return 'loses items';
  return isSorted(popped) ? undefined : 'misorders';
}

function worst(outcomes: string[]): string {
  assert(outcomes.length > 0);
  return DAMAGE.find((kind) => outcomes.includes(kind)) ?? [...new Set(outcomes)].join(' or ');
}

function size({ bundles }: Library): string {
  const kilobytes = bundles.map((module) => bundleBytes(module) / 1000);
  return `${kilobytes.map((kB) => kB.toFixed(kB < 4 ? 1 : 0)).join('–')} kB`;
}

export const SIZE = 'Size, gzipped';

const questions: Record<string, (library: Library) => string> = {
  'Change a priority': changing,
  'Ties in order': ties,
  'Pop either end': bothEnds,
  'Merge and join': merging,
  'A `NaN` key': nanKey,
  'A comparator that throws': throwingComparator,
  [SIZE]: size,
};

/** The cells of the comparison, its header first. */
export function compare(libraries: Library[]): string[][] {
  const rows = Object.entries(questions).map(([title, ask]) => [title, ...libraries.map(ask)]);
  return [['', ...libraries.map(({ name }) => name)], ...rows];
}
