import { descending, PriorityQueue } from 'heapwise';
import { expectError, expectSame, probe, range } from '../../order/test/model.js';

const dueOf = (job) => job.due;
const jobsOf = (...dues) => dues.map((due, id) => ({ id, due }));

describe.each([true, false])('with distinct: %p', (distinct) => {
  const make = (options) => new PriorityQueue([], { priority: dueOf, distinct, ...options });

  test.each(['push', 'improve'])('%s reads the priority from the task, once', (method) => {
    const priority = jest.fn(dueOf);
    const queue = make({ priority });
    const jobs = jobsOf(2, 1);
    for (const job of jobs) queue[method](job);
    jobs[0].due = 0;
    expect(queue.clone().toJSON()).toEqual([
      [jobs[1], 1],
      [jobs[0], 2],
    ]);
    expect([priority.mock.calls, priority.mock.contexts]).toEqual([
      jobs.map((job) => [job]),
      [undefined, undefined],
    ]);
  });

  test.each(['push', 'improve'])('a priority that is passed to %s wins, even 0', (method) => {
    const priority = jest.fn(dueOf);
    const queue = make({ priority });
    queue[method]({ due: 5 }, 0);
    expect([queue.peekPriority(), priority.mock.calls]).toEqual([0, []]);
  });

  test('undefined is no priority that was passed', () => {
    const queue = make();
    queue.push({ due: 5 }, undefined);
    expect(queue.peekPriority()).toBe(5);
  });

  test('improve takes the task only if it has become strictly earlier', () => {
    const queue = make();
    const [job] = jobsOf(5);
    const results = [5, 5, 6, 4].map((due) => queue.improve(Object.assign(job, { due })));
    expect([results, queue.priorityOf(job)]).toEqual([[true, false, false, true], 4]);
  });

  test.each([[undefined], [null], [NaN], [{}], [[1, undefined]]])(
    'a result of %p is refused, and never taken for 0',
    (due) => {
      const message = /^(Cannot order by .*the key of|Expected a priority for) \{ id: 7/;
      for (const queue of [make(), PriorityQueue.from(jobsOf(1), { priority: dueOf, distinct })]) {
        const before = queue.toJSON();
        expectError(() => queue.push({ id: 7, due }), TypeError, message);
        expectError(() => queue.improve({ id: 7, due }), TypeError, message);
        expect(queue.toJSON()).toEqual(before);
      }
      const from = () => PriorityQueue.from([{ id: 7, due }], { priority: dueOf, distinct });
      expectError(from, TypeError, message);
    },
  );

  test('compare gets what priority gave, though it is no key, and never the default', () => {
    const compare = jest.fn((a, b) => (a?.cost ?? 9) - (b?.cost ?? 9));
    const queue = make({ compare });
    const jobs = jobsOf(null, { cost: 2 }, { cost: 1 });
    for (const job of jobs) queue.push(job);
    expectSame([...queue.drain()], jobs.toReversed());
    expect(compare.mock.calls.flat()).not.toContain(0);
    expectError(() => queue.push({ id: 7 }), TypeError, 'Expected a priority for { id: 7 }');
  });

  test('gives back a priority as it was read', () => {
    const [job] = jobsOf([new Date(1), descending('a')]);
    const queue = make();
    queue.push(job);
    expectSame(queue.popEntry(), [job, job.due]);
  });

  test('is kept by a clone, and after clear', () => {
    const queue = make().clone();
    queue.clear();
    queue.push({ due: 5 });
    expect(queue.peekPriority()).toBe(5);
  });

  test('the constructor and pushAll still take pairs, so JSON goes back in', () => {
    const queue = make();
    queue.push({ due: 5 }, 1);
    const json = JSON.parse(JSON.stringify(queue));
    expect(new PriorityQueue(json, { priority: dueOf, distinct }).toJSON()).toEqual(json);
    const other = make();
    expect([other.pushAll(json), other.toJSON()]).toEqual([1, json]);
  });

  test('a task in the place of a pair is refused, with a word on from', () => {
    const build = () => new PriorityQueue(jobsOf(1), { priority: dueOf, distinct });
    expectError(build, TypeError, /\[task, priority\] pair.*from/);
  });

  test('a priority function that throws, or meddles, changes nothing', () => {
    const queue = make({ priority: (text) => (text === 'pop' ? queue.pop() : JSON.parse(text)) });
    queue.push('1');
    for (const method of ['push', 'improve']) {
      expect(() => queue[method]('{')).toThrow('JSON');
      expect(() => queue[method]('pop')).toThrow('its callback');
    }
    expect(queue.toJSON()).toEqual([['1', 1]]);
  });

  describe('from', () => {
    const from = (tasks, options) =>
      PriorityQueue.from(tasks, { priority: dueOf, distinct, ...options });

    test('queues the tasks of any iterable, with ties first in, first out', () => {
      const jobs = jobsOf(2, 1, 2, 1);
      for (const tasks of [jobs, new Set(jobs), jobs.values()]) {
        expect(Array.from(from(tasks), (job) => job.id)).toEqual([1, 3, 0, 2]);
      }
      expect(Array.from(from(jobs, { reverse: true }), (job) => job.id)).toEqual([0, 2, 1, 3]);
    });

    test('takes a task that looks like a pair for a task', () => {
      expect(from([[3, 4]], { priority: ([x, y]) => x + y }).toJSON()).toEqual([[[3, 4], 7]]);
    });

    test('takes the tasks of another queue, and reads their priorities anew', () => {
      const [job] = jobsOf(5);
      expect(from(new PriorityQueue([[job, 1]])).toJSON()).toEqual([[job, 5]]);
    });

    test('treats a task that comes twice as two pushes would', () => {
      const queue = from([...jobsOf(1, 2), ...jobsOf(3)], { id: (job) => job.id });
      expect(Array.from(queue, dueOf)).toEqual(distinct ? [2, 3] : [1, 2, 3]);
    });

    test('builds in O(n)', () => {
      const counter = probe();
      const queue = from(jobsOf(...range(2000).reverse()), { compare: counter.compare });
      expect([queue.size, counter.calls < 2 * 2000]).toEqual([2000, true]);
    });
  });
});

test('pushing a task again reads its priority again', () => {
  const [a, b] = jobsOf(1, 2);
  const queue = PriorityQueue.from([a, b], { priority: dueOf });
  a.due = 2;
  expect([queue.push(a), ...queue.drain()]).toEqual([2, b, a]);
});

test.each([[undefined], [{}], [{ priority: undefined }], [{ reverse: true }], [dueOf]])(
  'from refuses the options %p, even with no tasks',
  (options) => expectError(() => PriorityQueue.from([], options), TypeError, 'priority'),
);

test.each([[5], [null], [undefined], [{ priority: dueOf }]])(
  'from refuses %p as tasks',
  (tasks) => {
    const from = () => PriorityQueue.from(tasks, { priority: dueOf });
    expectError(from, TypeError, 'Expected an iterable');
  },
);

test.each([['due'], [5], [null]])('refuses %p as the option', (priority) => {
  const message = 'priority to be of type function';
  expectError(() => new PriorityQueue([], { priority }), TypeError, message);
  expectError(() => PriorityQueue.from([], { priority }), TypeError, message);
});
