import { format, parseCount, runProgram } from '../program.js';
import { seededRandom } from '../random.js';
import { randomCustomers, simulate } from './simulate.js';

const gap = 4;
const service = 3;

await runProgram('counter [customers]', ([customers = '300000']) => {
  const count = parseCount('The number of customers', customers);
  console.log(
    `${format(count)} customers, on average ${gap} minutes apart and ${service} to serve`,
  );
  console.log('\nMean patience   Gave up   Mean wait');

  for (const patience of [5, 15, 60, Infinity]) {
    const crowd = randomCustomers(count, { gap, service, patience }, seededRandom(2024));
    const { gaveUp, meanWait } = simulate(crowd);
    const label = patience === Infinity ? 'endless' : `${patience} min`;
    const share = ((100 * gaveUp) / count).toFixed(1);
    console.log(`${label.padStart(13)}${share.padStart(9)}%${meanWait.toFixed(2).padStart(8)} min`);
  }

  const load = service / gap;
  const expected = (service * load) / (1 - load);
  console.log(`\nWhen nobody gives up, the M/M/1 formula gives ${expected.toFixed(2)} min.`);
});
