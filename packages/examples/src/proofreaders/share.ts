import { comparator, Heap } from 'heapwise';

export interface Reader {
  number: number;
  /** The length of each chapter that this reader gets. */
  chapters: number[];
  pages: number;
}

/** Hands out the longest chapter first, each to the reader who has the fewest pages so far. */
export function share(chapters: number[], readerCount: number): Reader[] {
  const readers = Array.from({ length: readerCount }, (_, i): Reader => ({
    number: i + 1,
    chapters: [],
    pages: 0,
  }));
  const leastBusy = new Heap(readers, (reader) => [reader.pages, reader.number]);

  for (const pages of [...chapters].sort(comparator({ reverse: true }))) {
    const reader = leastBusy.peek();
    if (!reader) throw new RangeError('There must be at least one reader.');
    reader.chapters.push(pages);
    reader.pages += pages;
    // A pop and a push in one sift: the reader goes back in with the new key.
    leastBusy.replace(reader);
  }
  return readers;
}
