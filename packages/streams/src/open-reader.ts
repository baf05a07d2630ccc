import { refuseString } from '../../merge/src/index.js';
import { expected, isIterable } from '../../order/src/index.js';
import { AsyncReader } from './async-reader.js';
import type { Listener, Reader } from './reader.js';
import { has, isAsyncSource, type AsyncSource } from './shapes.js';
import { shield } from './shield.js';
import { SyncReader } from './sync-reader.js';
import { takeIterator } from './take-iterator.js';
import type { ReadableStreamLike, Source } from './types.js';

export type AnySource<T> = Source<T> | ReadableStreamLike<T>;

/** The method by which a source of ours lets itself be read without promises. */
export const OPEN_READER: unique symbol = Symbol('open reader');

interface OwnSource<T> {
  [OPEN_READER](listener: Listener): Reader<T>;
}

/** Takes charge of a source of any sort, but reads nothing yet. */
export function openReader<T>(source: AnySource<T>, listener: Listener): Reader<T> {
  if (has<OwnSource<T>>(source, OPEN_READER)) return source[OPEN_READER](listener);
  shield(source);
  if (isAsyncSource(source)) {
    return new AsyncReader((onError) => takeIterator(source as AsyncSource<T>, onError), listener);
  }
  refuseString(source);
  if (isIterable(source)) return new SyncReader<T>(source, listener);
  const cure = has<PromiseLike<unknown>>(source, 'then')
    ? 'Await it first.'
    : 'Pass a stream, generator or array.';
  throw expected('a source to be an iterable or an async iterable', source, cure);
}
