/** Somewhere to write text. Every use ends in `commit`, or else in `abandon`. */
export interface Output {
  /** Settles once there is room for more, which is the back-pressure. */
  write(text: string): Promise<void>;
  commit(): Promise<void>;
  abandon(): Promise<void>;
}

/**
 * Takes a failure that is reported in another way, or that changes nothing. It must not be the one
 * that `shield` uses: a socket can be source and output at once, and only this listener is removed.
 */
export function ignore(): void {
  // Being there is its whole job.
}
