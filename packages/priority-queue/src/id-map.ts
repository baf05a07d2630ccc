/** A map this small has short chains whatever is done to it. */
const SMALL = 1024;

/**
 * A `Map` from ids, which stays fast when one id leaves and comes back again and again.
 *
 * V8 keeps a deleted key in its chain until the table is rebuilt, and adding a key walks them all.
 * So an id that leaves a large map stays in it for a while, with no value. An object may not stay,
 * since it may be the task itself.
 */
export class IdMap<V> {
  #values = new Map<unknown, V | undefined>();
  #leaving: unknown[] = [];

  get(id: unknown): V | undefined {
    return this.#values.get(id);
  }

  /** It throws if the `Map` is full. */
  set(id: unknown, value: V): void {
    this.#values.set(id, value);
  }

  delete(id: unknown): void {
    const values = this.#values;
    if (values.size < SMALL || typeof id === 'object' || typeof id === 'function') {
      values.delete(id);
    } else {
      values.set(id, undefined);
      if (this.#leaving.push(id) > values.size / 32) this.#sweep();
    }
  }

  clone(): IdMap<V> {
    const clone = new IdMap<V>();
    clone.#values = new Map(this.#values);
    clone.#leaving = this.#leaving.slice();
    return clone;
  }

  #sweep(): void {
    for (const id of this.#leaving) if (this.#values.get(id) === undefined) this.#values.delete(id);
    this.#leaving = [];
  }
}
