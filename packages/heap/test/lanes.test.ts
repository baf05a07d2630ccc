// A lane that is wider than it need be changes no result, only speed and memory, so these look inside.
import { descending } from 'heapwise';
import { Ordering } from '../../order/src/index.js';
import { emptyLane, insert } from '../src/index.js';

function laneOf(items, order = {}) {
  const ordering = new Ordering(order);
  return items.reduce(
    (lane, item, age) => insert(lane, item, ordering.key(item), age, item),
    emptyLane(ordering),
  );
}

const compare = (a, b) => a - b;

test.each([
  ['numbers', [1, 2], {}, 'NumberLane'],
  ['dates', [new Date(1), new Date(2)], {}, 'NumberLane'],
  ['descending numbers', [1, 2], { key: descending }, 'NumberLane'],
  [
    'pairs',
    [
      [1, 2],
      [new Date(1), descending(2)],
    ],
    {},
    'PairLane',
  ],
  ['numbers in a stable order', [1, 2], { stable: true }, 'PairLane'],
  ['pairs in a stable order', [[1, 2]], { stable: true }, 'KeyLane'],
  [
    'a pair, then a triple',
    [
      [1, 2],
      [1, 2, 3],
    ],
    {},
    'KeyLane',
  ],
  ['text of two letters', ['ab'], {}, 'KeyLane'],
  ['a comparator', [1, 2], { compare }, 'ComparatorLane'],
])('keeps %s in the lightest lane that can order them', (_, items, order, name) => {
  expect(laneOf(items, order).constructor.name).toBe(name);
});

test('has no column of items for bare numbers, and makes one only once', () => {
  expect(laneOf([1, 2]).entries).toBeUndefined();
  const lane = laneOf([1, true]);
  const { entries } = lane;
  expect(insert(lane, false, false, 0, false).entries).toBe(entries);
  expect(entries).toEqual([undefined, 1, true, false]);
  expect(laneOf([], { key: Number }).entries).toBeDefined();
});

test('ranks strings again when a newcomer shortens their prefix', () => {
  const { ranks } = laneOf(['https://b', 'https://c', 'https://a']);
  expect(ranks[3] < ranks[1] && ranks[1] < ranks[2]).toBe(true);
  const wider = laneOf(['ab', 'ac', 'b']).ranks;
  expect(wider[1] < wider[2] && wider[2] < wider[3]).toBe(true);
});

test.each([
  [100, 1824, 1824],
  [100, 1825, 101],
])('cut to %d slots from a capacity of %d, it keeps %d', (size, capacity, kept) => {
  const lane = laneOf([[1, 2]]);
  for (const column of [lane.entries, lane.ranks, lane.minors]) column.length = capacity;
  lane.size = size + 1;
  lane.retract(size);
  expect([lane.entries.length, lane.ranks.length, lane.minors.length]).toEqual([kept, kept, kept]);
});

test('lets go of a popped item', () => {
  const lane = laneOf(['1', '2'], { key: Number });
  expect([lane.take(1), lane.entries.filter(Boolean)]).toEqual(['1', ['2']]);
});

test('lets go of an item that it has only compared', () => {
  const lane = laneOf([1, 2, 3], { compare });
  expect([lane.take(1), lane.take(1), lane.entries.filter(Boolean)]).toEqual([1, 2, [3]]);
});

test.each([
  ['a push that climbs to the root', (lane) => insert(lane, -1, -1, 0, -1, 1)],
  ['a pop', (lane) => lane.take(1)],
  // The last item, 7, is from the right of the root, and climbs past the hole on the left.
  ['a removal whose hole sinks, and then climbs', (lane) => lane.take(4)],
])('undoes %s, whichever comparison throws', (_, operate) => {
  const items = [0, 20, 1, 21, 22, 2, 3, 23, 24, 25, 26, 4, 5, 6, 7];
  let failures = 0;
  for (;;) {
    let calls = -Infinity;
    const lane = laneOf(items, {
      compare(a, b) {
        if (calls++ === failures) throw new Error('Flaky');
        return a - b;
      },
    });
    calls = 0;
    try {
      operate(lane);
      break;
    } catch {
      expect([lane.size, lane.entries.filter(Number.isInteger)]).toEqual([items.length, items]);
      failures++;
    }
  }
  expect(failures).toBeGreaterThanOrEqual(4);
});
