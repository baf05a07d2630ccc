import fc from 'fast-check';
import { EmptyError, Heap } from 'heapwise';
import {
  ascending,
  check,
  expectError,
  expectSame,
  orders,
  permutations,
  probe,
  randoms,
  range,
} from '../../order/test/model.js';

const popAll = (heap) => [...heap.drain()];

describe('known answers', () => {
  test('shows its layout', () => {
    expect(String(new Heap([0, 1, 4].values()))).toBe('Heap([0, 1, 4])');
    const heap = new Heap();
    for (const n of [5, 4, 3, 2, 1, 0]) heap.push(n);
    expect(String(heap)).toBe('Heap([0, 2, 1, 5, 3, 4])');
    expect(range(6).map(() => heap.pop())).toEqual(range(6));
    expectError(() => heap.pop(), EmptyError, 'tryPop()');
    expect(heap.tryPop()).toBeUndefined();
  });

  test('pushpop pushes, then pops', () => {
    const heap = new Heap();
    expect([heap.pushpop(7), heap.push(5, 4, 3), heap.pushpop(7), heap.pushpop(7)]).toEqual([
      7, 3, 3, 4,
    ]);
    expect(String(heap)).toBe('Heap([5, 7, 7])');
    const other = new Heap([5, 12]);
    expect([other.pushpop(6), other.pushpop(4)]).toEqual([5, 4]);
  });

  test('replace pops, then pushes', () => {
    const heap = new Heap();
    expectError(() => heap.replace(3), EmptyError, 'Cannot replace');
    expect([heap.push(7), heap.replace(2), heap.push(3), heap.replace(1), heap.replace(9)]).toEqual(
      [1, 7, 2, 2, 1],
    );
    expect(String(heap)).toBe('Heap([3, 9])');
    const other = new Heap([5, 12]);
    expect([other.replace(6), other.replace(4)]).toEqual([5, 6]);
  });

  test('finds and deletes by slot', () => {
    const heap = new Heap([9, 5, 8]);
    expect([5, 9, 777].map((n) => heap.slotOf(n))).toEqual([0, 1, -1]);
    expect([heap.deleteSlot(1), heap.layout()]).toEqual([9, [5, 8]]);
  });

  test('moves the filler of a hole up', () => {
    const heap = new Heap([0, 3, 1, 4, 5, 6, 2]);
    heap.deleteSlot(3);
    expect(popAll(heap)).toEqual([0, 1, 2, 3, 5, 6]);
  });

  test('orders tuples', () => {
    const heap = new Heap([
      [5, 'e'],
      [10, 'j'],
      [1, 'a'],
      [3, 'c'],
    ]);
    expect(popAll(heap).map(([, letter]) => letter)).toEqual(['a', 'c', 'e', 'j']);
  });

  test('compares no more often than CPython', () => {
    const counter = probe();
    const heap = new Heap(randoms(1000), { compare: counter.compare });
    expect(counter.calls).toBeLessThanOrEqual(1720);
    counter.calls = 0;
    popAll(heap);
    expect(counter.calls).toBeLessThanOrEqual(8800);
  });

  test('takes 500,000 items at once', () => {
    const heap = new Heap([-1]);
    expect([heap.pushAll(range(500_000).reverse()), heap.pop(), heap.pop()]).toEqual([
      500_001, -1, 0,
    ]);
  });
});

describe('identity', () => {
  test('deletes the very item, not its equal', () => {
    const [first, second] = [{ key: 1 }, { key: 1 }];
    const heap = new Heap([first, second], (item) => item.key);
    expect([heap.has({ key: 1 }), heap.delete({ key: 1 }), heap.update({ key: 1 })]).toEqual([
      false,
      false,
      false,
    ]);
    expect(heap.delete(second)).toBe(true);
    expectSame(popAll(heap), [first]);
  });

  test.each([false, true])('matches as a Set does, with stable: %p', (stable) => {
    const heap = new Heap([NaN, -0, undefined], { key: () => 1, stable });
    expect([NaN, 0, undefined, null].map((item) => heap.has(item))).toEqual([
      true,
      true,
      true,
      false,
    ]);
    heap.update(0);
    expect(heap.layout()).toContainEqual(-0);
    expect([heap.delete(undefined), heap.has(undefined)]).toEqual([true, false]);
  });

  test.each([-1, 3, 0.5, NaN, '1', undefined])('has no slot %p', (slot) => {
    const heap = new Heap(['a', 'b', 'c']);
    expect(heap.atSlot(slot)).toBeUndefined();
    expectError(() => heap.deleteSlot(slot), RangeError, /No slot .* in a heap of 3.*slotOf/);
  });

  test('deletes any slot of any heap of up to seven items', () => {
    const wrong = permutations(range(7)).flatMap((items) =>
      range(7).filter((slot) => {
        const heap = new Heap(items);
        const gone = heap.deleteSlot(slot);
        return String(heap.toArray()) !== String(range(7).filter((n) => n !== gone));
      }),
    );
    expect(wrong).toEqual([]);
  });
});

