import type { HeapOptions, Key } from 'heapwise';
import type { Item, Text } from './inputs.js';

/** One order, written by hand in the form that each library asks for. */
export interface Orders<T> {
  key: (item: T) => Key;
  compare: (a: T, b: T) => number;
  less: (a: T, b: T) => boolean;
  /** Our own order argument, if it is not `key`. */
  options?: HeapOptions<T>;
}

export const byKey: Orders<Item> = {
  key: (item) => item.key,
  compare: (a, b) => a.key - b.key,
  less: (a, b) => a.key < b.key,
};

export const byCompare: Orders<Item> = { ...byKey, options: { compare: byKey.compare } };

export const byKeyThenId: Orders<Item> = {
  key: (item) => [item.key, item.id],
  compare: (a, b) => a.key - b.key || a.id - b.id,
  less: (a, b) => a.key < b.key || (a.key === b.key && a.id < b.id),
};

export const byText: Orders<Text> = {
  key: (item) => item.text,
  compare: (a, b) => (a.text < b.text ? -1 : a.text > b.text ? 1 : 0),
  less: (a, b) => a.text < b.text,
};

export const bare: Orders<number> = {
  key: (n) => n,
  compare: (a, b) => a - b,
  less: (a, b) => a < b,
  options: {},
};
