import type { FileHandle } from 'node:fs/promises';
import { finished, type Writable } from 'node:stream';
import { expected } from '../../order/src/index.js';
import { has } from '../../streams/src/index.js';
import { hasCode } from './file-error.js';
import { ignore, type Output } from './output.js';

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
  readonly #onFailure: (error: Error) => void;
  readonly #stopWatching: () => void;
  #drainEmitter: NodeJS.EventEmitter | undefined;
  #failure: Error | undefined;
  #isFull = false;
  #callbacksDue = 0;
  #wake = ignore;

  /** `onFailure` hears at once if the stream fails or closes, even while nothing is written. */
  constructor(stream: Stream, onFailure: (error: Error) => void) {
    this.#stream = stream;
    this.#onFailure = onFailure;
    this.#stopWatching = finished(stream, { readable: false }, (error) => {
      this.#fail(!error || hasCode(error, 'ERR_STREAM_PREMATURE_CLOSE') ? closedEarly() : error);
    });
  }

  async write(text: string): Promise<void> {
    const stream = this.#stream;
    if (this.#failure) throw this.#failure;
    // Node would destroy an ended stream for this write, and drop what it has yet to flush.
    if (stream.writableEnded) throw alreadyEnded();
    if (stream.destroyed) throw stream.errored ?? closedEarly();

    this.#callbacksDue++;
    const hasRoom: unknown = stream.write(text, 'utf8', this.#onWritten);
    this.#isFull = hasRoom === false;
    // Express's compression() puts this listener on its own stream, and returns that one.
    if (this.#isFull) this.#drainEmitter ??= stream.on('drain', this.#onDrain);
    await this.#waitWhile(() => this.#isFull);
  }

  async commit(): Promise<void> {
    const stream = this.#stream;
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
    while (!this.#failure && condition()) {
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
    if (this.#failure) throw this.#failure;
  }

  #fail(error: Error): void {
    this.#failure ??= error;
    this.#onFailure(this.#failure);
    this.#wake();
  }

  readonly #onWritten = (error?: Error | null): void => {
    this.#callbacksDue--;
    if (error) this.#fail(error);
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

/** Throws unless `output` is a writable stream of Node's sort. */
export function checkStream(output: unknown): NodeJS.WritableStream {
  if (has<NodeJS.WritableStream>(output, 'write', 'end', 'on')) return output;

  let cure = 'Pass the output first, then the lines.';
  if (has<FileHandle>(output, 'createWriteStream'))
    cure = 'For a FileHandle, pass its createWriteStream().';
  if (has<WritableStream>(output, 'getWriter'))
    cure = 'For a web stream, pass Writable.fromWeb(stream).';
  throw expected('a path or a writable stream', output, cure);
}

/**
 * Whether a write's callback can be waited for. streamx's `write` has no parameter for one. Nor has
 * that of Express's compression(), and other middleware may wrap it in a `write` that has.
 */
function callsBack(stream: Stream): boolean {
  const isWrappedResponse = 'setHeader' in stream && Object.hasOwn(stream, 'write');
  return !isWrappedResponse && ![1, 2].includes(stream.write.length);
}

function closedEarly(): Error {
  const error = new Error('The output stream closed before the last line.');
  return Object.assign(error, { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

function alreadyEnded(): Error {
  const error = new Error('Cannot write after end(). Await writeLines before you end its output.');
  return Object.assign(error, { code: 'ERR_STREAM_WRITE_AFTER_END' });
}
