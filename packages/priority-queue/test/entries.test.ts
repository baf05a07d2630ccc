// pushAll, peekEntry and deleteById, and a queue in the place of entries.
import { PriorityQueue } from 'heapwise';
import { ascending, expectError, expectSame, range } from '../../order/test/model.js';

describe.each([
  ['numbers', {}, (n) => n],
  ['dates', {}, (n) => new Date(n)],
  ['pairs', {}, (n) => [0, n]],
  ['a comparator', { compare: ascending }, (n) => n],
])('with %s', (_, order, priorityOf) => {
  const entriesOf = (tasks) => Object.entries(tasks).map(([task, n]) => [task, priorityOf(n)]);

  describe.each([true, false])('and distinct: %p', (distinct) => {
    const make = (entries, options) =>
      new PriorityQueue(entries, { ...order, distinct, ...options });

    test('a queue gives its entries, as a Map does, though its tasks look like pairs', () => {
      const entry = [[3, 4], priorityOf(10)];
      const queue = make([entry]);
      const filled = make();
      filled.pushAll(queue);
      for (const each of [make(queue), filled, queue]) expectSame(each.popEntry(), entry);
    });

    test('a copy keeps the order of ties, leaves out what was deleted, and has its own options', () => {
      const queue = make(entriesOf({ d: 1, c: 1, gone: 0, b: 1, a: 2 }));
      queue.delete('gone');
      expect(make(queue).toArray().join('')).toBe('dcba');
      expect(make(queue, { reverse: true }).toArray().join('')).toBe('adcb');
    });

    test('a subclass gives its entries too', () => {
      class Jobs extends PriorityQueue {}
      const entries = entriesOf({ ab: 1 });
      expect(make(new Jobs(entries, order)).toJSON()).toEqual(entries);
    });

    test('pushAll takes any iterable of pairs, and puts them behind their equals', () => {
      const entries = entriesOf({ c: 1, d: 0, e: 1 });
      for (const source of [entries, new Map(entries), entries.values(), make(entries)]) {
        const queue = make(entriesOf({ a: 1, b: 2 }));
        expect([queue.pushAll(source), queue.toArray().join('')]).toEqual([5, 'daceb']);
      }
    });

    test.each([2, 200])('pushAll of %d is as many pushes, repeats included', (count) => {
      const entries = range(count).map((n) => [(n * 3) % 50, priorityOf(n % 7)]);
      const [all, each] = range(2).map(() => make(range(20).map((n) => [n, priorityOf(3)])));
      for (const [task, priority] of entries) each.push(task, priority);
      expect([all.pushAll(entries), all.toJSON()]).toEqual([each.size, each.toJSON()]);
    });

    test('pushAll takes the queue itself, or a loop over it', () => {
      for (const sourceOf of [(queue) => queue, (queue) => queue.entries()]) {
        const queue = make(entriesOf({ a: 1, b: 2 }));
        queue.pushAll(sourceOf(queue));
        expect(queue.toArray().join('')).toBe(distinct ? 'ab' : 'aabb');
      }
    });

    test('pushAll stops an iterator only if it adds something', () => {
      const queue = make(entriesOf({ a: 1, b: 2 }));
      const iterator = queue[Symbol.iterator]();
      expect([queue.pushAll([]), iterator.next().value]).toEqual([2, 'a']);
      queue.pushAll(entriesOf({ c: 3 }));
      expect(() => iterator.next()).toThrow('changed during iteration');
    });

    test.each([['ab'], [['a']], [['a', 1, 2]], [5], [null]])(
      'pushAll refuses the entry %p, and loses nothing',
      (entry) => {
        const queue = make(entriesOf({ a: 1 }));
        const pushAll = () => queue.pushAll([...entriesOf({ b: 2 }), entry]);
        expectError(pushAll, TypeError, 'Expected a [task, priority] pair');
        expect(queue.toArray().join('')).toMatch(/^ab*$/);
      },
    );

    test.each([[5], [undefined], [{ a: 1 }]])('pushAll refuses %p as its entries', (entries) => {
      expectError(() => make().pushAll(entries), TypeError, 'Expected an iterable');
    });

    test('peekEntry shows what popEntry will give, in an array that is free to change', () => {
      const entries = entriesOf({ gone: 0, a: 1, b: 1, c: 2 });
      const queue = make(entries);
      queue.delete('gone');
      const iterator = queue.entries();
      queue.peekEntry().fill(0);
      expectSame(queue.peekEntry(), entries[1]);
      expect([...iterator]).toEqual(entries.slice(1));
      expectSame(queue.popEntry(), entries[1]);
    });

    test('peekEntry tells an empty queue from a task that is undefined', () => {
      const entry = [undefined, priorityOf(0)];
      expect([make().peekEntry(), make([entry]).peekEntry()]).toStrictEqual([undefined, entry]);
    });

    test('deleteById takes an id, and does not ask id about it', () => {
      const id = jest.fn((task) => task.pid);
      const tasks = [7, '7', NaN, 8].map((pid) => ({ pid }));
      const queue = make(
        tasks.map((task) => [task, priorityOf(1)]),
        { id },
      );
      const results = [tasks[0], 7, 7, NaN, undefined].map((each) => queue.deleteById(each));
      expect(results).toEqual([false, true, false, true, false]);
      expectSame([...queue.drain()], [tasks[1], tasks[3]]);
      expect(id.mock.calls.filter(([task]) => !tasks.includes(task))).toEqual([]);
    });

    test('deleteById takes the task itself where there is no id, and means the first to pop', () => {
      const queue = make([...entriesOf({ a: 3, b: 2 }), ...entriesOf({ a: 1 })]);
      const iterator = queue.entries();
      expect([queue.deleteById('z'), iterator.next().done]).toEqual([false, false]);
      expect([queue.deleteById('a'), queue.toArray().join('')]).toEqual([
        true,
        distinct ? 'b' : 'ba',
      ]);
      expect(() => iterator.next()).toThrow('changed during iteration');
    });
  });

  describe.each([
    [null, null],
    [undefined, undefined],
    [null, undefined],
  ])('two tasks whose ids are %p and %p', (first, second) => {
    const id = (task) => task.id;
    const [a, b] = [
      { name: 'a', id: first },
      { name: 'b', id: second },
    ];
    const entries = [a, b].map((task) => [task, priorityOf(1)]);
    const message = new RegExp(`^Cannot tell .*'b'.* from .*'a'.*gives ${first}.*\\?\\? task`);
    const calls = [
      (queue) => queue.push(...entries[1]),
      (queue) => queue.improve(...entries[1]),
      (queue) => queue.pushAll(entries.slice(1)),
    ];

    if (first === second) {
      test('are refused, where the second would replace the first', () => {
        const queue = new PriorityQueue(entries.slice(0, 1), { ...order, id });
        for (const call of calls) expectError(() => call(queue), TypeError, message);
        expectSame(queue.toArray(), [a]);
        const options = { ...order, id, priority: () => priorityOf(1) };
        expectError(() => new PriorityQueue(entries, options), TypeError, message);
        expectError(() => PriorityQueue.from([a, b], options), TypeError, message);
      });
    } else {
      test('are both kept, as nothing is replaced', () => {
        expect(new PriorityQueue(entries, { ...order, id }).size).toBe(2);
      });
    }

    test('are lawful one at a time, or with repeats', () => {
      const queue = new PriorityQueue([entries[0], entries[0]], { ...order, id });
      expect([queue.pop(), queue.push(...entries[1])]).toEqual([a, 1]);
      expect(new PriorityQueue(entries, { ...order, id, distinct: false }).size).toBe(2);
    });
  });
});

test('null is a task like any other, where there is no id', () => {
  const queue = new PriorityQueue([[null, 2]]);
  expect([queue.push(null, 1), queue.peekEntry(), queue.deleteById(null)]).toEqual([
    1,
    [null, 1],
    true,
  ]);
});

test.each([[NaN], ['soon'], [undefined]])(
  'pushAll refuses the priority %p, and the queue works on',
  (priority) => {
    for (const count of [0, 50]) {
      const queue = new PriorityQueue(Object.entries({ a: 1, b: 2 }));
      const entries = [...range(count).map((n) => [n, -n]), ['a', priority]];
      expectError(() => queue.pushAll(entries), TypeError, "the key of 'a'");
      expect([...queue.drain()].slice(-2)).toEqual(['a', 'b']);
    }
  },
);
