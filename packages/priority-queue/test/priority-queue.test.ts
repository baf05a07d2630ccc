import fc from 'fast-check';
import { EmptyError, MissingTaskError, PriorityQueue } from 'heapwise';
import { collectGarbage } from '../../order/test/memory.js';
import {
  check,
  expectError,
  expectSame,
  modelCompare,
  orders,
  probe,
  range,
} from '../../order/test/model.js';

const queueOf = (tasks, options) =>
  new PriorityQueue(
    tasks.map((task) => [task, task]),
    options,
  );

test('puts a task that is pushed again behind its equals', () => {
  const queue = new PriorityQueue();
  expect([queue.push('a', 1), queue.push('b', 1), queue.push('c'), queue.push('a', 1)]).toEqual([
    1, 2, 3, 3,
  ]);
  expect(String(queue)).toBe("PriorityQueue([['c', 0], ['b', 1], ['a', 1]])");
  expect([...queue.drain()]).toEqual(['c', 'b', 'a']);
});

test.each([false, true])('is first in, first out among equals, with reverse: %p', (reverse) => {
  const queue = new PriorityQueue([], { reverse });
  for (const task of range(5)) queue.push(task, 1);
  expect([...queue.drain()]).toEqual(range(5));
});

test('answers for an empty queue', () => {
  const queue = new PriorityQueue();
  expect([queue.peekPriority(), queue.tryPop(), queue.priorityOf(1)]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expectError(() => queue.pop(), EmptyError, 'tryPop()');
  expectError(() => queue.popEntry(), EmptyError, 'Cannot popEntry');
  expectError(() => queue.remove('lint'), MissingTaskError, /Cannot remove 'lint'.*delete\(\)/);
  expect(() => queue.remove('lint')).toThrow(RangeError);
  expect(() => queue.remove('lint')).toThrow(expect.objectContaining({ name: 'MissingTaskError' }));
});

test('tells tasks apart by id, as it was when they came in', () => {
  const id = jest.fn((task) => task.pid);
  const newer = { pid: 1, version: 2 };
  const queue = new PriorityQueue(
    [
      [{ pid: 1 }, 5],
      [newer, 7],
    ],
    { id },
  ).clone();
  expect([queue.size, queue.has({ pid: 1 }), queue.priorityOf({ pid: 1 })]).toEqual([1, true, 7]);
  newer.pid = 2;
  expect(queue.pop()).toBe(newer);
  expect([queue.size, new Set(id.mock.contexts)]).toEqual([0, new Set([undefined])]);
});

test('lets a lone task change the kind of its priority', () => {
  const queue = queueOf([1, 2]);
  expect(() => queue.push(1, 'a')).toThrow(TypeError);
  queue.delete(2);
  queue.push(1, ['b']);
  queue.push(2, ['a']);
  expect([...queue.drain()]).toEqual([2, 1]);
});

test('keeps no removed priority once it is empty', () => {
  const compare = jest.fn((a, b) => a - b);
  const queue = queueOf([1, 2, 3], { compare });
  for (const task of [1, 2, 3]) queue.remove(task);
  compare.mockClear();
  queue.push(4, 4);
  expect([queue.pop(), compare.mock.calls]).toEqual([4, []]);
});

test.each([['ab'], [['a']], [['a', 1, 2]], [5]])('refuses the entry %p', (entry) => {
  expectError(() => new PriorityQueue([entry]), TypeError, 'Expected a [task, priority] pair');
});

test.each([[{ key: Math.abs }], [(a, b) => a - b], [{ id: 'pid' }]])(
  'refuses the options %p',
  (options) => {
    expectError(
      () => new PriorityQueue([], options),
      TypeError,
      /compare, reverse, id|id to be of type function/,
    );
  },
);

test('lets the loop of drain push and delete', () => {
  const queue = queueOf([1, 3, 4, 9]);
  const seen = [];
  for (const task of queue.drain()) {
    seen.push(task);
    if (task === 1) queue.push(2, 2);
    if (task === 2) queue.delete(3);
    if (task === 4) break;
  }
  expect([seen, queue.toArray()]).toEqual([[1, 2, 4], [9]]);
});

test('lets an iterator go on after a peek, but not after a delete', () => {
  const queue = queueOf(range(20).reverse());
  for (const task of [0, 1, 5]) queue.delete(task);
  const seen = [];
  for (const [task] of queue.entries()) seen.push([task, queue.peek()][0]);
  expect(seen).toEqual([2, 3, 4, ...range(14, 6)]);
  const entries = queue.entries();
  queue.delete(9);
  expect(() => entries.next()).toThrow('changed during iteration');
});

test.each(['delete', 'peek'])('refuses a comparator whose %s would move entries', (method) => {
  let armed = false;
  const queue = queueOf(range(9), { compare: (a, b) => (armed && queue[method](3), a - b) });
  queue.delete(0);
  armed = true;
  expect(() => queue.push(9, 9)).toThrow('its callback');
  armed = false;
  expect([...queue.drain()]).toEqual(range(8, 1));
});

test('builds in O(n), and deletes in amortised O(1)', () => {
  const counter = probe();
  const queue = queueOf(range(2000).reverse(), { compare: counter.compare });
  expect(counter.calls).toBeLessThan(2 * 2000);
  counter.calls = 0;
  for (const task of range(900)) queue.delete(task);
  expect(counter.calls).toBe(0);
  for (const task of range(1100, 900)) queue.delete(task);
  expect(counter.calls).toBeLessThan(4 * 2000);
});

test.each([
  ['deletes', (queue, task) => queue.delete(task)],
  ['changes of priority', (queue, task) => queue.push(0, 100 + task)],
  ['pops', (queue, task) => (task < 20 ? queue.delete(39 - task) : queue.size > 1 && queue.pop())],
])('never lets removed entries outnumber the live ones, through %s', (_, operate) => {
  const met = new Set();
  const queue = queueOf(range(40), { compare: (a, b) => (met.add(a).add(b), a - b) });
  for (const task of range(90)) {
    operate(queue, task);
    met.clear();
    queue.clone().toArray();
    expect(met.size).toBeLessThanOrEqual(2 * queue.size);
  }
});

test('lets go of a deleted or replaced task at once', async () => {
  const queue = new PriorityQueue(
    range(9).map((pid) => [{ pid }, pid]),
    { id: (task) => task.pid },
  );
  const plain = queueOf(range(9));
  const refs = [20, 21, 22].map((pid) => new WeakRef({ pid }));
  queue.push(refs[0].deref(), 5);
  queue.push(refs[1].deref(), 5);
  plain.push(refs[2].deref(), 5);
  queue.delete({ pid: 20 });
  queue.push({ pid: 21 }, 6);
  plain.delete(refs[2].deref());
  await collectGarbage();
  expect([...refs.map((ref) => ref.deref()), queue.size, plain.size]).toEqual([
    undefined,
    undefined,
    undefined,
    10,
    9,
  ]);
});

test('needs memory for about 100 tasks after a million changes to 100', async () => {
  const queue = queueOf(range(100));
  const before = await collectGarbage();
  for (let i = 0; i < 1_000_000; i++) {
    if (i % 3 === 0) queue.delete(i % 100);
    queue.push(i % 100, i);
  }
  expect((await collectGarbage()) - before).toBeLessThan(700_000);
  expect(queue.size).toBe(100);
});

test.each(orders)('behaves as a sorted list of $name', ({ items, order, compare }) => {
  const options = { reverse: order.reverse, compare: order.compare && modelCompare };
  const entry = fc.record({ task: fc.nat(15), key: items.map((item) => item.key) });
  const names = fc.constantFrom(
    'push',
    'push',
    'push',
    'delete',
    'popEntry',
    'tryPop',
    'peek',
    'clone',
  );
  const steps = fc.array(fc.tuple(names, entry), { minLength: 40 });
  const property = fc.property(fc.array(entry), steps, (start, steps) => {
    let model = [];
    const without = (task) => model.filter((other) => other.task !== task);
    const push = (added) => (model = [...without(added.task), added].sort(compare)).length;
    start.forEach(push);
    let queue = new PriorityQueue(
      start.map(({ task, key }) => [task, key]),
      options,
    );

    for (const [name, { task, key }] of steps) {
      const queued = model.find((other) => other.task === task);
      expectSame([queue.has(task), queue.priorityOf(task)], [queued !== undefined, queued?.key]);
      if (name === 'push') expect(queue.push(task, key)).toBe(push({ task, key }));
      if (name === 'delete') expect(queue.delete(task)).toBe(queued !== undefined);
      if (name === 'delete') model = without(task);
      if (name === 'peek')
        expectSame([queue.peekPriority(), queue.peek()], [model[0]?.key, model[0]?.task]);
      if (name === 'tryPop') expect(queue.tryPop()).toBe(model.shift()?.task);
      if (name === 'popEntry' && model.length > 0)
        expectSame(queue.popEntry(), Object.values(model.shift()));
      if (name === 'clone') queue = queue.clone();
      // Through a clone, because iterating drops removed entries from the top.
      expectSame(
        queue.clone().toJSON().flat(),
        model.flatMap((each) => [each.task, each.key]),
      );
    }
  });
  check(property, 20);
});
