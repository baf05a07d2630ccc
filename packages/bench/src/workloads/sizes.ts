// Objects with a numeric key, in heaps of each size.
import { COMPARATOR_HEAPS, comparatorHeaps } from '../heap-peers.js';
import { items } from '../inputs.js';
import { byKey } from '../orders.js';
import { pushPopObjects } from '../push-pop.js';
import { against, type WarmWorkload } from '../workload.js';

function bySize(id: string, size: number, floor: number, flatFloor: number): WarmWorkload {
  // Many different small inputs, or the processor would learn the branches of one by heart.
  const count = Math.max(size, 1e5);
  // The Fibonacci heap is far behind, and would spend seconds on a million items.
  const peers = size < 1e6 ? [...COMPARATOR_HEAPS, 'fibonacci-heap'] : COMPARATOR_HEAPS;
  return {
    id: `heap-${id}`,
    group: 'sizes',
    title: `Heaps of ${size.toLocaleString('en')}`,
    items: count,
    matches: [comparatorHeaps(floor, undefined, peers), against('flatqueue', flatFloor)],
    prepare: (name) => pushPopObjects(name, byKey, items(count), size),
  };
}

export const sizeWorkloads: WarmWorkload[] = [
  bySize('5', 5, 0.35, 0.35),
  bySize('50', 50, 0.95, 0.85),
  bySize('1e3', 1e3, 1.35, 0.9),
  bySize('1e5', 1e5, 2, 1),
  bySize('1e6', 1e6, 2.2, 1),
];
