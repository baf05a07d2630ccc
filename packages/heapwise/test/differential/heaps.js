// Programs for Heap and MinMaxHeap. Only a stable heap promises an order for ties, so in any other
// an item ties with nothing but itself, pushed again.
import { strays } from './shapes.js';
import { sharedSteps, take } from './shared-steps.js';

/** An order for the run's shape, and a supply of items. */
function supply(run, { stable = false }) {
  const { compare } = run.shape;
  const isBare = !stable && run.oneIn(3);
  const keyOf = isBare ? (item) => item : (item) => item.key;
  const order = { reverse: run.oneIn(2), ...(stable && { stable }) };
  const isKeyed = !isBare && (!compare || (run.release >= 1 && run.oneIn(2)));
  if (isKeyed) order.key = (item) => (run.tick(), item.key);
  if (compare) {
    order.compare = (a, b) => (run.tick(), isKeyed ? compare(a, b) : compare(keyOf(a), keyOf(b)));
  }

  const used = new Set();
  function newKey() {
    let n = run.below(12);
    while (!stable && used.has(n)) n = run.below(3 * used.size + 12);
    used.add(n);
    return run.key(n);
  }
  const made = [];
  const itemOf = (key) => run.label(isBare ? key : { key });
  const fresh = () => made[made.push(itemOf(newKey())) - 1];
  // The latest are the likeliest to be in the heap still.
  const old = () => made.at(-1 - run.below(Math.min(made.length, 30))) ?? fresh();
  const any = () => (!stable && run.oneIn(5) ? old() : fresh());
  run.log.push(JSON.stringify({ ...order, isBare, isKeyed }));
  return { order, isBare, newKey, itemOf, fresh, old, any };
}

/** Calls a method with a callback set to throw. */
function caller(run, subject) {
  return (name, ...args) => run.despiteFailure(() => subject.collection[name](...args));
}

function addingSteps(run, subject, { any, itemOf }) {
  const push = () => caller(run, subject)('push', any());
  return {
    ...sharedSteps(run, subject, push),
    push,
    'push of two': () => subject.collection.push(any(), any()),
    pushAll: () => subject.collection.pushAll(run.several(any).values()),
    'push of a stray key'() {
      if (run.shape.compare) return;
      const clone = subject.collection.clone();
      const stray = itemOf(run.pick(strays));
      run.note('to a clone', () => [clone.push(stray), clone.toArray()]);
      if (!clone.toArray().includes(stray)) subject.collection.push(stray);
    },
  };
}

function deletingSteps(run, subject, { old }) {
  const call = caller(run, subject);
  return {
    has: () => call('has', old()),
    delete: () => call('delete', old()),
    deleteWhere() {
      const doomed = new Set(run.several(old));
      return call('deleteWhere', (item) => (run.tick(), doomed.has(item)));
    },
  };
}

export function heap(run) {
  const items = supply(run, { stable: run.oneIn(2) });
  const { any, old, newKey, isBare } = items;
  const subject = { collection: new run.library.Heap(run.several(any), items.order) };
  const call = caller(run, subject);
  const steps = {
    ...addingSteps(run, subject, items),
    ...deletingSteps(run, subject, items),
    pop: () => call('pop'),
    tryPop: () => call('tryPop'),
    pushpop: () => call('pushpop', any()),
    replace: () => call('replace', any()),
    drain: () => take(subject.collection.drain(), run.pick([1, 5, 500])),
    meld: () => subject.collection.pushAll(new run.library.Heap(run.several(any), items.order)),
    atSlot: () => call('atSlot', call('slotOf', old())),
    deleteSlot: () => call('deleteSlot', call('slotOf', old())),
    layout: () => call('layout').map(run.show, run).sort(),
    ...(!isBare && {
      update: () => call('update', Object.assign(old(), { key: newKey() })),
      rebuild() {
        for (const item of run.several(old)) item.key = newKey();
        return call('rebuild');
      },
    }),
  };
  run.wander(steps, () =>
    ['size', 'isEmpty'].map((name) => subject.collection[name]).concat([call('peek')]),
  );
  run.note('at the end', () => [...subject.collection.drain()]);
}

/** With distinct keys, and through these calls alone, the layout is promised too. */
export function heapLayout(run) {
  const { order, fresh } = supply(run, {});
  const collection = new run.library.Heap(run.several(fresh), { ...order, stable: run.oneIn(2) });
  const call = caller(run, { collection });
  const steps = {
    push: () => call('push', fresh()),
    pop: () => call('pop'),
    pushpop: () => call('pushpop', fresh()),
    replace: () => call('replace', fresh()),
  };
  run.wander(steps, () => collection.layout());
}

export function minMaxHeap(run) {
  const items = supply(run, {});
  const evicted = [];
  const limit = run.pick([undefined, undefined, 1, 2, 7, 40]);
  const options = { ...items.order, limit, onEvict: (item) => evicted.push(item) };
  const subject = { collection: new run.library.MinMaxHeap(run.several(items.any), options) };
  const call = caller(run, subject);
  const steps = {
    ...addingSteps(run, subject, items),
    ...(run.release >= 1 && {
      ...deletingSteps(run, subject, items),
      limit: () => subject.collection.limit,
    }),
    popMin: () => call('popMin'),
    popMax: () => call('popMax'),
    'popMax of many': () => run.several(() => subject.collection.isEmpty || call('popMax')),
  };
  const look = () => [subject.collection.size, call('peekMin'), call('peekMax'), evicted.splice(0)];
  run.wander(steps, look);
  run.note('at the end', () => subject.collection.toArray());
}
