// A lane that is wider than it need be changes no result, only speed and memory, so these look inside.
import { descending } from 'heapwise';
import { Ordering } from '../../order/src/index.js';
import { append, emptyLane, truncate } from '../src/index.js';

function laneOf(items, order = {}) {
  const ordering = new Ordering(order);
  return items.reduce(
    (lane, item, age) => append(lane, item, ordering.key(item), age, item),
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
  expect(append(lane, false, false, 0, false).entries).toBe(entries);
  expect([entries, laneOf([], { key: Number }).entries?.length]).toEqual([[1, true, false], 1]);
});

test('ranks strings again when a newcomer shortens their prefix', () => {
  const { ranks } = laneOf(['https://b', 'https://c', 'https://a']);
  expect(ranks[2] < ranks[0] && ranks[0] < ranks[1]).toBe(true);
  const wider = laneOf(['ab', 'ac', 'b']).ranks;
  expect(wider[0] < wider[1] && wider[1] < wider[2]).toBe(true);
});

test.each([
  [100, 1824, 1824],
  [100, 1825, 100],
])('cut to %d slots from a capacity of %d, it keeps %d', (size, capacity, kept) => {
  const lane = laneOf([[1, 2]]);
  for (const column of [lane.entries, lane.ranks, lane.minors]) column.length = capacity;
  lane.size = size + 1;
  truncate(lane, size);
  expect([lane.entries.length, lane.ranks.length, lane.minors.length]).toEqual([kept, kept, kept]);
});

test('lets go of a popped item', () => {
  const lane = laneOf(['1', '2'], { key: Number });
  expect([lane.pop(), lane.entries]).toEqual(['1', ['2', undefined]]);
});
