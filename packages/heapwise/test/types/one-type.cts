import { Heap } from 'heapwise';

export const makeHeap = () => new Heap([1]);
