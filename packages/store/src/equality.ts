const CONTENTS = Symbol.for('heapwise.contents');

const BY_JSON: PropertyDescriptor = {
  enumerable: true,
  get(this: { toJSON(): unknown }) {
    return this.toJSON();
  },
};

/**
 * Lets `assert.deepStrictEqual` and Jest's `toEqual` compare a collection by its `toJSON()`. They
 * read own, enumerable symbols, which `Object.keys`, JSON and `structuredClone` pass over.
 */
export function exposeContents(collection: { toJSON(): unknown }): void {
  Object.defineProperty(collection, CONTENTS, BY_JSON);
}
