export {
  checkCount,
  checkItems,
  checkOptions,
  expected,
  isIterable,
  isPlainArray,
  ORDER_OPTIONS,
  readOrder,
  type OptionTypes,
} from './arguments.js';
export { comparator, compareItems } from './comparator.js';
export { describe } from './describe.js';
export type { Kinds } from './kinds.js';
export { itself, Ordering } from './ordering.js';
export { sortKeys } from './sort.js';
export type { Comparable, Compare, Key, NumericObject, Order, OrderOptions } from './types.js';
