import { expected } from '../../order/src/index.js';
import { isItem, WAIT, type Read, type Reader, type ReadMode } from './reader.js';

/** Reads the items of the arrays that another reader gives. */
export class PageReader<T> implements Reader<T> {
  readonly #pages: Reader<readonly T[]>;
  #page: readonly T[] = [];
  #index = 0;

  constructor(pages: Reader<readonly T[]>) {
    this.#pages = pages;
  }

  read(mode: ReadMode): Read<T> {
    if (this.#index < this.#page.length) return this.#page[this.#index++] as T;
    // Even a plain generator may do real work for a page, so none is taken before it is needed.
    return mode === 'fetch' ? this.#fetch() : WAIT;
  }

  close(): Promise<void> {
    return this.#pages.close();
  }

  #fetch(): Read<T> {
    this.#turnTo([]);
    while (this.#page.length === 0) {
      const page = this.#pages.read('fetch');
      if (!isItem(page)) return page;
      this.#turnTo(page);
    }
    return this.read('at hand');
  }

  #turnTo(page: readonly T[]): void {
    if (!Array.isArray(page)) {
      const cure = 'A source of single items needs no paged().';
      throw expected('each page to be an array', page, cure);
    }
    this.#page = page;
    this.#index = 0;
  }
}
