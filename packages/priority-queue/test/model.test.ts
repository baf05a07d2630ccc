import fc from 'fast-check';
import { PriorityQueue } from 'heapwise';
import { check, expectSame, orders, randoms, range } from '../../order/test/model.js';

const NAMES = [
  ...['push', 'push', 'push', 'pushAll', 'improve', 'delete', 'deleteById', 'deleteWhere'],
  ...['popEntry', 'tryPop', 'drainWhile', 'peek', 'clone', 'copy'],
];
/** Whole numbers, which have an index of their own, and other ids. */
const TASKS = [...range(8), 64, 2 ** 20, -5, 0.5, NaN, 'a', undefined];

describe.each([true, false])('with distinct: %p', (distinct) => {
  test.each(orders)('behaves as a sorted list of $name', ({ items, order, compare }) => {
    const { key: priorityOf = (item) => item, ...options } = order;
    const entry = fc.record({ task: fc.constantFrom(...TASKS), item: items });
    const steps = fc.array(fc.tuple(fc.constantFrom(...NAMES), entry), { minLength: 40 });
    const property = fc.property(fc.array(entry), steps, (start, steps) => {
      let model = [];
      const find = (task) => model.find((other) => Object.is(other.task, task));
      const remove = (queued) => (model = model.filter((other) => other !== queued));
      function push(task, item, priority) {
        if (distinct) remove(find(task));
        model = [...model, { task, item, priority }].sort((a, b) => compare(a.item, b.item));
        return model.length;
      }
      const pairs = start.map(({ task, item }) => [task, priorityOf(item)]);
      start.forEach(({ task, item }, i) => push(task, item, pairs[i][1]));
      // Every other priority is read through the option.
      let pending;
      const settings = { ...options, distinct, priority: () => pending };
      let queue = new PriorityQueue(pairs, settings);

      for (const [index, [name, { task, item }]] of steps.entries()) {
        const priority = priorityOf(item);
        const passed = index % 2 ? [priority] : [];
        pending = index % 2 ? undefined : priority;
        const queued = find(task);
        const [first] = model;
        expectSame(
          [queue.has(task), queue.priorityOf(task), queue.getById(task)],
          [queued !== undefined, queued?.priority, queued?.task],
        );
        if (name === 'push') {
          expect(queue.push(task, ...passed)).toBe(push(task, item, priority));
        } else if (name === 'pushAll') {
          start.forEach((each, i) => push(each.task, each.item, pairs[i][1]));
          expect(queue.pushAll(pairs)).toBe(model.length);
        } else if (name === 'improve') {
          const isBetter = !queued || compare(item, queued.item) < 0;
          expect(queue.improve(task, ...passed)).toBe(isBetter);
          if (isBetter) push(task, item, priority);
        } else if (name === 'delete' || name === 'deleteById') {
          expect(queue[name](task)).toBe(queued !== undefined);
          remove(queued);
        } else if (name === 'deleteWhere') {
          const test = (other, its) => other === task || Object.is(its, first.priority);
          const doomed = model.filter((other) => test(other.task, other.priority));
          expect(queue.deleteWhere(test)).toBe(doomed.length);
          doomed.forEach(remove);
        } else if (name === 'peek') {
          expectSame([queue.peekPriority(), queue.peek()], [first?.priority, first?.task]);
          expectSame(queue.peekEntry() ?? [], first ? [first.task, first.priority] : []);
        } else if (name === 'drainWhile') {
          const taken = model.splice(0, queued ? model.indexOf(queued) : model.length);
          expectSame(
            [...queue.drainWhile((other) => !Object.is(other, task))],
            taken.map((each) => each.task),
          );
        } else if (name === 'copy') {
          queue = new PriorityQueue(queue, settings);
        } else if (name === 'popEntry' && first) {
          expectSame(queue.popEntry(), [first.task, model.shift().priority]);
        } else if (name === 'clone') {
          queue = queue.clone();
        } else {
          expect(queue.tryPop()).toBe(model.shift()?.task);
        }
        // Through a clone, because iterating drops removed entries from the top.
        expectSame(
          [queue.size, ...queue.clone().toJSON().flat()],
          [model.length, ...model.flatMap((each) => [each.task, each.priority])],
        );
      }
    });
    check(property, 10);
  });
});

test.each([
  ['a run', (n) => n],
  ['a stride', (n) => n * 4096],
  ['negative numbers', (n) => -n],
  ['scattered numbers', (n) => Math.imul(n, 0x2545f491)],
  ['text', String],
])('finds thousands of tasks whose ids are %s, as it grows and shrinks', (_, idOf) => {
  const queue = new PriorityQueue();
  const model = new Map();
  const wrong = [];
  randoms(12_000).forEach((random, step) => {
    const id = idOf(Math.floor(random * 1e6) % 3000);
    if (queue.priorityOf(id) !== model.get(id)) wrong.push(step);
    model.delete(id);
    if (step % 3 === 0) queue.delete(id);
    else queue.push(id, model.set(id, Math.floor(random * 50)).get(id));
  });
  const expected = [...model].sort((a, b) => a[1] - b[1]);
  expect([wrong, queue.toJSON()]).toEqual([[], expected]);
  expect(expected.map(([id]) => queue.has(id) && queue.popEntry())).toEqual(expected);
});
