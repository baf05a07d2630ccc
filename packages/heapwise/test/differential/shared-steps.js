/** The first `count` of an iterable, with a `break` after the last. */
export function take(iterable, count) {
  const taken = [];
  for (const item of iterable) if (taken.push(item) >= count) break;
  return taken;
}

/** The steps that all three classes share. `subject.collection` is replaced by its clones. */
export function sharedSteps(run, subject, push) {
  const call = (name) => () => run.despiteFailure(() => subject.collection[name]());
  return {
    toArray: call('toArray'),
    toJSON: call('toJSON'),
    iterate: () => run.despiteFailure(() => take(subject.collection, 5)),
    clear: () => run.oneIn(4) && subject.collection.clear(),
    clone() {
      const original = subject.collection;
      subject.collection = original.clone();
      original.clear();
    },
    'iterate over a change'() {
      const iterator = subject.collection[Symbol.iterator]();
      const { size } = subject.collection;
      iterator.next();
      push();
      return size > 0 && subject.collection.size > size && iterator.next();
    },
  };
}
