/** A source that counts what is done to it. An Error among its items is thrown. */
export function tracked(items, onClose = () => undefined) {
  const source = {
    reads: 0,
    closes: 0,
    [Symbol.iterator]: () => source,
    next() {
      const value = items[source.reads++];
      if (value instanceof Error) throw value;
      return { value, done: source.reads > items.length };
    },
    return() {
      source.closes++;
      onClose();
      return { done: true };
    },
  };
  return source;
}

export const counts = (sources, name) => sources.map((source) => source[name]);
