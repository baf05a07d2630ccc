import { nlargest } from 'heapwise';
import { format, parseCount, runProgram, UsageError } from '../program.js';
import { cities, distance, type City } from './globe.js';
import { countryLists, mergeLists, mostPopulous, shortestRoute, type Stop } from './questions.js';

const countryNames = new Intl.DisplayNames('en', { type: 'region' });

/** The most populous place called `query`, which may end in a country code: `Paris,US`. */
function findCity(query: string): City {
  const wanted = query.toLowerCase().replace(/, (?=..$)/, ',');
  const matches = cities.filter(({ name, country }) =>
    [name, `${name},${country}`].some((label) => label.toLowerCase() === wanted),
  );
  const [city] = mostPopulous(matches, 1);
  if (city) return city;
  throw new UsageError(`No place is called '${query}'. Spell it with its accents: 'São Paulo'.`);
}

function timed<T>(title: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  console.log(`\n${title.padEnd(69)}${format(performance.now() - start).padStart(5)} ms`);
  return result;
}

function show({ name, country }: City, figure: string): void {
  const place = `${name.padEnd(29)} ${(countryNames.of(country) ?? country).padEnd(34)}`;
  console.log(`  ${place}${figure.padStart(11)}`);
}

/** The two ends of a route, and the largest place in each eighth of the way between. */
function landmarks(route: Stop[]): Stop[] {
  const between = route.slice(1, -1);
  const eighth = (i: number): Stop[] =>
    between.slice((i * between.length) / 8, ((i + 1) * between.length) / 8);
  const largest = Array.from({ length: 8 }, (_, i) =>
    nlargest(1, eighth(i), (stop) => stop.city.population),
  );
  return [...route.slice(0, 1), ...largest.flat(), ...route.slice(1).slice(-1)];
}

function showLatitude(city: City): void {
  show(city, `${Math.abs(city.latitude).toFixed(2)}° ${city.latitude < 0 ? 'S' : 'N'}`);
}

await runProgram('cities [from] [to] [longest hop in km]', (args) => {
  const [origin = 'Cape Town', destination = 'Shanghai', hop = '250'] = args;
  const [from, to] = [findCity(origin), findCity(destination)];
  const maxHop = parseCount('The longest hop', hop);
  console.log(`${format(cities.length)} places from GeoNames (geonames.org), CC BY 4.0`);

  const largest = timed('Heap: the ten most populous cities', () => mostPopulous(cities, 10));
  for (const city of largest) show(city, format(city.population));

  const route = timed(
    `PriorityQueue: ${from.name} to ${to.name}, in hops of at most ${format(maxHop)} km`,
    () => shortestRoute(cities, from, to, maxHop),
  );
  if (route) {
    for (const stop of landmarks(route)) show(stop.city, `${format(stop.km)} km`);
    const direct = format(distance(from, to));
    console.log(`  The shortest route takes ${route.length - 1} hops. A flight is ${direct} km.`);
  } else {
    console.log('  There is no such route. Allow a longer hop, as the third argument.');
  }

  const lists = countryLists(cities);
  const merged = timed(
    `MergeIterator: the lists of ${lists.length} countries as one, north to south`,
    () => mergeLists(lists),
  );
  merged.slice(0, 3).forEach(showLatitude);
  console.log(`  ... ${format(merged.length - 6)} more ...`);
  merged.slice(-3).forEach(showLatitude);
});
