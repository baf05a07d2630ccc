// Prepares one contestant's trial. Each message is then a number of milliseconds to repeat it for,
// and is answered with a sample.
import { Bench } from 'tinybench';
import type { Sample, StagedTrial, WarmWorkload } from './workload.js';
import { workloads } from './workloads/index.js';

const [id, contestant] = process.argv.slice(2) as [string, string];
const workload = workloads.find((workload) => workload.id === id) as WarmWorkload;
const prepared = await workload.prepare(contestant);
const trial: StagedTrial =
  typeof prepared === 'function' ? { run: prepared, checksum: Number } : prepared;

async function repeatFor(time: number): Promise<Sample> {
  let answer: unknown;
  const bench = new Bench({ warmup: false, time, iterations: 1, throws: true });
  bench.add(contestant, async () => (answer = await trial.run()), {
    beforeEach: () => trial.setUp?.(),
  });
  const [task] = await bench.run();
  return { ms: task?.result?.latency.p50 ?? NaN, checksum: trial.checksum(answer) };
}

process.on('message', (time: number) => {
  void repeatFor(time).then((sample) => process.send?.(sample));
});
process.send?.('ready');
