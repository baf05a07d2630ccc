// Times one contestant on one workload, and prints the sample as JSON.
import { Bench } from 'tinybench';
import type { Sample, WarmWorkload } from './workload.js';
import { workloads } from './workloads/index.js';

const [id, contestant] = process.argv.slice(2) as [string, string];
const trial = (workloads.find((workload) => workload.id === id) as WarmWorkload).prepare(
  contestant,
);

const checksums = new Set<number>();
const bench = new Bench({
  warmupTime: 450,
  warmupIterations: 1,
  time: 300,
  iterations: 2,
  throws: true,
});
bench.add(contestant, async () => checksums.add(await trial()));
const [task] = await bench.run();

const [checksum] = checksums;
const ms = task?.result?.latency.p50;
if (ms === undefined || checksum === undefined || checksums.size > 1) {
  throw new Error(`${contestant} gave ${checksums.size} different results on ${id}.`);
}
console.log(JSON.stringify({ ms, checksum } satisfies Sample));
