// The parts of the iteration protocols that ES2022 has no names for.

const symbols = Symbol as { dispose?: symbol; asyncDispose?: symbol };

// Where the runtime lacks these, compilers that lower `using` look in the symbol registry.
export const DISPOSE: unique symbol = (symbols.dispose ?? Symbol.for('Symbol.dispose')) as never;
export const ASYNC_DISPOSE: unique symbol = (symbols.asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as never;

function inheriting(generator: { prototype: object }): unknown {
  function Iterator(): void {
    // Only its prototype matters.
  }
  Iterator.prototype = Object.getPrototypeOf(Object.getPrototypeOf(generator.prototype)) as object;
  return Iterator;
}

/**
 * Extend this to inherit whichever iterator helpers the runtime has, and in the types whichever the
 * user's `lib` declares, `Symbol.dispose` included.
 */
export const NativeIterator = inheriting(function* () {}) as new <T>() => IteratorObject<
  T,
  undefined
>;

/** The same, for async iterators. */
export const NativeAsyncIterator = inheriting(async function* () {}) as new <
  T,
>() => AsyncIteratorObject<T, undefined>;
