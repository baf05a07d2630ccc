// Deep equality goes by toJSON(). Nothing else that looks at a collection's properties sees more.
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { Heap, MinMaxHeap, PriorityQueue } from 'heapwise';
import { ascending, range } from '../../order/test/model.js';
import { collections } from './collections.js';

function expectEqual(a, b) {
  assert.deepStrictEqual(a, b);
  expect(a).toEqual(b);
  expect(a).toStrictEqual(b);
}

function expectUnequal(a, b) {
  for (const [x, y] of [
    [a, b],
    [b, a],
  ]) {
    expect(() => assert.deepStrictEqual(x, y)).toThrow(assert.AssertionError);
    expect(x).not.toEqual(y);
    expect(x).not.toStrictEqual(y);
  }
}

describe.each(collections)('$name', ({ make, push, pop }) => {
  test('equals one with the same items, however they came', () => {
    const pushed = make();
    for (const n of [5, 4, 0, 3, 9, 2, 1]) push(pushed, n);
    pushed.delete(9);
    pop(pushed);
    expectEqual(pushed, make(range(5, 1)));
    expectEqual(pushed, make(range(5, 1), { compare: ascending }));
    expectEqual(pushed, pushed.clone());
    expectEqual(make(), make());
  });

  test('differs from one with other items, or in another order', () => {
    expectUnequal(make([1]), make());
    expectUnequal(make([1, 2]), make([1, 3]));
    expectUnequal(make([1, 2]), make([1, 2], { reverse: true }));
    expectUnequal(make([1]).clone(), make([2]).clone());
  });

  test('compares its items deeply, and is compared from deep inside', () => {
    const stateOf = (tag) => ({ jobs: [make([{ due: 1, tags: [tag] }], (job) => job.due)] });
    expectEqual(stateOf('a'), stateOf('a'));
    expectUnequal(stateOf('a'), stateOf('b'));
  });

  test('is compared as it is now', () => {
    const [a, b] = [make([1]), make([1])];
    expectEqual(a, b);
    push(a, 2);
    expectUnequal(a, b);
  });

  test('is compared though its items point back at it', () => {
    function ownerOf(name) {
      const owner = make([], () => 0);
      push(owner, { name, owner });
      return owner;
    }
    expect(isDeepStrictEqual(ownerOf('a'), ownerOf('a'))).toBe(true);
    expect(isDeepStrictEqual(ownerOf('a'), ownerOf('b'))).toBe(false);
    expect(ownerOf('a')).toEqual(ownerOf('a'));
  });

  test('is not changed by being compared', () => {
    const collection = make([1, 2, 3]);
    const iterator = collection[Symbol.iterator]();
    expectEqual(collection, make([1, 2, 3]));
    expect([...iterator]).toEqual([1, 2, 3]);
  });

  test("lets Object.assign copy one's fields to another, as a subclass's clone may", () => {
    const named = Object.assign(make([1]), { name: 'builds' });
    const other = Object.assign(make([2]), named);
    expect([other.name, other.toArray()]).toEqual(['builds', [2]]);
    expectEqual(other, Object.assign(make([2]), { name: 'builds' }));
  });

  test('shows nothing to Object.keys, for...in, structuredClone or a log', () => {
    const collection = make([2, 1]);
    const names = [];
    for (const name in collection) names.push(name);
    expect([names, Object.keys(collection)]).toEqual([[], []]);
    expect(Reflect.ownKeys(structuredClone(collection))).toEqual([]);
    expect(JSON.stringify({ ...collection })).toBe('{}');
    expect(inspect(collection)).not.toContain('Symbol');
  });
});

test.each([true, false])(
  'queues with distinct: %p differ in a priority, or in a tie',
  (distinct) => {
    const queueOf = (priorities) => new PriorityQueue(Object.entries(priorities), { distinct });
    expectEqual(queueOf({ a: 1, b: 2 }), queueOf({ b: 2, a: 1 }));
    expectUnequal(queueOf({ a: 1, b: 2 }), queueOf({ a: 10, b: 20 }));
    expectUnequal(queueOf({ a: 1, b: 1 }), queueOf({ b: 1, a: 1 }));
    expectUnequal(queueOf({ a: 1 }), queueOf({ a: new Date(1) }));
  },
);

test('collections of two classes differ', () => {
  expectUnequal(new Heap([1]), new MinMaxHeap([1]));
});

test("a subclass is compared by its own toJSON, which may use the subclass's fields", () => {
  class Named extends Heap {
    #name;
    constructor(name) {
      super([1]);
      this.#name = name;
    }
    toJSON() {
      return [this.#name, ...super.toJSON()];
    }
  }
  expectEqual(new Named('a'), new Named('a'));
  expectUnequal(new Named('a'), new Named('b'));
});

test("a subclass's toJSON may spread its own fields", () => {
  class Named extends Heap {
    name = 'builds';
    toJSON() {
      return { ...this, items: this.toArray() };
    }
  }
  expect(JSON.stringify(new Named([2, 1]))).toBe('{"name":"builds","items":[1,2]}');
  expectEqual(new Named([1]), new Named([1]));
  expectUnequal(new Named([1]), new Named([2]));
});

test('JSON and snapshots show the sorted items, and no more', () => {
  const all = [new Heap([2, 1]), new MinMaxHeap([2, 1]), new PriorityQueue([['lint', 5]])];
  expect(JSON.stringify(all)).toBe('[[1,2],[1,2],[["lint",5]]]');
  expect(all).toMatchInlineSnapshot(`
    [
      [
        1,
        2,
      ],
      [
        1,
        2,
      ],
      [
        [
          "lint",
          5,
        ],
      ],
    ]
  `);
});
