import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { OURS, type Match, type Sample, type Workload } from './workload.js';

/** The outcome of a match. A ratio is the peer's time over ours, so above 1 we are faster. */
export interface Result {
  workload: Workload;
  match: Match;
  /** The fastest of the match's peers. */
  peer: string;
  ourNs: number;
  peerNs: number;
  /** The median of the rounds' ratios, and their range. */
  ratio: number;
  low: number;
  high: number;
  ourPeakBytes: number;
}

/** Runs one of this folder's programs in a process of its own, and parses what it prints. */
export function runProgram(file: string, ...args: string[]): unknown {
  const program = fileURLToPath(new URL(file, import.meta.url));
  return JSON.parse(execFileSync(process.execPath, [program, ...args], { encoding: 'utf8' }));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (
    ((sorted[sorted.length >> 1] as number) + (sorted[(sorted.length - 1) >> 1] as number)) / 2
  );
}

export async function race(
  workload: Workload,
  rounds: number,
  onStep: (step: string) => void,
): Promise<Result[]> {
  const samples = new Map<string, Sample[]>();
  const timesOf = (name: string): number[] => (samples.get(name) ?? []).map(({ ms }) => ms);
  const timeOf = (name: string): number => median(timesOf(name));
  const fastest = (names: string[]): string =>
    names.toSorted((a, b) => timeOf(a) - timeOf(b))[0] as string;

  // A whole command takes many seconds, which evens out much of the noise by itself.
  if ('run' in workload) rounds = Math.min(rounds, 3);
  let field = workload.matches.map(({ peers }) => peers);
  let checksum: Sample['checksum'] | undefined;
  for (let round = 1; round <= rounds; round++) {
    const names = [OURS, ...field.flat()];
    for (const name of round % 2 ? names : names.reverse()) {
      onStep(`round ${round} of ${rounds}: ${name}`);
      const sample =
        'run' in workload
          ? await workload.run(name)
          : (runProgram('worker.js', workload.id, name) as Sample);
      if (sample.checksum !== (checksum ??= sample.checksum)) {
        throw new Error(
          `${name} disagrees on ${workload.id}: ${sample.checksum}, not ${checksum}.`,
        );
      }
      samples.set(name, [...(samples.get(name) ?? []), sample]);
    }
    // Only the fastest peer counts, so one that is far behind need not run again.
    const margin = round === 1 ? 2 : 1.3;
    field = field.map((peers) =>
      peers.filter((name) => timeOf(name) <= margin * timeOf(fastest(peers))),
    );
  }

  return workload.matches.map((match, index) => {
    const peer = fastest(field[index] as string[]);
    const ratios = timesOf(peer).map((ms, round) => ms / (timesOf(OURS)[round] as number));
    return {
      workload,
      match,
      peer,
      ourNs: (timeOf(OURS) * 1e6) / workload.items,
      peerNs: (timeOf(peer) * 1e6) / workload.items,
      ratio: median(ratios),
      low: Math.min(...ratios),
      high: Math.max(...ratios),
      ourPeakBytes: Math.max(...(samples.get(OURS) ?? []).map(({ peakBytes }) => peakBytes ?? 0)),
    };
  });
}
