/** One seeded program on one build: its chance, its keys, and a log of all that it saw. */
export class Run {
  log = [];
  #state;
  #labels = new Map();
  #failure = new Error('injected');
  /** How many calls of a callback are left before one throws. */
  #fuse = Infinity;
  #hasBlown = false;

  constructor(library, release, shape, seed) {
    Object.assign(this, { library, release, shape, descending: library.descending });
    this.#state = seed;
    this.oddOneIn = this.pick([2, 30, 200]);
  }

  /** A whole number from 0 up to `bound`. */
  below(bound) {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x45d9f3b);
    return Math.floor(((Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >>> 0) / 2 ** 32) * bound);
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Mostly a few of what `make` gives, and now and then enough to grow the storage. */
  several(make) {
    return Array.from({ length: this.below(this.oneIn(12) ? 400 : this.pick([3, 30])) }, make);
  }

  key(n) {
    return this.shape.key(n, this.oneIn(this.oddOneIn), this);
  }

  /** Every callback calls this, and so may throw. */
  tick = () => {
    if (--this.#fuse !== 0) return;
    this.#hasBlown = true;
    throw this.#failure;
  };

  /**
   * Calls `action` with a callback set to throw, and again if one did. Builds compare more or less
   * often, but a failed call changes nothing, so all must end up alike.
   */
  despiteFailure(action) {
    this.#fuse = 1 + this.below(12);
    this.#hasBlown = false;
    try {
      const result = action();
      return this.#hasBlown ? 'an error was swallowed' : result;
    } catch (error) {
      if (error !== this.#failure) throw error;
      return action();
    } finally {
      this.#fuse = Infinity;
    }
  }

  /** Logs what `action` returns, or the class of what it throws. */
  note(name, action) {
    try {
      this.log.push(`${name}: ${this.show(action())}`);
    } catch (error) {
      this.log.push(`${name} throws ${error.name}`);
    }
  }

  /** Takes steps at random, each a function in `steps`, and looks after every one. */
  wander(steps, look) {
    const names = Object.keys(steps);
    this.note('at the start', look);
    for (let left = 80; left > 0; left--) {
      const name = this.oneIn(3) ? 'push' : this.pick(names);
      this.note(name, steps[name]);
      this.note('then', look);
    }
  }

  /** Gives an object a number, by which the log tells it from its equals. */
  label(value) {
    if (Object(value) === value && !this.#labels.has(value)) {
      this.#labels.set(value, `#${this.#labels.size}`);
    }
    return value;
  }

  show(value) {
    if (this.#labels.has(value)) return this.#labels.get(value);
    if (Array.isArray(value)) return `[${value.map((each) => this.show(each)).join(', ')}]`;
    if (typeof value === 'string') return `'${value}'`;
    return Object.is(value, -0) ? '-0' : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`;
  }
}
