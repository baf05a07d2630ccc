export { children, heapify, removeSlot, settleLast } from './binary-heap.js';
export { checkIdle, EmptyError, emptyError } from './errors.js';
export { Heap, type HeapOptions } from './heap.js';
export { inOrder, watch } from './iterate.js';
export { INSPECT, preview, show, showPreview, type InspectArguments } from './show.js';
export { Slots } from './slots.js';
export { compareEntries, type Entry } from './store.js';
