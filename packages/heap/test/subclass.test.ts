// A subclass may use any name that its release left free, and may write one method over another.
import { Heap, MinMaxHeap, PriorityQueue } from 'heapwise';

describe('a subclass of MinMaxHeap has a limit of its own', () => {
  class Assigned extends MinMaxHeap {
    constructor(k) {
      super([], { limit: k });
      this.limit = k * 10;
    }
  }
  class Field extends MinMaxHeap {
    limit = 20;
    constructor(k) {
      super([], { limit: k });
    }
  }
  class Parameter extends MinMaxHeap {
    constructor(
      k,
      readonly limit = 20,
    ) {
      super([], { limit: k });
    }
  }
  class Getter extends MinMaxHeap {
    #shown = 20;
    constructor(k) {
      super([], { limit: k });
    }
    get limit() {
      return this.#shown;
    }
  }

  test.each([Assigned, Field, Parameter, Getter])('as %p, which the heap does not go by', (Top) => {
    const top = new Top(2);
    top.push(3, 1, 2);
    expect([top.limit, top.toArray(), top.clone().push(0)]).toEqual([20, [1, 2], 2]);
    expect(new MinMaxHeap([], { limit: 5 }).limit).toBe(5);
  });

  test('that builds on the inherited one', () => {
    class Spare extends MinMaxHeap {
      get limit() {
        return super.limit - 1;
      }
    }
    expect(new Spare([], { limit: 5 }).limit).toBe(4);
  });
});

test('a subclass of MinMaxHeap keeps its own pop, peek and drain, and the rest work as before', () => {
  class Largest extends MinMaxHeap {
    peek() {
      return this.peekMax();
    }
    pop() {
      return this.popMax();
    }
    *drain() {
      while (!this.isEmpty) yield this.popMin();
    }
  }
  const heap = new Largest([2, 4, 1, 3]);
  expect([heap.peek(), heap.pop(), heap.peekMin(), heap.popMin(), ...heap.drain()]).toEqual([
    4, 4, 1, 1, 2, 3,
  ]);
});

test('a subclass of PriorityQueue keeps its own pushAll, peekEntry and deleteById', () => {
  class Jobs extends PriorityQueue {
    pushAll(tasks) {
      for (const task of tasks) this.push(task, task.length);
    }
    peekEntry() {
      return { task: this.peek(), priority: this.peekPriority() };
    }
    deleteById(id) {
      return this.delete(`job ${id}`);
    }
  }
  const jobs = new Jobs([['job 1', 0]]);
  jobs.pushAll(['lint', 'build']);
  expect([jobs.deleteById(1), jobs.peekEntry(), jobs.clone().size]).toEqual([
    true,
    { task: 'lint', priority: 4 },
    2,
  ]);
});

test.each([Heap, MinMaxHeap, PriorityQueue])(
  'a subclass of %p may set fields with the names of newer members and options',
  (Class) => {
    const names = ['drainWhile', 'stable', 'priority', 'peekEntry', 'deleteById', 'contents'];
    class Mine extends Class {
      constructor() {
        super();
        for (const name of names) this[name] = name;
      }
    }
    const mine = new Mine();
    mine.push(1);
    expect([Object.keys(mine), mine.delete(1), mine.size]).toEqual([names, true, 0]);
  },
);
