import { Heap, PriorityQueue } from 'heapwise';
import { expectError } from '../../order/test/model.js';

const byCost = (a, b) => a.cost - b.cost;

describe.each([true, false])('a comparator of tasks, with distinct: %p', (distinct) => {
  const make = () => new PriorityQueue([], { compare: byCost, distinct });

  test('is refused when a task with no priority would meet another', () => {
    const queue = make();
    queue.push({ cost: 9 });
    for (const each of [queue, queue.clone()]) {
      const message = /^Cannot order \{ cost: 9 \}: it has no priority.*push\(task, task\).*Heap/;
      expectError(() => each.push({ cost: 1 }), TypeError, message);
      expectError(() => each.push({ cost: 1 }, { cost: 1 }), TypeError, message);
      expectError(() => each.improve({ cost: 1 }, { cost: 1 }), TypeError, message);
      expect(each.toArray()).toEqual([{ cost: 9 }]);
    }
  });

  test('is refused when the newcomer alone has none', () => {
    const queue = make();
    queue.push('first', { cost: 9 });
    expectError(() => queue.push('second'), TypeError, "Cannot order 'second'");
    expect(queue.push('second', { cost: 1 })).toBe(2);
  });

  test('is refused when a task among others is pushed again with none', () => {
    const queue = make();
    for (const task of ['a', 'b']) queue.push(task, { cost: 1 });
    expectError(() => queue.push('a'), TypeError, "Cannot order 'a'");
  });

  test('works for one task at a time, and forgets those that have left', () => {
    const queue = make();
    expect([queue.push('a'), queue.pop(), queue.push('b'), queue.pop()]).toEqual([1, 'a', 1, 'b']);
    expect([queue.push('c', { cost: 2 }), queue.push('d', { cost: 1 })]).toEqual([1, 2]);
  });

  test('is cured either way that the error says', () => {
    const tasks = [{ cost: 9 }, { cost: 1 }];
    const queue = make();
    for (const task of tasks) queue.push(task, task);
    expect([queue.pop(), new Heap(tasks, { compare: byCost }).pop()]).toEqual([tasks[1], tasks[1]]);
  });
});

test('with repeats, refuses a lone task that is pushed again with no priority', () => {
  const queue = new PriorityQueue([['a', { cost: 1 }]], { compare: byCost, distinct: false });
  expectError(() => queue.push('a'), TypeError, "Cannot order 'a'");
});

test('lets a lone task be pushed again, with no priority or with one', () => {
  const queue = new PriorityQueue([], { compare: byCost });
  expect([queue.push('a'), queue.push('a'), queue.push('a', { cost: 2 })]).toEqual([1, 1, 1]);
  expect([queue.push('b', { cost: 1 }), queue.pop()]).toEqual([2, 'b']);
});

test.each([
  ['a difference', (a, b) => a - b],
  ['a ratio, which is NaN for two zeros', (a, b) => a / b - 1],
])('takes omitted priorities where compare is %s', (_, compare) => {
  const spy = jest.fn(compare);
  const queue = new PriorityQueue([], { compare: spy });
  queue.push('late', 1);
  for (const task of ['a', 'b']) queue.push(task);
  expect([...queue.drain()]).toEqual(['a', 'b', 'late']);
  queue.push('c');
  spy.mockClear();
  queue.push('d');
  expect(spy).toHaveBeenCalledTimes(1);
});

test('reads no field of a lawful task', () => {
  const read = jest.fn();
  new PriorityQueue([], { compare: (a, b) => a - b }).push(
    Object.defineProperty({}, 'cost', { get: read, enumerable: true }),
  );
  expect(read).not.toHaveBeenCalled();
});

test('counts NaN as a tie between priorities that were given', () => {
  const queue = new PriorityQueue([], { compare: () => NaN });
  expect([queue.push('a', 0), queue.push('b', 0), queue.pop()]).toEqual([1, 2, 'a']);
});

describe('an id of undefined', () => {
  const id = (task) => task.id;
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  const message = /^Cannot tell \{ name: 'b' \} from \{ name: 'a' \}.*task\.id \?\? task/;

  test('is refused where it would replace another task, or hide behind it', () => {
    const queue = new PriorityQueue([[a, 1]], { id });
    expectError(() => queue.push(b, 2), TypeError, message);
    expectError(() => queue.improve(b, 2), TypeError, message);
    expectError(
      () =>
        new PriorityQueue(
          [
            [a, 1],
            [b, 2],
          ],
          { id },
        ),
      TypeError,
      message,
    );
    expect(queue.toJSON()).toEqual([[a, 1]]);
  });

  test('is lawful for one task, and where nothing is replaced', () => {
    const queue = new PriorityQueue([[{ id: 1 }, 3]], { id });
    expect([queue.push(a, 2), queue.push(a, 1), queue.pop(), queue.push(b, 1)]).toEqual([
      2,
      2,
      a,
      2,
    ]);
    const repeats = new PriorityQueue(
      [
        [a, 1],
        [b, 2],
      ],
      { id, distinct: false },
    );
    expect(repeats.push(b, 3)).toBe(3);
  });

  test('is cured as the error says', () => {
    expect(
      new PriorityQueue(
        [
          [a, 1],
          [b, 2],
        ],
        { id: (task) => task.id ?? task },
      ).size,
    ).toBe(2);
  });
});

describe('an id that is an array', () => {
  const cell = { x: 1, y: 2, place: [1, 2] };

  test('is refused if it is new each time', () => {
    const queue = new PriorityQueue([], { id: ({ x, y }) => [x, y] });
    for (const method of ['push', 'improve', 'has', 'delete']) {
      expectError(
        () => queue[method](cell, 1),
        TypeError,
        /new array, \[1, 2\]\. .*a string.*cell\.x/,
      );
    }
  });

  test.each([
    ['the same array', ({ place }) => place],
    ['a string, as the error says', ({ x, y }) => `${x},${y}`],
  ])('matches as %s', (_, id) => {
    expect(new PriorityQueue([[cell, 1]], { id }).has({ ...cell })).toBe(true);
  });

  test('leaves alone an id that makes each push a new task', () => {
    const id = jest.fn(() => ({}));
    const queue = new PriorityQueue([], { id });
    expect([queue.push(cell), queue.push(cell), id.mock.calls.length]).toEqual([1, 2, 2]);
  });
});
