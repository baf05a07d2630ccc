import { cities, type City } from '../src/cities/globe.js';
import { countryLists, mergeLists, mostPopulous, shortestRoute } from '../src/cities/questions.js';
import { launch } from './launch.js';

const { abs, asin, cos, sin, sqrt, PI } = Math;
const byPopulation = [...cities].sort((a, b) => b.population - a.population);

function named(name: string): City {
  const city = byPopulation.find((city) => city.name === name);
  if (!city) throw new Error(`No ${name} in the data.`);
  return city;
}

function haversine(a: City, b: City): number {
  const half = (degrees: number) => sin((degrees * PI) / 360) ** 2;
  const shrink = cos((a.latitude * PI) / 180) * cos((b.latitude * PI) / 180);
  return (
    2 * 6371 * asin(sqrt(half(a.latitude - b.latitude) + shrink * half(a.longitude - b.longitude)))
  );
}

/** Dijkstra's method with no heap and no grid: it scans all that is left, at every step. */
function plainShortest(places: City[], from: City, to: City, maxHop: number): number {
  const left = places.map((city) => {
    const km = city === from ? 0 : Infinity;
    return { city, km, latitude: city.latitude };
  });
  for (;;) {
    const nearest = left.reduce((best, place) => (place.km < best.km ? place : best));
    if (nearest.city === to || nearest.km === Infinity) return nearest.km;
    left.splice(left.indexOf(nearest), 1);
    for (const place of left) {
      if (abs(place.latitude - nearest.latitude) * 111 > maxHop) continue;
      const hop = haversine(nearest.city, place.city);
      if (hop <= maxHop && nearest.km + hop < place.km) place.km = nearest.km + hop;
    }
  }
}

test('the ten most populous cities are the first ten of a sort', () => {
  expect(cities).toHaveLength(135_233);
  expect(mostPopulous(cities, 10)).toEqual(byPopulation.slice(0, 10));
});

test('no route from Cape Town to Shanghai is shorter than the one found', () => {
  const [from, to] = [named('Cape Town'), named('Shanghai')];
  const stops = shortestRoute(cities, from, to, 250) ?? [];
  const route = stops.map((stop) => stop.city);
  expect([route[0], route.at(-1)]).toEqual([from, to]);
  const hops = route.slice(1).map((city, i) => haversine(route[i] ?? from, city));
  expect(Math.max(...hops)).toBeLessThanOrEqual(250);
  const length = hops.reduce((sum, hop) => sum + hop);
  expect(stops.at(-1)?.km).toBeCloseTo(length, 3);

  // No place can be on a shorter route if even flying by way of it is longer.
  const candidates = cities.filter((via) => haversine(from, via) + haversine(via, to) <= length);
  expect(plainShortest(candidates, from, to, 250)).toBeCloseTo(length, 3);
});

test('there is no route over an ocean', () => {
  expect(shortestRoute(cities, named('Auckland'), named('Sydney'), 250)).toBeUndefined();
});

test('the merged lists equal a stable sort of them all', () => {
  const lists = countryLists(cities);
  expect(lists).toHaveLength(new Set(cities.map((city) => city.country)).size);
  const sorted = lists.flat().sort((a, b) => b.latitude - a.latitude);
  const merged = mergeLists(lists);
  expect(merged).toHaveLength(cities.length);
  expect(merged.findIndex((city, i) => city !== sorted[i])).toBe(-1);
});

test('the program prints each answer with its timing, and credits the data', () => {
  const { status, stdout } = launch('cities');
  expect(status).toBe(0);
  expect(stdout).toMatch(/GeoNames.*CC BY 4\.0/);
  expect(stdout.match(/^\w+(?=:.* ms$)/gm)).toEqual(['Heap', 'PriorityQueue', 'MergeIterator']);
  for (const { name } of byPopulation.slice(0, 10)) expect(stdout).toContain(name);
  expect(stdout).toMatch(/Cape Town +South Africa +0 km\n[^]*Shanghai +China +[\d,]+ km/);
});
