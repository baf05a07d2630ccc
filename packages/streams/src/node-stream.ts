import { DONE, type OnError } from './reader.js';
import { has, type Emitter } from './shapes.js';
import { ignore } from './shield.js';

/** A readable stream of Node's, or of a library that follows it, such as streamx or Minipass. */
export interface NodeStream extends Emitter {
  destroy(): unknown;
  prependListener?: Emitter['on'];
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<never>;
  destroyed?: boolean;
  writable?: boolean;
  /** `null` until something starts or pauses the flow. Only Node's streams and their copies have it. */
  readableFlowing?: boolean | null;
  /** Only Minipass has it. */
  emittedEnd?: boolean;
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
  const iterator = iterate(stream);
  let latest: Promise<IteratorResult<T>> | undefined;
  let readAhead: typeof latest;

  function read(): Promise<IteratorResult<T>> {
    // Minipass drops its buffer when destroyed, and its iterator then hangs or reports the end.
    if (stream.destroyed && stream.emittedEnd === false) {
      return Promise.reject(new Error('A stream was destroyed before its end.'));
    }
    return (latest = iterator.next());
  }

  if (stream.readableFlowing === undefined) keepPaused(stream);
  // Any other iterator may need the stream to flow.
  else if (isNodesOwn(iterator)) holdData(stream);
  // A server drops the rest of a request that it has answered, unless this says it is being read.
  if (isServerRequest(stream)) Reflect.set(stream, '_consuming', true);

  stream.on('error', onError);
  stream.on('close', () => {
    // Only the iterator knows whether that was too soon, and it tells only a reader.
    readAhead ??= Promise.resolve(latest).then((step) => (step?.done ? step : read()));
    readAhead.catch(onError);
  });

  return {
    next() {
      const step = readAhead ?? read();
      readAhead = undefined;
      return step;
    },
    return() {
      // As `for await` does: destroying a request would take the response's socket with it.
      if (isServerRequest(stream) && !stream.destroyed) Reflect.set(stream, 'socket', null);
      stream.destroy();
      // Not awaited: streamx waits for a 'close' that a quiet stream never emits.
      Promise.resolve(iterator.return?.()).catch(ignore);
      return Promise.resolve(DONE);
    },
  };
}

/** At the end of the data, Node's usual iterator destroys a socket that has yet to answer. */
function iterate<T>(stream: AsyncIterable<T> & NodeStream): AsyncIterator<T> {
  const usual = stream[Symbol.asyncIterator]();
  if (!stream.writable || !isNodesOwn(usual)) return usual;
  return stream.iterator?.({ destroyOnReturn: false }) ?? usual;
}

function isNodesOwn(iterator: object): boolean {
  return 'stream' in iterator;
}

/**
 * Keeps the data in one of Node's streams until its iterator starts. A 'readable' listener does
 * that whoever resumes it: a pipe, a 'data' listener, or Node when a child process exits. But it
 * also makes the stream fill its buffer, so one at rest gets it only when it is about to flow.
 */
function holdData(stream: NodeStream): void {
  let held = false;
  function hold(): void {
    if (held) return;
    held = true;
    stream.on('readable', ignore);
  }
  if (stream.readableFlowing !== null) hold();
  stream.on('resume', hold);
  // A stream that ends just as it is resumed empties itself at once. Unlike `on`, this only listens.
  stream.prependListener?.('readable', hold);
  onDataListener(stream, hold);
}

/** Other libraries' streams flow past their own iterators, unless they are paused. */
function keepPaused(stream: NodeStream): void {
  if (!has<Pausable>(stream, 'read', 'pause')) return;
  stream.pause();
  onDataListener(stream, () => stream.pause());
}

function onDataListener(stream: Emitter, listener: () => void): void {
  stream.on('newListener', (event) => {
    if (event === 'data') listener();
  });
}

/** A client's response is of the same class, but has no method. */
function isServerRequest(stream: object): boolean {
  return 'httpVersion' in stream && typeof (stream as { method?: unknown }).method === 'string';
}
