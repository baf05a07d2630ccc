import { EmptyError, MissingTaskError, PriorityQueue } from 'heapwise';
import { collectGarbage } from '../../order/test/memory.js';
import { expectError, probe, range } from '../../order/test/model.js';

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
      /compare, reverse, .*id|id to be of type function/,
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

test('refuses a comparator that deletes a task', () => {
  let armed = false;
  const queue = queueOf(range(9), { compare: (a, b) => (armed && queue.delete(3), a - b) });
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
    // Not through a clone, which may leave the removed entries behind.
    queue.toArray();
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

test('lets a subclass write pop over popEntry, and size over its own fields', () => {
  class Counted extends PriorityQueue {
    #extra = 0;
    get size() {
      return super.size + this.#extra;
    }
    pop() {
      return this.popEntry()[0];
    }
  }
  expect(
    new Counted([
      ['a', 2],
      ['b', 1],
    ]).pop(),
  ).toBe('b');
});

test('needs little memory for a task with a large number', async () => {
  const before = await collectGarbage();
  const queues = range(20).map(() => queueOf([4_000_000]));
  expect((await collectGarbage()) - before).toBeLessThan(700_000);
  expect(queues[0].pop()).toBe(4_000_000);
});

describe('improve', () => {
  test('leaves priorities of different kinds to a comparator', () => {
    const queue = new PriorityQueue([['a', 5]], { compare: (a, b) => a - b });
    expect([queue.improve('a', '7'), queue.improve('a', '3')]).toEqual([false, true]);
    expect(queue.popEntry()).toEqual(['a', '3']);
  });

  test('keeps the queued task, and its place, unless the priority is strictly earlier', () => {
    const [old, tied, better] = range(3).map((version) => ({ pid: 1, version }));
    const queue = new PriorityQueue(
      [
        [old, 5],
        [{ pid: 2 }, 5],
      ],
      { id: (task) => task.pid },
    );
    const entries = queue.entries();
    expect([queue.improve(tied, 5), queue.getById(1), entries.next().value]).toEqual([
      false,
      old,
      [old, 5],
    ]);
    expect([queue.improve(better, 4), queue.getById(1), queue.getById(3)]).toEqual([
      true,
      better,
      undefined,
    ]);
    expect(() => entries.next()).toThrow('changed during iteration');
  });

  test('refuses a missing priority, with or without a comparator', () => {
    for (const queue of [queueOf([]), queueOf([], { compare: () => NaN })]) {
      expectError(() => queue.improve('lint'), TypeError, /a priority for 'lint'.*call push/);
    }
  });

  test('goes by the priority as it was when it came in', () => {
    const due = new Date(5);
    const queue = new PriorityQueue([['a', due]]);
    due.setTime(1);
    expect([queue.improve('a', new Date(5)), queue.improve('a', new Date(3))]).toEqual([
      false,
      true,
    ]);
  });

  test.each([NaN, null, '1'])('refuses the priority %p, and names the task', (priority) => {
    const queue = new PriorityQueue([['lint', 5]]);
    expectError(() => queue.improve('lint', priority), TypeError, "the key of 'lint'");
  });
});

describe.each([
  ['numbers', {}],
  ['a comparator', { compare: (a, b) => a - b }],
  ['repeats', { distinct: false }],
])('deleteWhere, with %s', (_, options) => {
  test('shows its test each task and priority, and lets it peek', () => {
    const queue = new PriorityQueue(
      [
        ['a', 1],
        ['b', 2],
        ['c', 3],
        ['d', 4],
      ],
      options,
    );
    queue.delete('a');
    const test = jest.fn((task) => task !== queue.peek());
    expect([queue.deleteWhere(test), queue.toArray(), queue.has('c')]).toEqual([2, ['b'], false]);
    expect(test.mock.calls.toSorted()).toEqual([
      ['b', 2],
      ['c', 3],
      ['d', 4],
    ]);
  });

  test('removes nothing if its test throws or meddles', () => {
    const queue = queueOf([1, 2, 3], options);
    const iterator = queue.entries();
    expect(() => queue.deleteWhere((n) => n < 3 || JSON.parse(''))).toThrow('JSON');
    expect(() => queue.deleteWhere(() => queue.pop())).toThrow('its callback');
    expectError(() => queue.deleteWhere(5), TypeError, 'Expected a function');
    expect([queue.deleteWhere(() => false), iterator.next().value, queue.size]).toEqual([
      0,
      [1, 1],
      3,
    ]);
    queue.deleteWhere((n) => n === 3);
    expect(() => iterator.next()).toThrow('changed during iteration');
  });
});

test('with distinct: false, queues a task many times, and means the first to pop', () => {
  const queue = new PriorityQueue([['a', 3]], { distinct: false });
  expect([queue.push('b', 2), queue.push('a', 2), queue.priorityOf('a')]).toEqual([2, 3, 2]);
  expect([queue.improve('a', 2), queue.improve('a', 1), queue.delete('a')]).toEqual([
    false,
    true,
    true,
  ]);
  expect(String(queue)).toBe("PriorityQueue([['b', 2], ['a', 2], ['a', 3]])");
});

test('keeps ties, ids and removals when a priority that is no number joins numbers', () => {
  const queue = new PriorityQueue([], { id: (task) => task.toUpperCase() });
  for (const task of 'fedcba') queue.push(task, 1);
  queue.push('e', 1);
  queue.delete('c');
  queue.push('g', 1n);
  expect([queue.has('E'), queue.toArray().join('')]).toEqual([true, 'fdbaeg']);
});
