/** One timed piece of work. It returns a checksum, on which every contestant must agree. */
export type Trial = () => number | Promise<number>;

/** What one process measured. */
export interface Sample {
  ms: number;
  checksum: number | string;
  peakBytes?: number;
}

/** A row of the table: heapwise against the fastest of some peers. */
export interface Match {
  against: string;
  peers: string[];
  /** The ratio that we hold ourselves to, and the one that we work towards. */
  floor?: number;
  aim?: number;
}

interface Described {
  id: string;
  group: 'heaps' | 'queues' | 'merges' | 'sorts';
  title: string;
  /** What a time is divided by. */
  items: number;
  matches: Match[];
}

/** Work that is timed inside a worker process, once it is warm. Preparing it is not timed. */
export interface WarmWorkload extends Described {
  prepare(contestant: string): Trial;
}

/** Work that is timed from outside, as a whole command. */
export interface CommandWorkload extends Described {
  run(contestant: string): Promise<Sample>;
}

export type Workload = WarmWorkload | CommandWorkload;

export const OURS = 'heapwise';

export function pick<T>(choices: Record<string, T>, name: string): T {
  const choice = choices[name];
  if (choice === undefined) throw new Error(`Nothing is called ${name}.`);
  return choice;
}
