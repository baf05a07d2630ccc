import { expected, isIterable } from '../../order/src/index.js';

/**
 * An array of sources, or any other iterable of them. This is `Iterable<S>` spelled out, because
 * TypeScript does not infer the `T` of an `Iterable<Iterable<T>>` from an array of arrays.
 *
 * @group Merge sorted sources
 */
export interface SourceList<S> {
  /** Starts going through the sources. */
  [Symbol.iterator](): {
    /** Gives the next source. */
    next(): IteratorResult<S>;
  };
}

/**
 * The items of a source or, for a union of sources, the union of their items.
 *
 * @group Merge sorted sources
 */
export type ItemOf<S> = S extends Iterable<infer T> ? T : never;

/**
 * A list of sources whose items differ in type. TypeScript infers a union for the sources `S`, but
 * never for the items `T`, so those are only checked here.
 *
 * @group Merge sorted sources
 */
export type MixedSources<S, T> = SourceList<S> & NoInfer<SourceList<Iterable<T>>>;

/** An error that was caught. It is boxed because anything can be thrown, `undefined` included. */
export interface Failure {
  readonly error: unknown;
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  const method = (value as Partial<AsyncIterable<unknown>> | null)?.[Symbol.asyncIterator];
  return typeof method === 'function';
}

/** A string can be iterated, but whoever passes one as a source did not mean its characters. */
export function refuseString(source: unknown): void {
  if (typeof source === 'string' || source instanceof String) {
    const cure = 'For a file, pass readLines(path); for one item, put it in an array.';
    throw expected('a source of items', String(source), cure);
  }
}

export function checkSourceList(sources: unknown): void {
  if (typeof sources === 'string' || !isIterable(sources)) {
    throw expected('a list of sources', sources, 'Pass [first, second], and then the order.');
  }
}

/**
 * Opens every source. It goes on past one that fails, so that the caller can close all the rest,
 * and gives the first failure.
 */
export function openEach<S>(sources: Iterable<S>, open: (source: S) => void): Failure | undefined {
  checkSourceList(sources);
  let failure: Failure | undefined;
  try {
    for (const source of sources) {
      try {
        open(source);
      } catch (error) {
        failure ??= { error };
      }
    }
  } catch (error) {
    failure ??= { error };
  }
  return failure;
}
