import { comparator, Heap, MergeIterator, PriorityQueue } from 'heapwise';
import { distance, Grid, groupBy, type City, type Point } from './globe.js';

/** Builds a heap in O(n) and pops only what is wanted, so the rest is never sorted. */
export function mostPopulous(cities: City[], count: number): City[] {
  const heap = new Heap(cities, { key: (city) => city.population, reverse: true });
  return Array.from({ length: Math.min(count, heap.size) }, () => heap.pop());
}

/** A city on a route, `km` from its start. */
export interface Stop extends Point {
  city: City;
  km: number;
  previous: Stop | undefined;
}

/** The shortest route with no hop longer than `maxHop` km, if there is one, by A* search. */
export function shortestRoute(
  cities: City[],
  from: City,
  to: City,
  maxHop: number,
): Stop[] | undefined {
  const stops = cities.map((city): Stop => {
    const { x, y, z } = city;
    return { x, y, z, city, km: city === from ? 0 : Infinity, previous: undefined };
  });
  const unsettled = new Grid(stops, maxHop);
  const queue = new PriorityQueue<Stop>();
  for (const stop of stops) if (stop.city === from) queue.push(stop);

  for (const stop of queue.drain()) {
    if (stop.city === to) return retrace(stop);
    unsettled.delete(stop);
    unsettled.forEachNear(stop, (next) => {
      const km = stop.km + distance(stop, next);
      // Decrease-key: this queues it, or moves it up if the way through `stop` is shorter.
      if (!queue.improve(next, km + distance(next, to))) return;
      next.km = km;
      next.previous = stop;
    });
  }
  return undefined;
}

function retrace(last: Stop): Stop[] {
  const route: Stop[] = [];
  for (let stop: Stop | undefined = last; stop; stop = stop.previous) route.push(stop);
  return route.reverse();
}

const northToSouth = { key: (city: City) => city.latitude, reverse: true };

/** One list for each country, from north to south. */
export function countryLists(cities: City[]): City[][] {
  const countries = groupBy(cities, (city) => city.country);
  return [...countries.values()].map((list) => list.sort(comparator(northToSouth)));
}

export function mergeLists(lists: City[][]): City[] {
  return new MergeIterator(lists, northToSouth).toArray();
}
