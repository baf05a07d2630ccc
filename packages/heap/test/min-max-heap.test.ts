import fc from 'fast-check';
import { EmptyError, MinMaxHeap } from 'heapwise';
import {
  check,
  expectError,
  orders,
  permutations,
  probe,
  randoms,
  range,
} from '../../order/test/model.js';

test('drops the max past its limit, and the newcomer on a tie', () => {
  const onEvict = jest.fn();
  const heap = new MinMaxHeap([], { key: Math.abs, limit: 2, onEvict });
  expect([heap.push(1, 5, 2, -2), String(heap)]).toEqual([2, 'MinMaxHeap([1, 2])']);
  expect([onEvict.mock.calls, onEvict.mock.contexts]).toEqual([
    [[5], [-2]],
    [undefined, undefined],
  ]);
});

test('calls onEvict once the push is complete, and keeps the push if it throws', () => {
  const seen = [];
  const heap = new MinMaxHeap([1, 5], {
    limit: 2,
    onEvict() {
      seen.push(heap.toArray(), heap.popMin());
      throw new Error('evicted');
    },
  });
  expect(() => heap.push(2)).toThrow('evicted');
  expect([seen, heap.toArray()]).toEqual([[[1, 2], 1], [2]]);
});

test('holds nothing with a limit of 0', () => {
  const evicted = [];
  const heap = new MinMaxHeap([1, 2], {
    compare: () => JSON.parse(''),
    limit: 0,
    onEvict: (n) => evicted.push(n),
  });
  expect([heap.size, evicted, heap.peekMax()]).toEqual([0, [1, 2], undefined]);
  expectError(() => heap.popMax(), EmptyError, 'Cannot popMax');
});

test('evicts as it reads, in the constructor and in pushAll', () => {
  let evicted = 0;
  function* items() {
    for (let read = 0; read < 50; read++) {
      expect(read - evicted).toBeLessThanOrEqual(3);
      yield -read;
    }
  }
  const heap = new MinMaxHeap(items(), { limit: 3, onEvict: () => evicted++ });
  heap.clear();
  evicted = 0;
  expect([heap.pushAll(items()), heap.toArray()]).toEqual([3, [-49, -48, -47]]);
});

test('adds itself to itself, and refuses what is no iterable', () => {
  const heap = new MinMaxHeap(['b', 'a']);
  expect([heap.pushAll(heap), heap.toArray()]).toEqual([4, ['a', 'a', 'b', 'b']]);
  expectError(() => heap.pushAll(5), TypeError, 'Expected an iterable');
});

test('refuses a comparator that pops the max', () => {
  const heap = new MinMaxHeap([1], { compare: () => heap.popMax() });
  expect(() => heap.push(2)).toThrow('its callback');
  expect([heap.size, heap.peekMax()]).toEqual([1, 1]);
});

test.each([-1, 1.5, NaN, -Infinity])('refuses a limit of %p', (limit) => {
  expectError(
    () => new MinMaxHeap([], { limit }),
    RangeError,
    `limit to be a whole number of at least 0, but got ${limit}.`,
  );
});

test('has its min, and nothing at the end of an empty heap', () => {
  const empty = new MinMaxHeap([], { key: String });
  expect([new MinMaxHeap([4, 8]).has(4), empty.peekMax(), empty.clone().size]).toEqual([
    true,
    undefined,
    0,
  ]);
});

test('has no max once its texts are gone', () => {
  const heap = new MinMaxHeap(['a']);
  expect([heap.popMax(), heap.peekMax()]).toEqual(['a', undefined]);
});

test('turns no number away by its size under a comparator', () => {
  const heap = new MinMaxHeap([5, 4, 1], { compare: (a, b) => b - a, limit: 2 });
  expect([heap.push(9), heap.toArray()]).toEqual([2, [9, 5]]);
});

test('shows its limit, and a clone has the same', () => {
  expect([new MinMaxHeap().limit, new MinMaxHeap([], { limit: 3 }).clone().limit]).toEqual([
    Infinity,
    3,
  ]);
});

test.each([
  ['popMin', (heap) => heap.popMin()],
  ['popMax', (heap) => heap.popMax()],
  ['delete', (heap) => heap.delete(1)],
  ['deleteWhere', (heap) => heap.deleteWhere((n) => n === 1)],
  ['clear', (heap) => heap.clear()],
])('has room again after %s, which evicts nothing', (_, remove) => {
  const evicted = [];
  const heap = new MinMaxHeap([1, 2, 9, 8], { limit: 2, onEvict: (n) => evicted.push(n) });
  remove(heap);
  heap.push(7);
  expect([heap.peekMax(), evicted]).toEqual([7, [9, 8]]);
});

