import { closedEarly, type Output, type Stop } from './output.js';

/**
 * A web `WritableStream` of bytes, spelled out so that the types of the DOM, of Node and of Deno
 * all fit.
 *
 * @group Sort big files
 */
export interface WritableStreamLike {
  /** Locks the stream, and gives the means to write to it. */
  getWriter(): {
    /** Settles once the stream has dealt with the chunk. */
    write(chunk: Uint8Array): PromiseLike<void>;
    /** Unlocks the stream. */
    releaseLock(): void;
    /** Resolves if the stream closes, and rejects if it fails. */
    readonly closed: Promise<unknown>;
  };
}

const encoder = new TextEncoder();

/** Writes to a web stream, one chunk at a time, and leaves it open and unlocked. */
export class WebOutput implements Output {
  readonly #writer: ReturnType<WritableStreamLike['getWriter']>;
  readonly #stop: Stop;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(stream: WritableStreamLike, stop: Stop) {
    this.#writer = stream.getWriter();
    this.#stop = stop;
    this.#writer.closed.then(
      () => stop.abort(closedEarly()),
      (error: unknown) => stop.abort(error),
    );
    stop.signal.addEventListener('abort', () => this.#interrupt?.(stop.signal.reason));
  }

  write(data: string | Buffer): Promise<void> {
    return new Promise((resolve, reject) => {
      this.#stop.signal.throwIfAborted();
      this.#interrupt = reject;
      // A stream may transfer a chunk's memory, so none is shared.
      const bytes = typeof data === 'string' ? encoder.encode(data) : new Uint8Array(data);
      this.#writer.write(bytes).then(resolve, reject);
    });
  }

  commit(): Promise<void> {
    this.#stop.signal.throwIfAborted();
    return this.abandon();
  }

  abandon(): Promise<void> {
    this.#writer.releaseLock();
    return Promise.resolve();
  }
}
