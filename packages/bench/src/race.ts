import { Contestant } from './contestant.js';
import { median } from './median.js';
import {
  OURS,
  type Entrant,
  type Match,
  type Sample,
  type WarmWorkload,
  type Workload,
} from './workload.js';

/** The outcome of a match. */
export interface Result {
  /** The fastest of the match's peers. */
  peer: string;
  ourMs: number;
  peerMs: number;
  /** For each round, the peer's time over ours, so above 1 we are faster. */
  ratios: number[];
  ourPeakBytes: number;
}

// These keep a row to a few seconds. docs/performance.md quotes TIMED_MS.
const WARM_UP_MS = 250;
const TIMED_MS = 150;
/** A shared machine changes speed every 50 ms or so, and turns must be shorter to cancel that. */
const TURN_MS = 5;
/** Work this long is warm after one go. */
const LONG_MS = 400;

/** Says how to run the contestant of a name. */
export type Enter = (name: string) => Entrant;

/** The samples of one round, by contestant. */
type Round = Map<string, Sample[]>;

const timeIn = (round: Round, name: string): number =>
  median((round.get(name) ?? []).map(({ ms }) => ms));

/** Each of the peer's turns is set against the one of ours next to it. */
function ratioIn(round: Round, peer: string): number {
  const ours = round.get(OURS) ?? [];
  return median((round.get(peer) ?? []).map(({ ms }, turn) => ms / (ours[turn] as Sample).ms));
}

/** The peers within `margin` times the fastest, fastest first. Only the fastest counts in the end. */
function leaders(peers: string[], timeOf: (name: string) => number, margin: number): string[] {
  const best = Math.min(...peers.map(timeOf));
  return peers
    .filter((name) => timeOf(name) <= margin * best)
    .sort((a, b) => timeOf(a) - timeOf(b));
}

/** Fresh processes warm up, and then take short turns, so that a slow spell hits all alike. */
async function warmRound(workload: WarmWorkload, field: string[][], enter: Enter): Promise<Round> {
  const all = [OURS, ...field.flat()].map((name) => new Contestant(name, workload, enter(name)));
  try {
    await Promise.all(all.map(({ ready }) => ready));
    const warmUp: Round = new Map();
    for (const one of all) {
      const cold = await one.turn(0);
      warmUp.set(one.name, [cold.ms > LONG_MS ? cold : await one.turn(WARM_UP_MS)]);
    }
    checkAgreement([warmUp]);

    const timeOf = (name: string): number => timeIn(warmUp, name);
    const names = [OURS, ...field.flatMap((peers) => leaders(peers, timeOf, 2))];
    const running = all.filter(({ name }) => names.includes(name));
    const round: Round = new Map(names.map((name) => [name, []]));
    const end = performance.now() + TIMED_MS * running.length;
    while (performance.now() < end) {
      for (const one of running.reverse()) round.get(one.name)?.push(await one.turn(TURN_MS));
    }
    return round;
  } finally {
    await Promise.all(all.map((one) => one.stop()));
  }
}

async function playRound(workload: Workload, field: string[][], enter: Enter): Promise<Round> {
  if ('prepare' in workload) return warmRound(workload, field, enter);
  const round: Round = new Map();
  for (const name of [OURS, ...field.flat()]) round.set(name, [await workload.run(enter(name))]);
  return round;
}

function checkAgreement(rounds: Round[]): void {
  const expected = rounds[0]?.get(OURS)?.[0]?.checksum;
  for (const [name, samples] of rounds.flatMap((round) => [...round])) {
    const odd = samples.find(({ checksum }) => checksum !== expected);
    if (odd) throw new Error(`${name} gave ${odd.checksum}, and ${OURS} ${String(expected)}.`);
  }
}

/** Gives a result for each of the workload's matches. */
export async function race(workload: Workload, enter: Enter, maxRounds: number): Promise<Result[]> {
  const rounds: Round[] = [];
  const roundsOf = (name: string): Round[] => rounds.filter((round) => round.has(name));
  const timeOf = (name: string): number =>
    median(roundsOf(name).map((round) => timeIn(round, name)));

  function stillIn({ peers }: Match): string[] {
    if (rounds.length === 0) return peers;
    const most = Math.max(...peers.map((name) => roundsOf(name).length));
    const survivors = peers.filter((name) => roundsOf(name).length === most);
    return leaders(survivors, timeOf, rounds.length === 1 ? 1.3 : 1.1);
  }

  while (rounds.length < maxRounds) {
    const field = workload.matches.filter((match) => rounds.length < (match.rounds ?? Infinity));
    if (field.length === 0) break;
    rounds.push(await playRound(workload, field.map(stillIn), enter));
    checkAgreement(rounds);
  }

  const ours = rounds.flatMap((round) => round.get(OURS) ?? []);
  return workload.matches.map((match) => {
    const peer = stillIn(match)[0] as string;
    return {
      peer,
      ourMs: timeOf(OURS),
      peerMs: timeOf(peer),
      ratios: roundsOf(peer).map((round) => ratioIn(round, peer)),
      ourPeakBytes: Math.max(...ours.map(({ peakBytes }) => peakBytes ?? 0)),
    };
  });
}