test.each([false, true])(
  'still checks the keys that it turns away, with reverse: %p',
  (reverse) => {
    const heap = new MinMaxHeap([5, 5, 5], { limit: 2, reverse });
    for (const key of [NaN, '9', '1', null]) expect(() => heap.push(key)).toThrow(TypeError);
    expect([heap.push(1, 9), heap.toArray()]).toEqual([2, [reverse ? 9 : 1, 5]]);
  },
);

test('deletes any item, of small heaps and larger ones', () => {
  const larger = range(20, 1).map((seed) =>
    range(40 + seed).sort((a, b) => ((a * seed * 7) % 61) - ((b * seed * 7) % 61)),
  );
  const wrong = [...permutations(range(7)).filter((_, i) => i % 5 === 0), ...larger].flatMap(
    (items) =>
      items.filter((gone) => {
        const heap = new MinMaxHeap(items);
        heap.delete(gone);
        const ends = range(heap.size).map((i) => (i % 2 ? heap.popMin() : heap.popMax()));
        const left = range(items.length).filter((n) => n !== gone);
        return ends.some((n, i) => n !== (i % 2 ? left.shift() : left.pop()));
      }),
  );
  expect(wrong).toEqual([]);
});

test('gives the max of every permutation of seven items', () => {
  const results = permutations(range(7)).map((items) => {
    const heap = new MinMaxHeap(items);
    return String(items.map(() => heap.popMax()));
  });
  expect(new Set(results)).toEqual(new Set(['6,5,4,3,2,1,0']));
});

test.each([4096, Infinity])(
  'builds in O(n) with a limit of %p, and pops either end in O(log n)',
  (limit) => {
    const counter = probe();
    const heap = new MinMaxHeap(range(4096).reverse(), { compare: counter.compare, limit });
    expect(counter.calls).toBeLessThan(2.5 * 4096);
    for (const operate of [
      () => heap.popMin(),
      () => heap.popMax(),
      () => heap.push(randoms(1)[0]),
    ]) {
      counter.calls = 0;
      operate();
      expect(counter.calls).toBeLessThan(3 * 12);
    }
  },
);

test.each(orders)('behaves as a sorted array of $name', ({ items, order, compare }) => {
  const steps = fc.array(fc.oneof(items, items, fc.constantFrom('Min', 'Max', 'clone'), fc.nat()), {
    minLength: 30,
  });
  const limits = fc.option(fc.integer({ min: 1, max: 20 }), { nil: undefined, freq: 2 });
  const property = fc.property(
    fc.array(items, { maxLength: 70, size: 'max' }),
    steps,
    limits,
    (start, steps, limit) => {
      const evicted = [];
      let model = [];
      const take = (item, rank) => {
        expect(compare(item, model.sort(compare).at(rank)) === 0 && model.includes(item)).toBe(
          true,
        );
        model.splice(model.indexOf(item), 1);
      };
      let heap = new MinMaxHeap(start, { ...order, limit, onEvict: (item) => evicted.push(item) });
      model = [...start];
      expect(heap.size).toBe(Math.min(start.length, limit ?? Infinity));
      for (const item of evicted.splice(0).sort(compare).reverse()) take(item, -1);

      for (const step of steps) {
        if (typeof step === 'object') {
          model.push(step);
          heap.push(step);
          if (model.length > limit) take(evicted.pop(), -1);
        } else if (step === 'clone') {
          heap = heap.clone();
        } else if (typeof step === 'number') {
          const [item] = model.splice(step % model.length, 1);
          expect(heap.delete(item)).toBe(item !== undefined);
        } else if (model.length > 0) {
          const shown = heap[`peek${step}`]();
          expect(heap[`pop${step}`]()).toBe(shown);
          take(shown, step === 'Min' ? 0 : -1);
        }
        model.sort(compare);
        const fits = [...heap].map((item, i) => compare(item, model[i]) === 0);
        expect([fits, heap.size, evicted]).toEqual([model.map(() => true), model.length, []]);
      }
    },
  );
  check(property, 10);
});

test.each([1, 2, 3])('with a limit of %d, keeps the first of what comes in any order', (limit) => {
  for (const items of permutations([0, 1, 2, 3])) {
    const heap = new MinMaxHeap([], { limit });
    for (const item of items) heap.push(item);
    expect(heap.toArray()).toEqual([0, 1, 2].slice(0, limit));
  }
});
