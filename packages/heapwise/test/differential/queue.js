// Programs for PriorityQueue, which promises an order for all ties.
import { strays } from './shapes.js';
import { sharedSteps, take } from './shared-steps.js';

const ODD_TASKS = [-5, 0.5, NaN, 2 ** 31, 'a', undefined, null];

/** Ways to make an id from a whole number. */
const IDS = {
  'small numbers': (n) => n,
  'scattered numbers': (n) => Math.imul(n, 0x2545f491),
  strings: (n) => `task ${n}`,
  objects: (n, objects) => (objects[n] ??= { n }),
  anything: (n) => (n < ODD_TASKS.length ? ODD_TASKS[n] : n),
};

export function queue(run) {
  const { compare } = run.shape;
  const ids = run.pick(Object.keys(IDS));
  const hasId = ids !== 'anything' && run.oneIn(3);
  const options = {
    reverse: run.oneIn(2),
    ...(compare && { compare: (a, b) => (run.tick(), compare(a, b)) }),
    ...(hasId && { id: (task) => (run.tick(), task.id) }),
    ...(run.release >= 1 && { distinct: run.oneIn(2) }),
  };
  run.log.push(JSON.stringify({ ...options, ids, hasId }));

  const objects = [];
  const [tasks, priorities] = [run.pick([8, 40, 600]), run.pick([4, 200])];
  const id = () => run.label(IDS[ids](run.below(tasks), objects));
  const task = () => (hasId ? run.label({ id: id() }) : id());
  const priority = () => run.label(run.key(run.below(priorities)));
  const entries = run.several(() => [task(), priority()]);
  const subject = { collection: new run.library.PriorityQueue(entries, options) };
  const call = (name, ...args) => run.despiteFailure(() => subject.collection[name](...args));
  const push = () => call('push', task(), priority());

  const steps = {
    ...sharedSteps(run, subject, push),
    push,
    'push of many': () => run.several(push),
    'push of a key of no kind': () => compare || call('push', task(), run.pick(strays.slice(0, 6))),
    'push with no priority': () => run.shape.name === 'numbers' && call('push', task()),
    'push of the first again': () => call('push', call('pop'), priority()),
    peek: () => [call('peek'), call('peekPriority')],
    pop: () => call('pop'),
    tryPop: () => call('tryPop'),
    popEntry: () => call('popEntry'),
    drain: () => take(subject.collection.drain(), run.pick([1, 5, 500])),
    entries: () => take(subject.collection.entries(), 5),
    has: () => call('has', task()),
    priorityOf: () => call('priorityOf', task()),
    delete: () => call('delete', task()),
    'delete of many': () => run.several(() => call('delete', task())),
    remove: () => call('remove', task()),
    ...(run.release >= 1 && {
      improve: () => call('improve', task(), priority()),
      getById: () => call('getById', id()),
      deleteWhere() {
        const doomed = new Set(run.several(() => (run.oneIn(2) ? id() : priority())));
        const isDoomed = (task, its) => doomed.has(hasId ? task.id : task) || doomed.has(its);
        return call('deleteWhere', (task, its) => (run.tick(), isDoomed(task, its)));
      },
    }),
  };
  // A peek would drop the removed entries from the top, and hide what they do to the next step.
  run.wander(steps, () => [subject.collection.size, subject.collection.isEmpty]);
  run.note('at the end', () => [subject.collection.toJSON(), [...subject.collection.drain()]]);
}
