/** Among the items of a source, a read that never settles. */
export const STALL = Symbol('stall');

export const never = () => new Promise(() => undefined);

/** An async source that counts what is done to it. An Error among its items is a rejection. */
export function tracked(items, onClose = () => undefined) {
  let stalled = false;
  const source = {
    reads: 0,
    closes: 0,
    [Symbol.asyncIterator]: () => source,
    async next() {
      const value = items[source.reads++];
      if (value instanceof Error) throw value;
      if (value === STALL) await ((stalled = true), never());
      return { value, done: source.reads > items.length };
    },
    async return() {
      source.closes++;
      // As a generator's would, it waits behind a read in flight.
      await (stalled ? never() : onClose());
      return { done: true };
    },
  };
  return source;
}

export async function collect(source) {
  const items = [];
  for await (const item of source) items.push(item);
  return items;
}
