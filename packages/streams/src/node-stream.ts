import type { OnError } from './reader.js';
import { has, isGenerator, type Emitter } from './shapes.js';
import { ignore } from './shield.js';

/** A readable stream of Node's, or of a library that follows it, such as streamx or Minipass. */
export interface NodeStream extends Emitter {
  destroy(): unknown;
  destroyed?: boolean;
  /** `null` until something starts or pauses the flow. Only Node's streams and their copies have it. */
  readableFlowing?: boolean | null;
}

interface Pausable {
  read(): unknown;
  pause(): unknown;
}

/** Reads a stream through its own iterator, and does what that leaves undone between reads. */
export function takeNodeStream<T>(
  stream: AsyncIterable<T> & NodeStream,
  onError: OnError,
): AsyncIterator<T> {
  const iterator = stream[Symbol.asyncIterator]();
  let latest: Promise<IteratorResult<T>> | undefined;
  let afterClose: typeof latest;

  function read(): Promise<IteratorResult<T>> {
    latest = iterator.next();
    // Minipass fails only a read that is waiting at the moment when it is destroyed.
    if (stream.destroyed) stream.destroy();
    return latest;
  }

  if (stream.readableFlowing === undefined) {
    if (has<Pausable>(stream, 'read', 'pause')) stream.pause();
  } else if (isGenerator(iterator)) {
    holdData(stream, () => latest === undefined);
  }
  stream.on('error', onError);
  stream.on('close', () => {
    // Only the iterator knows whether that was too soon, and it tells only a reader.
    afterClose ??= Promise.resolve(latest).then((step) => (step?.done ? step : read()));
    afterClose.catch(onError);
  });

  return {
    next() {
      const step = afterClose ?? read();
      afterClose = undefined;
      return step;
    },
    return() {
      // As `for await` does: destroying a request would take the response's socket with it.
      if (isServerRequest(stream)) Reflect.set(stream, 'socket', null);
      stream.destroy();
      // Not awaited: streamx waits for a 'close' that a quiet stream never emits.
      Promise.resolve(iterator.return?.()).catch(ignore);
      return Promise.resolve({ value: undefined, done: true });
    },
  };
}

/**
 * Keeps the data in the stream until its iterator starts. A 'readable' listener does that whoever
 * resumes it: a pipe, a 'data' listener, or Node when a child process exits. But it also makes the
 * stream fill its buffer, so one that is at rest gets it only when it is about to flow.
 */
function holdData(stream: NodeStream, isUnread: () => boolean): void {
  let held = false;
  function hold(): void {
    if (held || !isUnread()) return;
    held = true;
    stream.on('readable', ignore);
  }
  // A server drops the body of a request that it has answered, unless that is being read.
  if (stream.readableFlowing !== null || isServerRequest(stream)) hold();
  stream.on('resume', hold);
  stream.on('newListener', (event) => {
    if (event === 'data') hold();
  });
}

function isServerRequest(stream: object): boolean {
  return 'httpVersion' in stream && 'method' in stream && typeof stream.method === 'string';
}
