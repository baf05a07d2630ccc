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

/** Options as we have read them. They inherit nothing, as a program may add to `Object.prototype`. */
class ReadOptions {
  [name: string]: unknown;

  static {
    Object.setPrototypeOf(this.prototype, null);
  }
}

/** Whether `name` is the object's own, or inherited from anything but `Object.prototype`. */
function hasOption(options: object | null, name: string): boolean {
  if (options === null || options === Object.prototype) return false;
  return Object.hasOwn(options, name) || hasOption(Object.getPrototypeOf(options) as object, name);
}

/** Gives a copy of the options. It refuses all but known ones, each `undefined` or of its type. */
export function readOptions<Options>(options: Options, types: OptionTypes): Options {
  const names = (): string => `{ ${Object.keys(types).join(', ')} }`;
  if (typeof options !== 'object' || !options || Symbol.iterator in options || 'then' in options) {
    throw expected(`options among ${names()}`, options);
  }
  for (const name in options) {
    if (!hasOption(options, name)) continue;
    const value: unknown = options[name];
    if (!Object.hasOwn(types, name)) throw expected(`an option among ${names()}`, name);
    if (value !== undefined && (value === null || typeof value !== types[name])) {
      throw expected(`${name} to be of type ${types[name] as string}`, value);
    }
  }
  // The loop above misses a class's getters and methods, such as the `compare` of a collator.
  const copy = new ReadOptions();
  for (const name in types) {
    const value: unknown = options[name as keyof object];
    if (value !== undefined && (hasOption(options, name) || !(name in Object.prototype))) {
      copy[name] = value;
    }
  }
  return copy as Options;
}

/** Checks an order argument, and gives it in its long form. */
export function readOrder<T, Options = object>(
  order: AnyOrder<T, Options> | undefined,
  types = ORDER_OPTIONS,
): LongOrder<T, Options> {
  let options = new ReadOptions() as LongOrder<T, Options>;
  if (typeof order === 'function') options.key = order;
  else if (order !== undefined) options = readOptions(order, types);
  if (options.key && options.key.length > 1) {
    const cure = 'To use a comparator, pass { compare }.';
    throw expected('a key function of one item', options.key, cure);
  }
  return options;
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
  if (isIterable(items)) return;
  const cure =
    Symbol.asyncIterator in Object(items)
      ? 'It is async: read it with for await, and push each item.'
      : 'Pass the items, or [], before the order or options.';
  throw expected('an iterable', items, cure);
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
