/** An open async source, with the way to release the real thing behind it. */
export interface Channel<T> {
  next(): PromiseLike<{ done?: boolean | undefined; value?: T | undefined }>;
  /** Never waits for a source that may be stalled, as it may be if `reading`. */
  close(reading: boolean): unknown;
}

/** Hears of a failure at once, even if no read is in flight to be rejected. */
export type OnError = (error: unknown) => void;

/** The method by which a source of ours gives a channel of batches. */
export const OPEN_BATCHES: unique symbol = Symbol('open batches');

export interface OpensBatches<T> {
  [OPEN_BATCHES](onError: OnError): Channel<readonly T[]>;
}

// Streams are known by their shapes, since this folder may import nothing from Node or the web.

interface Emitter {
  on(event: string, listener: OnError): unknown;
}

interface NodeStream extends Emitter {
  destroy(): unknown;
}

interface Closable {
  close(): unknown;
}

interface ReadlineInterface extends Emitter, Closable {
  closed?: boolean;
  input?: Partial<Emitter> & { destroyed?: boolean; readableEnded?: boolean };
}

interface WebStream<T> {
  getReader(): {
    read: Channel<T>['next'];
    cancel(): Promise<void>;
    releaseLock(): void;
    closed: Promise<void>;
  };
}

export function ignore(): void {
  // The outcome of a close that nobody can wait for.
}

/** Keeps the failures of a source that nobody reads yet, or ever, from crashing the process. */
export function shield(source: unknown): void {
  if (has<Emitter>(source, 'on')) source.on('error', ignore);
  if (!Array.isArray(source)) return;
  for (const item of source as (Promise<unknown> | null)[]) {
    // The tag admits promises of any realm, but no lazy query that `then` would set off.
    if (item?.[Symbol.toStringTag] === 'Promise') item.catch(ignore);
  }
}

export function openChannel<T>(source: AsyncIterable<T>, onError: OnError): Channel<T> {
  if (has<WebStream<T>>(source, 'getReader')) return openWebStream(source, onError);
  if (has<NodeStream>(source, 'on', 'destroy')) {
    // The listener stays for good: a stream may still fail after it is destroyed.
    source.on('error', onError);
    return openIterator(source, () => source.destroy());
  }
  if (has<ReadlineInterface>(source, 'on', 'close')) return openInterface(source, onError);
  return openIterator(source);
}

export function has<Shape>(value: unknown, ...methods: (keyof Shape)[]): value is Shape {
  return methods.every((name) => typeof (value as Shape | undefined)?.[name] === 'function');
}

function openIterator<T>(source: AsyncIterable<T>, release?: () => unknown): Channel<T> {
  const iterator = source[Symbol.asyncIterator]();
  let started = false;

  async function close(): Promise<void> {
    // A generator that never started skips its `finally`, where a cursor would close itself.
    const skipsCleanup =
      !started && Symbol.toStringTag in iterator && (iterator as object) !== source;
    const released = release
      ? release()
      : skipsCleanup && has<Closable>(source, 'close') && source.close();
    await Promise.all([released, iterator.return?.()]);
  }

  return {
    next() {
      started = true;
      return iterator.next();
    },
    close: (reading) => (reading ? void close().catch(ignore) : close()),
  };
}

function openInterface<T>(
  source: AsyncIterable<T> & ReadlineInterface,
  onError: OnError,
): Channel<T> {
  const { input } = source;
  if (input && [source.closed, input.destroyed, input.readableEnded].includes(true)) {
    // Its iterator would wait for ever.
    throw new TypeError(
      'This readline interface, or its input, is closed already. Create both just before use.',
    );
  }
  source.on('error', onError);
  // Once closed, an interface stops listening to its input, whose errors would then be uncaught.
  input?.on?.('error', onError);
  input?.on?.('close', () => {
    if (!source.closed) onError(new Error("A readline interface's input closed before its end."));
  });
  return openIterator(source, () => source.close());
}

function openWebStream<T>(source: WebStream<T>, onError: OnError): Channel<T> {
  const reader = source.getReader();
  reader.closed.then(undefined, onError);
  return {
    async next() {
      const step = await reader.read();
      if (step.done) reader.releaseLock();
      return step;
    },
    close() {
      // Not awaited: for one branch of a tee, it settles only when the other is cancelled too.
      reader.cancel().catch(ignore);
      reader.releaseLock();
    },
  };
}
