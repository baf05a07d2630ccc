// How a queue finds its tasks and forgets the removed ones, as far as its methods show it.
import { inspect } from 'node:util';
import { PriorityQueue } from 'heapwise';
import { range } from '../../order/test/model.js';

const byValue = (a, b) => a - b;
const pairs = (tasks) => tasks.map((task) => [task, task]);

describe.each([
  ['numbers', {}],
  ['numbers and repeats', { distinct: false }],
  ['a comparator', { compare: byValue }],
])('with %s', (_, options) => {
  test('is empty after clear, and takes the same tasks again', () => {
    const queue = new PriorityQueue(pairs([1, 2, 3]), options);
    queue.clear();
    expect([queue.size, queue.has(1), queue.push(2, 9), queue.toJSON()]).toEqual([
      0,
      false,
      1,
      [[2, 9]],
    ]);
  });

  test('lets a loop go on after a deleteWhere that finds nothing, though some were deleted before', () => {
    const queue = new PriorityQueue(pairs([1, 2, 3, 4, 5, 6, 7]), options);
    queue.delete(2);
    const iterator = queue[Symbol.iterator]();
    const seen = [iterator.next().value, iterator.next().value];
    queue.deleteWhere(() => false);
    expect([...seen, ...iterator]).toEqual([1, 3, 4, 5, 6, 7]);
  });

  test('logs no removed task from inside a callback', () => {
    const queue = new PriorityQueue(pairs([1, 2, 3]), options);
    queue.delete(3);
    let log;
    queue.deleteWhere(() => void (log = inspect(queue)));
    expect(log).toBe('PriorityQueue(2) [ [ 1, 1 ], [ 2, 2 ] ]');
  });
});

test.each([
  [3, 0],
  [4, 0],
  [5, 1],
])('after %d deletes of 9, it has swept %d times', (deletes, sweeps) => {
  const compare = jest.fn(byValue);
  const queue = new PriorityQueue(pairs(range(9)), { compare });
  let swept = 0;
  for (const task of range(deletes)) {
    compare.mockClear();
    queue.delete(task);
    swept += Math.sign(compare.mock.calls.length);
  }
  expect(swept).toBe(sweeps);
});

test('does not sweep a short queue in which nothing is removed', () => {
  const compare = jest.fn(byValue);
  const queue = new PriorityQueue(pairs([1, 2]), { compare });
  compare.mockClear();
  expect([queue.delete(2), compare.mock.calls]).toEqual([true, []]);
});

test('needs no Map for whole numbers with numeric priorities, or for repeats', () => {
  const set = jest.spyOn(Map.prototype, 'set');
  const queues = [new PriorityQueue([[1, 1]]), new PriorityQueue([['a', 1]], { distinct: false })];
  for (const queue of queues) queue.push(-2, 2);
  const { length } = set.mock.calls;
  set.mockRestore();
  expect([length, ...queues.map((queue) => queue.size)]).toEqual([0, 2, 2]);
});

test('with repeats, goes by id, and checks priorities for a comparator', () => {
  const queue = new PriorityQueue([], { id: (task) => task.pid, distinct: false });
  queue.push({ pid: 7 }, 1);
  expect([queue.getById(7), queue.delete({ pid: 7 }), queue.size]).toEqual([{ pid: 7 }, true, 0]);
  const mistaken = new PriorityQueue([], { compare: (n) => n, distinct: false });
  expect(() => mistaken.push('a', 1)).toThrow('compare to take two items');
});

test('finds whole numbers that share a bucket, whichever leaves first', () => {
  const ids = range(4).map((n) => n * 2 ** 28);
  const shared = [1, 2, 3].flatMap((start) =>
    range(12).map((n) => Math.imul(n + start, 0x2545f491)),
  );
  for (const all of [ids, [...new Set(shared)].slice(0, 14)]) {
    const queue = new PriorityQueue(pairs(all));
    expect(
      all.map((id) => queue.delete(id) && !queue.has(id) && queue.push(id + 1, 0) > 0),
    ).not.toContain(false);
    expect(all.every((id) => queue.has(id + 1))).toBe(true);
  }
});

test('logs its tasks in order, not as they lie', () => {
  expect(inspect(new PriorityQueue(pairs([1, 3, 2])))).toBe(
    'PriorityQueue(3) [ [ 1, 1 ], [ 2, 2 ], [ 3, 3 ] ]',
  );
});