describe('keys that change', () => {
  const jobs = (...dues) => dues.map((due) => ({ due }));

  test('update computes only the key of its item', () => {
    const [a, b, c] = jobs(1, 2, 3);
    for (const items of [
      [a, b, c],
      [a, b, c, c],
    ]) {
      Object.assign(a, { due: 1 });
      Object.assign(c, { due: 3 });
      const heap = new Heap(items, (job) => job.due);
      Object.assign(a, { due: 9 });
      Object.assign(c, { due: 0 });
      expect(heap.update(c)).toBe(true);
      expectSame(popAll(heap), [...items.slice(2), a, b]);
    }
  });

  test('update sifts a single occurrence rather than rebuilding', () => {
    const counter = probe();
    const heap = new Heap(range(1000), { compare: counter.compare });
    counter.calls = 0;
    heap.update(0);
    expect(counter.calls).toBeLessThan(30);
  });

  test.each([
    ['update', (heap, job) => heap.update(job)],
    ['rebuild', (heap) => heap.rebuild()],
  ])('a failed %s keeps every item, and can be tried again', (_, repair) => {
    const [a, b] = jobs(1, 2);
    const heap = new Heap([a, b], (job) => job.due);
    for (const due of [NaN, 'soon']) {
      b.due = due;
      expect(() => repair(heap, b)).toThrow(TypeError);
    }
    b.due = 0;
    repair(heap, b);
    expectSame(popAll(heap), [b, a]);
  });

  test('the kind may change when no old key stays', () => {
    const items = jobs(10, 9);
    const heap = new Heap(items, (job) => job.due);
    for (const job of items) job.due = String(job.due);
    heap.rebuild();
    expect(heap.pop().due).toBe('10');
    expect([heap.replace({ due: 1 }).due, heap.replace({ due: ['a'] }).due]).toEqual(['9', 1]);
    expect(() => heap.pushpop({ due: 1 })).toThrow(TypeError);
    heap.push({ due: ['b'] });
    expect(() => heap.replace({ due: 1 })).toThrow(TypeError);
  });

  test('an item that pushpop gives back leaves no kind behind', () => {
    const heap = new Heap([[5]]);
    heap.pushpop([1, 'a']);
    expect(heap.push([1, 2])).toBe(2);
  });
});

