import { drivers, type Driver } from './heap-peers.js';
import type { Orders } from './orders.js';
import { pick, type Trial } from './workload.js';

/** Pushes all and pops all, `size` items to a heap. The checksum depends on their order. */
export function pushPop<T>(
  driver: Driver<T>,
  input: T[],
  size: number,
  score: (item: T) => number,
): Trial {
  function oneHeap(start: number): number {
    const heap = driver.create();
    let checksum = 0;
    for (let i = 0; i < size; i++) driver.push(heap, input[start + i] as T);
    for (let i = 1; i <= size; i++) checksum += i * score(driver.pop(heap) as T);
    return checksum;
  }
  return () => {
    let checksum = 0;
    for (let start = 0; start < input.length; start += size) checksum += oneHeap(start);
    return checksum;
  };
}

/** The same for objects that are told apart by an id, in the heap of the library `name`. */
export function pushPopObjects<T extends { id: number }>(
  name: string,
  orders: Orders<T>,
  input: T[],
  size: number,
): Trial {
  return pushPop(pick(drivers(orders), name), input, size, (item) => item.id);
}
