import { Heap, type MergeIterator } from 'heapwise';
import { makeHeap } from './one-type.cjs';

// A class with #private fields, declared once for each format, would be two incompatible types.
new Heap<number>().pushAll(makeHeap() satisfies Heap<number>);

// @ts-expect-error: the declarations bring in no helpers that the user's lib lacks
export type Take = MergeIterator<number>['take'];
// @ts-expect-error: nor Node's types
export type Node = typeof process;
// @ts-expect-error: nor the DOM's
export type Dom = typeof document;
