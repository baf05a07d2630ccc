// Streams are known by their shapes, since this folder may import nothing from Node or the web.
import { isAsyncIterable } from '../../merge/src/index.js';
import type { ReadableStreamLike } from './types.js';

export interface Emitter {
  on(event: string, listener: (argument: unknown) => void): unknown;
}

export function has<Shape>(value: unknown, ...methods: (keyof Shape)[]): value is Shape {
  return methods.every((name) => typeof (value as Shape | undefined)?.[name] === 'function');
}

export type AsyncSource<T> = AsyncIterable<T> | ReadableStreamLike<T>;

export function isAsyncSource(value: unknown): value is AsyncSource<unknown> {
  return isAsyncIterable(value) || has<ReadableStreamLike<unknown>>(value, 'getReader');
}
