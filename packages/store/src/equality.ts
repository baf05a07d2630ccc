const CONTENTS = Symbol.for('heapwise.contents');

/** The collection whose `toJSON()` is running. A subclass's may spread `this`, and so ask again. */
let beingRead: unknown;

const BY_JSON: PropertyDescriptor = {
  enumerable: true,
  get(this: { toJSON(): unknown }) {
    const outer = beingRead;
    if (outer === this) return undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- It is only compared.
    beingRead = this;
    try {
      return this.toJSON();
    } finally {
      beingRead = outer;
    }
  },
  set() {
    // `Object.assign` copies symbols too, and would throw if there were only a getter.
  },
};

/**
 * Lets `assert.deepStrictEqual` and Jest's `toEqual` compare a collection by its `toJSON()`. They
 * read own, enumerable symbols, which `Object.keys`, JSON and `structuredClone` pass over.
 */
export function exposeContents(collection: { toJSON(): unknown }): void {
  Object.defineProperty(collection, CONTENTS, BY_JSON);
}