test('moves nothing for a loop over it inside a comparator', () => {
  let isArmed = false;
  let seen;
  function compare(a, b) {
    if (isArmed) {
      isArmed = false;
      seen = [...queue];
    }
    return a - b;
  }
  const queue = new PriorityQueue(pairs([1, 2, 3, 4, 5]), { compare });
  queue.delete(1);
  isArmed = true;
  queue.push(0, 0);
  expect([seen.includes(1), [...queue.drain()]]).toEqual([false, [0, 2, 3, 4, 5]]);
});

test('still finds the other whole numbers, whichever one is deleted', () => {
  const triples = range(16, 16).flatMap((a) => range(16, 32).map((b) => [0, a, b]));
  const wrong = triples.filter((ids) => {
    const queue = new PriorityQueue(pairs(ids));
    queue.delete(ids[1]);
    return String(ids.map((id) => queue.priorityOf(id))) !== `0,,${ids[2]}`;
  });
  expect(wrong).toEqual([]);
});

describe.each([true, false])('with distinct: %p', (distinct) => {
  const numbers = range(30).map((task) => [task, (task * 7) % 3]);
  const newcomers = [
    ['date', new Date(1)],
    ['late', 1],
  ];
  const expected = [...numbers, ...newcomers].sort((a, b) => a[1] - b[1]);

  test('keeps ties in order when a priority that is no number is pushed', () => {
    const queue = new PriorityQueue(numbers, { distinct });
    for (const [task, priority] of newcomers) queue.push(task, priority);
    expect(expected.map(() => queue.popEntry())).toEqual(expected);
  });

  test('keeps ties in order when the constructor meets one', () => {
    const queue = new PriorityQueue([...numbers, ...newcomers], { distinct });
    expect(expected.map(() => queue.popEntry())).toEqual(expected);
  });

  test.each([1, 2])('refuses text after %d numbers, and keeps them', (count) => {
    const queue = new PriorityQueue(numbers.slice(0, count), { distinct });
    expect(() => queue.push('x', 'soon')).toThrow(/kind 'numeric', but got 'soon', the key of 'x'/);
    expect(queue.toJSON()).toEqual(numbers.slice(0, count));
  });

  test.each([3, 2000])('starts afresh once %d tasks are cleared', (count) => {
    const queue = new PriorityQueue(pairs(range(count)), { distinct });
    queue.clear();
    queue.push('b', 2);
    queue.push('a', 1);
    expect([queue.has(0), ...queue.drain()]).toEqual([false, 'a', 'b']);
  });
});

describe('under a comparator that never gives 0', () => {
  const compare = (a, b) => (a > b ? 1 : -1);

  test.each([3, 4, 5, 8, 20])('a pop gives what peek showed, from %i tasks', (count) => {
    for (let deleted = 1; deleted < count; deleted++) {
      const queue = new PriorityQueue([], { compare });
      for (let task = 0; task < count; task++) queue.push(task, 1);
      for (let task = 0; task < deleted; task++) queue.delete(task);
      while (!queue.isEmpty) expect(queue.peek()).toBe(queue.pop());
    }
  });
});

describe('with repeats', () => {
  test('a comparator may ask whether a task that repeats is queued', () => {
    const answers = new Set();
    const queue = new PriorityQueue([], {
      distinct: false,
      compare: (a, b) => (answers.add(queue.has('a')), a - b),
    });
    for (const priority of [3, 1, 2]) queue.push('a', priority);
    expect([...answers]).toEqual([true]);
  });

  test.each([new Date(1), true, 1n])('ties keep their order once %p joins numbers', (one) => {
    const queue = new PriorityQueue(
      [...'abcde'].map((task) => [task, 1]),
      { distinct: false },
    );
    queue.push('f', one);
    queue.push('a', 1);
    expect(queue.priorityOf('f')).toBe(one);
    expect([...queue.drain()].join('')).toBe('abcdefa');
  });
});

test.each([true, false])('ties keep their order past a huge bigint; distinct: %p', (distinct) => {
  const pairs = [...'abcdefghi'].map((task, i) => [task, i % 2]);
  const queue = new PriorityQueue([...pairs, ['z', 2n ** 60n + 1n], ['j', 0]], { distinct });
  expect([...queue.drain()].join('')).toBe('acegijbdfhz');
});

test("toJSON and toArray follow a subclass's own iterators", () => {
  class Names extends PriorityQueue {
    *entries() {
      for (const [task, priority] of super.entries()) yield [task.name, priority];
    }
    *[Symbol.iterator]() {
      for (const [name] of this.entries()) yield name;
    }
  }
  const queue = new Names([[{ name: 'lint' }, 5]]);
  expect(queue.toJSON()).toEqual([['lint', 5]]);
  expect(queue.toArray()).toEqual(['lint']);
});
