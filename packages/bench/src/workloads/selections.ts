// MinMaxHeap, and keeping the first few of many items.
import { MinMaxHeap, nsmallest } from 'heapwise';
import { FixedReverseHeap, Heap as Mnemonist } from 'mnemonist';
import { comparatorHeaps, drivers, type Driver } from '../heap-peers.js';
import { fold, items, type Item } from '../inputs.js';
import { byKey } from '../orders.js';
import { pushPop } from '../push-pop.js';
import { against, OURS, pick, type Trial, type WarmWorkload } from '../workload.js';

const { key, compare } = byKey;

const minMaxHeap: Driver<Item, MinMaxHeap<Item>> = {
  create: () => new MinMaxHeap<Item>([], key),
  push: (heap, item) => heap.push(item),
  pop: (heap) => heap.popMin(),
};

function popMin(name: string): Trial {
  const driver = name === OURS ? minMaxHeap : pick(drivers(byKey), name);
  return pushPop<Item>(driver, items(1e5), 1e4, (item) => item.id);
}

function limited(name: string): Trial {
  const input = items(1e6);
  return () => {
    const heap =
      name === OURS
        ? new MinMaxHeap<Item>([], { key, limit: 100 })
        : new FixedReverseHeap<Item>(Array, compare, 100);
    for (let i = 0; i < input.length; i++) heap.push(input[i] as Item);
    return fold(heap.toArray() as Item[]);
  };
}

function smallest(n: number, floor: number): WarmWorkload {
  // Its types leave this static method out.
  const peer = Mnemonist as unknown as {
    nsmallest(compare: unknown, n: number, items: Item[]): Item[];
  };
  return {
    id: `top-${n}`,
    group: 'queues',
    title: `\`nsmallest\`, ${n.toLocaleString('en')} of 1,000,000`,
    items: 1e6,
    matches: [against('mnemonist', floor, 2)],
    prepare(name) {
      const input = items(1e6);
      return () =>
        fold(name === OURS ? nsmallest(n, input, key) : peer.nsmallest(compare, n, input));
    },
  };
}

export const selectionWorkloads: WarmWorkload[] = [
  {
    id: 'minmax-pop',
    group: 'queues',
    title: '`MinMaxHeap` of 10,000, `push` and `popMin`',
    items: 1e5,
    matches: [comparatorHeaps(0.9)],
    prepare: popMin,
  },
  {
    id: 'minmax-limit',
    group: 'queues',
    title: '`limit: 100` over 1,000,000',
    items: 1e6,
    matches: [against("mnemonist's FixedReverseHeap", 0.5)],
    prepare: limited,
  },
  smallest(100, 1.1),
  smallest(10_000, 1.2),
];
