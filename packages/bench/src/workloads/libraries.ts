// Libraries from npm, each as it is published and with its heap swapped for ours.
import type { Grid } from 'pathfinding';
import { cities, times } from '../inputs.js';
import { importPatched, requirePatched, type Patch } from '../patch.js';
import { against, OURS, rowMaker, type StagedTrial, type WarmWorkload } from '../workload.js';

type Point = [x: number, y: number];

const GEOKDBUSH: Patch = [
  [
    "import TinyQueue from 'tinyqueue';",
    "import { Heap } from 'heapwise'; const distOf = (node) => node.dist;",
  ],
  ['new TinyQueue([], compareDist)', 'new Heap([], distOf)'],
  ['q.pop()', 'q.tryPop()'],
];

const FLATBUSH: Patch = [
  ["import FlatQueue from 'flatqueue';", "import { PriorityQueue } from 'heapwise';"],
  ['new FlatQueue()', 'new PriorityQueue([], { distinct: false })'],
  [
    'while (q.length) {\n            const top = q.ids[0];',
    'while (q.size) { const top = q.peek();',
  ],
];

const PATHFINDING: Patch = [
  ["require('heap')", 'heapwise.Heap; var costOf = (node) => node.f'],
  ['function(nodeA, nodeB) {\n            return nodeA.f - nodeB.f;\n        }', '[], costOf'],
  ['openList.empty()', 'openList.isEmpty'],
  ['openList.updateItem(', 'openList.update('],
];

const QUERIES = 2000;
const ROUTES = 12;

const places = (): Point[] => cities().map(({ loc }) => loc.coordinates);

/** Asks for the ten nearest places to some of the places. */
function tenNearest(
  points: Point[],
  search: (from: Point) => number[],
  distance: (from: Point, to: Point) => number,
): StagedTrial<number[][]> {
  const step = Math.floor(points.length / QUERIES);
  const queries = times(QUERIES, (i) => points[i * step] as Point);
  return {
    run: () => queries.map(search),
    // Places that are equally far may come in either order, so the checksum is of distances.
    checksum: (answers) =>
      answers
        .flatMap((ids, i) => ids.map((id) => distance(queries[i] as Point, points[id] as Point)))
        .reduce((checksum, length, i) => (Math.imul(checksum, 31) + i + length * 1e6) | 0, 0),
  };
}

async function geokdbush(name: string): Promise<StagedTrial<number[][]>> {
  const { default: KDBush } = await import('kdbush');
  const original = await import('geokdbush');
  const { around, distance } =
    name === OURS ? ((await importPatched('geokdbush', GEOKDBUSH)) as typeof original) : original;
  const points = places();
  const index = new KDBush(points.length);
  for (const [x, y] of points) index.add(x, y);
  index.finish();
  return tenNearest(
    points,
    ([x, y]) => around(index, x, y, 10),
    (from, to) => distance(...from, ...to),
  );
}

async function flatbush(name: string): Promise<StagedTrial<number[][]>> {
  const original = await import('flatbush');
  const { default: Flatbush } =
    name === OURS ? ((await importPatched('flatbush', FLATBUSH)) as typeof original) : original;
  const points = places();
  const index = new Flatbush(points.length);
  for (const [x, y] of points) index.add(x, y, x, y);
  index.finish();
  return tenNearest(
    points,
    ([x, y]) => index.neighbors(x, y, 10),
    (from, to) => Math.hypot(from[0] - to[0], from[1] - to[1]),
  );
}

/** Europe in cells of a fifth of a degree. A cell can be crossed if it holds a town. */
function europe(): { blocked: number[][]; stops: Point[] } {
  const cellOf = ([x, y]: Point): Point => [Math.floor((x + 10) * 5), Math.floor((y - 36) * 5)];
  const blocked = times(100, () => times(200, () => 1));
  const all = cities();
  for (const [x, y] of all.map(({ loc }) => cellOf(loc.coordinates))) {
    const row = blocked[y];
    if (row?.[x]) row[x] = 0;
  }
  const stops = all
    .filter(({ country }) => ['DE', 'ES', 'FR', 'IT', 'PL', 'RO'].includes(country))
    .sort((a, b) => b.population - a.population)
    .slice(0, ROUTES + 1)
    .map(({ loc }) => cellOf(loc.coordinates));
  return { blocked, stops };
}

/** Ties may pick another path of the same cost, which has as many straight and diagonal steps. */
function pathChecksum(checksum: number, path: number[][]): number {
  if (path.length === 0) throw new Error('A route was not found.');
  const isDiagonal = ([x, y]: number[], i: number): boolean =>
    x !== path[i]?.[0] && y !== path[i]?.[1];
  const diagonals = path.slice(1).filter(isDiagonal).length;
  return (Math.imul(checksum, 31) + 1000 * diagonals + path.length) | 0;
}

async function pathfinding(name: string): Promise<StagedTrial<number[][][]>> {
  const { default: original } = await import('pathfinding');
  const AStarFinder =
    name === OURS
      ? (requirePatched(
          'pathfinding/src/finders/AStarFinder.js',
          PATHFINDING,
        ) as typeof original.AStarFinder)
      : original.AStarFinder;
  const finder = new AStarFinder({ diagonalMovement: original.DiagonalMovement.Always });
  const { blocked, stops } = europe();
  const map = new original.Grid(blocked);
  let grids: Grid[] = [];
  return {
    // A search spoils its grid. Copying is not timed, or it would hide the heap's share.
    setUp() {
      grids = times(ROUTES, () => map.clone());
    },
    run: () =>
      grids.map((grid, i) =>
        finder.findPath(...(stops[i] as Point), ...(stops[i + 1] as Point), grid),
      ),
    checksum: (paths) => paths.reduce(pathChecksum, 0),
  };
}

const row = rowMaker('library', 'libraries', QUERIES);

export const libraryWorkloads: WarmWorkload[] = [
  row('geokdbush', 'geokdbush, 10 nearest cities', [against('tinyqueue', 0.95)], geokdbush),
  row('flatbush', 'flatbush, 10 nearest cities', [against('flatqueue', 0.8)], flatbush),
  row(
    'pathfinding',
    'pathfinding, A* between cities',
    [against('the heap package', 0.95)],
    pathfinding,
    ROUTES,
  ),
];