describe('many at once', () => {
  test('melds another heap, or itself, and leaves the other whole', () => {
    const heap = new Heap([3, 1]);
    const other = new Heap([2]);
    expect([heap.pushAll(other), heap.pushAll(heap), other.size]).toEqual([3, 6, 1]);
    expect(heap.pushAll(heap.drain())).toBe(6);
    expect(popAll(heap)).toEqual([1, 1, 2, 2, 3, 3]);
  });

  test('a stable meld keeps the order of ties', () => {
    const order = { key: () => 0, stable: true };
    const other = new Heap(range(9), order);
    other.pop();
    const heap = new Heap([0], order);
    heap.pushAll(other);
    expect(popAll(heap)).toEqual(range(9));
  });

  test('rebuilds for many items, and sifts for a few', () => {
    const counter = probe();
    const heap = new Heap(range(1000), { compare: counter.compare });
    const many = new Heap(range(1000, -1000).reverse(), { compare: counter.compare });
    counter.calls = 0;
    heap.pushAll(many);
    expect(counter.calls).toBeLessThan(4200);
    counter.calls = 0;
    heap.pushAll(range(10, -2000));
    expect(counter.calls).toBeLessThan(150);
  });

  test('refuses what is no iterable, or no test', () => {
    expectError(() => new Heap().pushAll(5), TypeError, 'Expected an iterable');
    expectError(() => new Heap().deleteWhere(5), TypeError, 'Expected a function, but got 5');
    expectError(() => new Heap([], { stable: 'yes' }), TypeError, 'stable to be of type boolean');
  });

  test('deleteWhere removes nothing if its test throws or meddles', () => {
    const heap = new Heap([1, 2, 3]);
    expect(() => heap.deleteWhere((n) => n < 3 || JSON.parse(''))).toThrow('JSON');
    expect(() => heap.deleteWhere(() => heap.pop())).toThrow('its callback');
    const test = jest.fn(() => false);
    const iterator = heap[Symbol.iterator]();
    expect([heap.deleteWhere(test), test.mock.calls]).toEqual([0, [[1], [2], [3]]]);
    expect([[...iterator], popAll(heap)]).toEqual([
      [1, 2, 3],
      [1, 2, 3],
    ]);
  });

  test('refuses a key function that changes the heap', () => {
    const heap = new Heap([1], (n) => (n === 2 ? heap.pop() : n));
    expect(() => heap.push(2)).toThrow('its callback');
    expect(popAll(heap)).toEqual([1]);
  });

  test('drain lets its loop push, and break leaves the rest', () => {
    const heap = new Heap([1, 5, 9]);
    const seen = [];
    for (const n of heap.drain()) {
      seen.push(n);
      if (n === 1) heap.push(2);
      if (n === 5) break;
    }
    expect([seen, heap.toArray()]).toEqual([[1, 2, 5], [9]]);
  });

  test('five equal keys come out first in, first out if stable', () => {
    const heap = new Heap([], { key: () => 1, stable: true });
    heap.push(...range(5));
    expect(popAll(heap)).toEqual(range(5));
  });

  test.each([10, 1000, 20_000])('sorts %d numbers, with and without ties', (size) => {
    for (const items of [randoms(size), randoms(size).map((n) => Math.floor(n * 9))]) {
      const heap = new Heap();
      for (const item of items) heap.push(item);
      expect(String(popAll(heap))).toBe(String(items.sort(ascending)));
    }
  });
});

describe.each([false, true])('with stable: %p', (stable) => {
  test.each(orders)('behaves as a sorted array of $name', ({ items, order, compare }) => {
    const names =
      'push push pushAll again pop tryPop pushpop replace delete deleteSlot deleteWhere update rebuild clone';
    const step = fc.record({
      name: fc.constantFrom(...names.split(' ')),
      item: items,
      more: fc.array(items, { maxLength: 6 }),
      pick: fc.nat(),
    });
    const property = fc.property(
      fc.array(items, { size: 'medium', maxLength: 40 }),
      fc.array(step, { minLength: 20 }),
      (start, steps) => {
        // The model keeps its items in order of arrival.
        let model = start.map((item) => ({ ...item }));
        let heap = new Heap(model, { ...order, stable });
        const remove = (item) => expect(model.splice(model.indexOf(item) >>> 0, 1)[0]).toBe(item);
        const removeFirst = (item) => {
          const [first] = model.toSorted(compare);
          expect(stable ? item === first : compare(item, first) === 0).toBe(true);
          remove(item);
        };

        for (const { name, item: fresh, more, pick } of steps) {
          const item = { ...fresh };
          const old = model[pick % model.length];
          const top = heap.peek();
          if (name === 'pushAll') {
            const added = more.map((each) => ({ ...each }));
            expect(heap.pushAll(added)).toBe(model.push(...added));
          } else if (name === 'push' || model.length === 0) {
            expect(heap.push(item)).toBe(model.push(item));
          } else if (name === 'again' && !stable) {
            expect(heap.push(old)).toBe(model.push(old));
          } else if (name === 'pop' || name === 'tryPop' || name === 'replace') {
            expect(heap[name](item)).toBe(top);
            removeFirst(top);
            if (name === 'replace') model.push(item);
          } else if (name === 'pushpop') {
            const verdict = compare(top, item);
            const out = verdict < 0 || (stable && verdict === 0) ? top : item;
            expect(heap.pushpop(item)).toBe(out);
            model.push(item);
            removeFirst(out);
          } else if (name === 'delete') {
            expect(heap.delete(old)).toBe(true);
            remove(old);
          } else if (name === 'deleteSlot') {
            expect(heap.deleteSlot(heap.slotOf(old))).toBe(old);
            remove(old);
          } else if (name === 'deleteWhere') {
            const kept = model.filter((each) => compare(each, old) !== 0);
            expect(heap.deleteWhere((each) => compare(each, old) === 0)).toBe(
              model.length - kept.length,
            );
            model = kept;
          } else if (name === 'update') {
            old.key = item.key;
            expect(heap.update(old)).toBe(true);
          } else if (name === 'rebuild') {
            model.slice(0, more.length).forEach((each, i) => (each.key = more[i].key));
            heap.rebuild();
          } else {
            heap = heap.clone();
          }

          const layout = heap.layout();
          expect(
            layout.every(
              (each, k) =>
                each === heap.atSlot(k) && (k === 0 || compare(layout[(k - 1) >> 1], each) <= 0),
            ),
          ).toBe(true);
          expect([heap.size, layout.length]).toEqual([model.length, model.length]);
        }
        if (stable) expectSame([...heap], model.toSorted(compare));
        const sorted = heap.toArray();
        expectSame(popAll(heap), sorted);
        sorted.forEach(removeFirst);
        expect(model).toEqual([]);
      },
    );
    check(property, 12);
  });
});

