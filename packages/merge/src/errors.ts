/**
 * Thrown by a merge when a source is out of order, before its misplaced item is yielded.
 *
 * @example
 * ```ts
 * [...new MergeIterator([[3, 1], [2]])]; // throws UnsortedSourceError
 * ```
 * @group Errors
 */
export class UnsortedSourceError extends Error {
  static {
    this.prototype.name = 'UnsortedSourceError';
  }

  /** Which source is out of order, counted from 0. */
  readonly source: number;
  /** Where the misplaced item is in that source, counted from 0. */
  readonly position: number;

  /** @param item - The misplaced item, as the message should show it. */
  constructor(source: number, position: number, item = 'the item') {
    super(
      `Source ${source} is out of order: ${item}, at position ${position}, belongs before the ` +
        'item ahead of it. Sort each source in the order of the merge, or pass { checkOrder: false }.',
    );
    this.source = source;
    this.position = position;
  }
}
