import { takeNodeStream, type NodeStream } from './node-stream.js';
import { DONE, type OnError } from './reader.js';
import { has, type AsyncSource, type Emitter } from './shapes.js';
import { ignore } from './shield.js';
import type { ReadableStreamLike } from './types.js';

interface Closable {
  close(): unknown;
}

interface ReadlineInterface extends Emitter, Closable {
  closed?: boolean;
  input?: Partial<Emitter> & { destroyed?: boolean; readableEnded?: boolean };
}

/**
 * Gives an iterator whose `return()` releases the real thing, read or not, as a stream's own does
 * not. A failure goes to `onError` at once, even if no read is in flight to be rejected.
 */
export function takeIterator<T>(source: AsyncSource<T>, onError: OnError): AsyncIterator<T> {
  if (has<ReadableStreamLike<T>>(source, 'getReader')) return takeWebStream<T>(source, onError);
  if (has<NodeStream>(source, 'on', 'destroy')) return takeNodeStream(source, onError);
  if (has<ReadlineInterface>(source, 'on', 'close')) return takeInterface(source, onError);
  const iterator = source[Symbol.asyncIterator]();
  const isCursor = has<Closable>(source, 'close') && (source as object) !== iterator;
  const isGenerator = Symbol.toStringTag in iterator;
  return isCursor && isGenerator ? takeCursor(source, iterator) : iterator;
}

/** A cursor closes itself in its generator's `finally`, which runs only if it was read. */
function takeCursor<T>(cursor: Closable, generator: AsyncIterator<T>): AsyncIterator<T> {
  let started = false;
  return {
    next() {
      started = true;
      return generator.next();
    },
    async return() {
      await Promise.all([started || cursor.close(), generator.return?.()]);
      return DONE;
    },
  };
}

function takeInterface<T>(
  lines: AsyncIterable<T> & ReadlineInterface,
  onError: OnError,
): AsyncIterator<T> {
  const { input } = lines;
  if (input && [lines.closed, input.destroyed, input.readableEnded].includes(true)) {
    // Its iterator would wait for ever.
    throw new TypeError(
      'This readline interface, or its input, is closed already. Create both just before use.',
    );
  }
  lines.on('error', onError);
  input?.on?.('close', () => {
    if (!lines.closed) onError(new Error("A readline interface's input closed before its end."));
  });
  // From here on it keeps the lines that it would have dropped.
  const iterator = lines[Symbol.asyncIterator]();
  return {
    next: () => iterator.next(),
    async return() {
      await Promise.all([lines.closed === true || lines.close(), iterator.return?.()]);
      return DONE;
    },
  };
}

function takeWebStream<T>(stream: ReadableStreamLike<T>, onError: OnError): AsyncIterator<T> {
  const reader = stream.getReader();
  reader.closed.catch(onError);
  return {
    async next() {
      const step = await reader.read();
      if (!step.done) return step as IteratorResult<T>;
      reader.releaseLock();
      return DONE;
    },
    return() {
      // Not awaited: for one branch of a tee, it settles only when the other is cancelled too.
      reader.cancel().catch(ignore);
      reader.releaseLock();
      return Promise.resolve(DONE);
    },
  };
}
