import { finished, type Writable } from 'node:stream';
import { hasCode } from './file-error.js';
import { closedEarly, ignore, type Output, type Stop } from './output.js';

/** Every library's streams have the methods. The properties are Node's, and may be missing. */
type Stream = NodeJS.WritableStream &
  Partial<Pick<Writable, 'destroyed' | 'errored' | 'writableEnded' | 'writableLength'>> & {
    /** A file stream or a socket is pending until it is open, and may yet fail to open. */
    pending?: unknown;
  };

/**
 * Writes to a stream and leaves it open. As in Node's `pipeline`, back-pressure is `write` giving
 * `false` and then a `'drain'` event, since not every stream calls a write's callback.
 */
export class StreamOutput implements Output {
  readonly #stream: Stream;
  readonly #stop: Stop;
  readonly #stopWatching: () => void;
  #drainEmitter: NodeJS.EventEmitter | undefined;
  #isFull = false;
  #callbacksDue = 0;
  #wake = ignore;

  constructor(stream: Stream, stop: Stop) {
    this.#stream = stream;
    this.#stop = stop;
    guardOutput(stream);
    stop.signal.addEventListener('abort', () => this.#wake());
    this.#stopWatching = finished(stream, { readable: false }, (error) => {
      stop.abort(!error || hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE') ? closedEarly() : error);
    });
  }

  async write(data: string | Buffer): Promise<void> {
    const stream = this.#stream;
    this.#stop.signal.throwIfAborted();
    // Node would destroy an ended stream for this write, and drop what it has yet to flush.
    if (stream.writableEnded) throw alreadyEnded();
    if (stream.destroyed) throw stream.errored ?? closedEarly();

    this.#callbacksDue++;
    const hasRoom: unknown = stream.write(data as string, 'utf8', this.#onWritten);
    this.#isFull = hasRoom === false;
    // Express's compression() puts this listener on its own stream, and returns that one.
    if (this.#isFull) this.#drainEmitter ??= stream.on('drain', this.#onDrain);
    await this.#waitWhile(() => this.#isFull);
  }

  async commit(): Promise<void> {
    const stream = this.#stream;
    this.#stop.signal.throwIfAborted();
    if (callsBack(stream)) {
      // With no lines, no write has waited for it to open.
      if (stream.pending === true && this.#callbacksDue === 0) await this.write('');
      const isBusy = (): boolean => stream.pending === true || Boolean(stream.writableLength);
      await this.#waitWhile(() => this.#callbacksDue > 0 && isBusy());
      // Only now is it sure that no write of ours can still fail.
      stream.removeListener('error', ignore);
    }
    this.#stopListening();
  }

  abandon(): Promise<void> {
    guardOutput(this.#stream);
    this.#stopListening();
    return Promise.resolve();
  }

  #stopListening(): void {
    this.#stopWatching();
    this.#drainEmitter?.removeListener('drain', this.#onDrain);
  }

  async #waitWhile(condition: () => boolean): Promise<void> {
    const { signal } = this.#stop;
    while (!signal.aborted && condition()) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    signal.throwIfAborted();
  }

  readonly #onWritten = (error?: Error | null): void => {
    this.#callbacksDue--;
    if (error) this.#stop.abort(error);
    this.#wake();
  };

  readonly #onDrain = (): void => {
    this.#isFull = false;
    this.#wake();
  };
}

/** Keeps the errors of `output`, if it is a stream, from being uncaught. */
export function guardOutput(output: unknown): void {
  const stream = output as Partial<Stream> | null | undefined;
  // However often a stream is passed, it gets one listener.
  stream?.removeListener?.('error', ignore);
  stream?.on?.('error', ignore);
}

/**
 * Whether a write's callback can be waited for. streamx's `write` has no parameter for one. Nor has
 * that of Express's compression(), and other middleware may wrap it in a `write` that has.
 */
function callsBack(stream: Stream): boolean {
  const isWrappedResponse = 'setHeader' in stream && Object.hasOwn(stream, 'write');
  return !isWrappedResponse && ![1, 2].includes(stream.write.length);
}

function alreadyEnded(): Error {
  const error = new Error('Cannot write after end(). Await writeLines before you end its output.');
  return Object.assign(error, { code: 'ERR_STREAM_WRITE_AFTER_END' });
}
