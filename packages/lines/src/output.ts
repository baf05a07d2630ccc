/** Somewhere to write text. Every use ends in `commit`, or else in `abandon`. */
export interface Output {
  /** Settles once there is room for more, which is the back-pressure. */
  write(text: string): Promise<void>;
  commit(): Promise<void>;
  abandon(): Promise<void>;
}

/** Takes a failure that is reported in another way, or that changes nothing. */
export function ignore(): void {
  // Being there is its whole job.
}
