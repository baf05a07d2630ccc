export {
  checkCount,
  checkItems,
  checkTest,
  expected,
  isIterable,
  isPlainArray,
  ORDER_OPTIONS,
  readOptions,
  readOrder,
} from './arguments.js';
export { comparator, compareAfresh, itemComparator } from './comparator.js';
export { Descending, descending } from './descending.js';
export { describe } from './describe.js';
export { compareKeys, freeze, isNumber, MAX_DEPTH, toVerdict, type FrozenKey } from './keys.js';
export { checkKind, fit, widen, type Kinds } from './kinds.js';
export { isExact, itself, toCachedKey, keyOf, Ordering, type Comparator } from './ordering.js';
export { orderedBy } from './ordered-by.js';
export { rankOf } from './rank-of.js';
export { Ranker } from './ranker.js';
export { sortKeys } from './sort.js';
export { TextPacker } from './text-packer.js';
export { Ties } from './ties.js';
export type {
  AnyOrder,
  Comparable,
  Compare,
  Key,
  KeyAndCompare,
  LongOrder,
  NumericObject,
  Order,
  OrderOptions,
  Verdict,
} from './types.js';
