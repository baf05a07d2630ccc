import { describe } from './describe.js';
import type { AnyOrder, LongOrder } from './types.js';

/** The options that exist, each with the `typeof` its value. */
export type OptionTypes = Readonly<Record<string, string>>;

export const ORDER_OPTIONS: OptionTypes = {
  key: 'function',
  compare: 'function',
  reverse: 'boolean',
};

/** The error for a value that is not what belongs in its place. */
export function expected(what: string, value: unknown, cure = ''): TypeError {
  return new TypeError(`Expected ${what}, but got ${describe(value)}.${cure && ` ${cure}`}`);
}

/** Refuses anything but an object of known options, each `undefined` or of its type. */
export function checkOptions(options: unknown, types: OptionTypes): void {
  const names = (): string => `{ ${Object.keys(types).join(', ')} }`;
  if (typeof options !== 'object' || !options || Symbol.iterator in options || 'then' in options) {
    throw expected(`options among ${names()}`, options);
  }
  for (const name in options) {
    const value: unknown = options[name as keyof object];
    if (!Object.hasOwn(types, name)) throw expected(`an option among ${names()}`, name);
    if (value !== undefined && (value === null || typeof value !== types[name])) {
      throw expected(`${name} to be of type ${types[name] as string}`, value);
    }
  }
}

/** Checks an order argument, and gives it in its long form. */
export function readOrder<T, Options = object>(
  order: AnyOrder<T, Options> = {} as LongOrder<T, Options>,
  types = ORDER_OPTIONS,
): LongOrder<T, Options> {
  if (typeof order === 'function') order = { key: order } as LongOrder<T, Options>;
  else checkOptions(order, types);
  if (order.key && order.key.length > 1) {
    throw expected(
      'a key function of one item',
      order.key,
      'To use a comparator, pass { compare }.',
    );
  }
  return order;
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
}

/** Whether iterating is the same as reading by index, which is faster. */
export function isPlainArray<T>(items: Iterable<T>): items is T[] {
  return Array.isArray(items) && items[Symbol.iterator] === Array.prototype.values;
}

/** Refuses what cannot be iterated, which is usually an order in the place of the items. */
export function checkItems(items: unknown): void {
  if (!isIterable(items)) {
    throw expected('an iterable', items, 'Pass the items, or [], before the order or options.');
  }
}

/** Refuses anything but a function, even where there is nothing to call it on. */
export function checkTest(test: unknown): void {
  if (typeof test !== 'function') throw expected('a function', test);
}

/** Refuses anything but a whole number from `least` up, or an infinity in that range. */
export function checkCount(name: string, value: unknown, least: number): void {
  const what = `a whole number${least > -Infinity ? ` of at least ${least}` : ''}`;
  if (typeof value !== 'number') throw expected(`${name} to be ${what}`, value);
  if (value < least || Math.floor(value) !== value) {
    throw new RangeError(`Expected ${name} to be ${what}, but got ${value}.`);
  }
}
