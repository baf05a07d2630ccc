import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Entrant, Sample, WarmWorkload } from './workload.js';

/** One library at work on one workload, in a process of its own that idles between turns. */
export class Contestant {
  readonly name: string;
  /** Settles once the input is prepared. */
  readonly ready: Promise<unknown>;
  readonly #process;
  readonly #exit: Promise<unknown>;

  constructor(name: string, workload: WarmWorkload, { library, ...node }: Entrant) {
    this.name = name;
    this.#process = fork(new URL('worker.js', import.meta.url), [workload.id, library], node);
    this.#exit = once(this.#process, 'exit');
    this.ready = this.#answer();
  }

  /** Repeats the work for `ms` milliseconds, or once if it takes longer, and gives the median. */
  turn(ms: number): Promise<Sample> {
    this.#process.send(ms);
    return this.#answer() as Promise<Sample>;
  }

  async stop(): Promise<void> {
    this.#process.kill();
    await this.#exit;
  }

  async #answer(): Promise<unknown> {
    const failure = this.#exit.then(() => Promise.reject(new Error(`${this.name} failed.`)));
    const messages: unknown[] = await Promise.race([once(this.#process, 'message'), failure]);
    return messages[0];
  }
}
