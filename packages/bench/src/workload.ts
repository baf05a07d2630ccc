/** One timed piece of work. It returns a checksum, on which every contestant must agree. */
export type Trial = () => number | Promise<number>;

/** A trial whose setting up and checking cost too much to be timed with it. */
export interface StagedTrial<Answer = unknown> {
  setUp?(): void;
  run(): Answer | Promise<Answer>;
  checksum(answer: Answer): number;
}

/** What one turn of one contestant measured. */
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
  /** The most rounds to give these peers, if they take too long for all of them. */
  rounds?: number;
}

/** A library, and the Node to run it on. */
export interface Entrant {
  library: string;
  execPath: string;
  execArgv: string[];
}

/** A section of the performance page. */
export type Group = 'libraries' | 'sizes' | 'keys' | 'uses' | 'queues' | 'merges' | 'sorts';

interface Described {
  id: string;
  group: Group;
  title: string;
  /** What a time is divided by. */
  items: number;
  matches: Match[];
  /** Too slow for a whole run, so it runs only when a filter picks it. */
  onRequest?: boolean;
}

/** Work that is timed inside a worker process, once it is warm. Preparing it is not timed. */
export interface WarmWorkload extends Described {
  prepare(library: string): Trial | StagedTrial | Promise<StagedTrial>;
}

/** Work that is timed from outside, as a whole command. */
export interface CommandWorkload extends Described {
  run(entrant: Entrant): Promise<Sample>;
}

export type Workload = WarmWorkload | CommandWorkload;

export const OURS = 'heapwise';

/** A match against one peer. */
export function against(name: string, floor?: number, aim?: number): Match {
  return { against: name, peers: [name], floor, aim };
}

type MakeRow = (
  id: string,
  title: string,
  matches: Match[],
  prepare: WarmWorkload['prepare'],
  items?: number,
) => WarmWorkload;

/** Gives a maker of the rows of a group. Unless one says otherwise, it has `usualItems` items. */
export function rowMaker(prefix: string, group: Group, usualItems: number): MakeRow {
  return (id, title, matches, prepare, items = usualItems) => ({
    id: `${prefix}-${id}`,
    group,
    title,
    items,
    matches,
    prepare,
  });
}

export function pick<T>(choices: Record<string, T>, name: string): T {
  const choice = choices[name];
  if (choice === undefined) throw new Error(`Nothing is called ${name}.`);
  return choice;
}