test.each([
  ['a comparator', { compare: (a, b) => a - b }],
  ['a stable comparator', { compare: (a, b) => a - b, stable: true }],
  ['pairs', (n) => [Math.floor(n * 50), n]],
  ['text', (n) => n.toFixed(12)],
])('sorts more items than fit in the cache, by %s', (_, order) => {
  const items = randoms(9000);
  expect(String(new Heap(items, order).toArray())).toBe(String(items.sort(ascending)));
});

test('gives back bare numbers as they came, before and after other items join them', () => {
  for (const reverse of [false, true]) {
    const heap = new Heap([-0, 2.5], { reverse });
    expectSame([heap.has(2.5), heap.has(7), ...heap.clone().drain()].toSorted(), [
      -0,
      2.5,
      false,
      true,
    ]);
    heap.push(true, 3n);
    expectSame(popAll(heap), reverse ? [3n, 2.5, true, -0] : [-0, true, 2.5, 3n]);
  }
});

test('orders a triple that joins pairs by all its parts', () => {
  const heap = new Heap([
    [1, 2],
    [1, 2, 9],
    [1, 2, 3],
  ]);
  expect(popAll(heap)).toEqual([
    [1, 2],
    [1, 2, 3],
    [1, 2, 9],
  ]);
  expect(() => new Heap([[1, 2]]).push({ length: 2, 0: 1, 1: 2 })).toThrow('Cannot order by');
});

test('finds NaN only where it is an item', () => {
  expect(new Heap([1, 2]).has(NaN)).toBe(false);
  expect(new Heap([1, NaN], () => 0).has(NaN)).toBe(true);
});

test('refuses an empty tuple after a number', () => {
  expect(() => new Heap([1]).push([])).toThrow(/kind 'numeric'/);
});

test('lets a comparator order items of any kinds, in a stable heap too', () => {
  const heap = new Heap([3, '2', [1]], { compare: (a, b) => a - b, stable: true });
  expect(heap.toArray()).toEqual([[1], '2', 3]);
});

test('does not call the comparator for pushpop on an empty heap', () => {
  const compare = jest.fn();
  expect(new Heap([], { compare }).pushpop(1)).toBe(1);
  expect(compare).not.toHaveBeenCalled();
});

test('notices a push and a replace between two steps of a loop', () => {
  const heap = new Heap([1, 2, 3]);
  const iterator = heap[Symbol.iterator]();
  iterator.next();
  heap.push(4);
  heap.replace(5);
  expect(() => iterator.next()).toThrow(/changed during iteration/);
});

test('reads a generator to its end before it computes a key', () => {
  const counts = new Map();
  function* newWords() {
    for (const word of ['a', 'b', 'a', 'a', 'b', 'c']) {
      if (!counts.has(word)) yield word;
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  expect(new Heap(newWords(), (word) => counts.get(word)).toArray()).toEqual(['c', 'b', 'a']);
});

test('lets a subclass build its clone from toArray', () => {
  class Mine extends Heap {
    clone() {
      return new Mine(this.toArray());
    }
  }
  expect(new Mine([3, 1, 2]).clone().toJSON()).toEqual([1, 2, 3]);
});
