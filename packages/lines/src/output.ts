/** Somewhere to write bytes, or text as UTF-8. Every use ends in `commit`, or else in `abandon`. */
export interface Output {
  /** Settles once there is room for more, which is the back-pressure. */
  write(data: string | Buffer): Promise<void>;
  commit(): Promise<void>;
  abandon(): Promise<void>;
}

/**
 * Stops a call of `writeLines`, with the first reason that is given. An output aborts it if it fails
 * between writes. Once it is aborted, an output waits for no reader, and commits nothing.
 */
export type Stop = Pick<AbortController, 'signal' | 'abort'>;

export function closedEarly(): Error {
  const error = new Error('The output stream closed before the last line.');
  return Object.assign(error, { code: 'ERR_STREAM_PREMATURE_CLOSE' });
}

/**
 * Takes a failure that is reported in another way, or that changes nothing. It must not be the one
 * that `shield` uses: a socket can be source and output at once, and only this listener is removed.
 */
export function ignore(): void {
  // Being there is its whole job.
}
