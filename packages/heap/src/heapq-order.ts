// Order as Python sees it: nothing is looked at in two tuples past their first difference.
import {
  compareAfresh,
  compareKeys,
  isNumber,
  itemComparator,
  toCachedKey,
  MAX_DEPTH,
  type Compare,
  type Ordering,
} from '../../order/src/index.js';

/** Compares items whose keys are not cached, and checks only the parts that it compares. */
export function lazyComparator<T>(ordering: Ordering<T>): Compare<T> {
  const { key, comparator, sign } = ordering;
  if (comparator !== undefined) return itemComparator(ordering);

  /** Compares `x` and `y`, which lie `depth` tuples deep in the keys of `a` and `b`. */
  function compareParts(x: unknown, y: unknown, a: T, b: T, depth: number): number {
    if (typeof x === 'string' && typeof y === 'string') return sign * compareKeys(x, y);
    if (!Array.isArray(x) || !Array.isArray(y) || depth === MAX_DEPTH) {
      return compareAfresh(leadOf(x), leadOf(y), a, b, ordering, depth);
    }
    for (let i = 0; i < x.length && i < y.length; i++) {
      const left: unknown = x[i];
      const right: unknown = y[i];
      // As in Python, any value equals itself. But `undefined` is most likely a misspelt field.
      if (left === right && left !== undefined) continue;
      if (isNumber(left) && isNumber(right)) return sign * (left - right);
      const verdict = compareParts(left, right, a, b, depth + 1);
      if (verdict !== 0) return verdict;
    }
    return sign * (x.length - y.length);
  }

  return (a, b) => {
    const x = key(a);
    const y = key(b);
    if (typeof x === 'number' && typeof y === 'number') {
      if (x < y) return -sign;
      if (x > y) return sign;
      if (x === y) return 0;
    }
    return compareParts(x, y, a, b, 0);
  };
}

/** Checks the part of an item's key that any comparison would. */
export function checkLead<T>(item: T, ordering: Ordering<T>): void {
  const { key } = ordering;
  toCachedKey(leadOf(key(item)), item, ordering);
}

/** Cuts a tuple to its first element, at every depth. Any other key stays as it is. */
function leadOf(key: unknown, depth = 0): unknown {
  if (!Array.isArray(key) || key.length === 0 || depth === MAX_DEPTH) return key;
  return [leadOf(key[0], depth + 1)];
}
