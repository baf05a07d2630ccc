import { Block } from './block.js';

// In bytes. Half the size saves 3 MiB on the benchmark's text, and doubles the calls to the system.
const MIN_BLOCK = 1024;
const MAX_BLOCK = 32 * 1024;

/** The budget counts rows, so they must fill at least this share of a block that is held. */
const MIN_FILL = 0.75;

/** This many serve a whole batch of wide rows, and are quick to search. */
const MAX_ODD_BLOCKS = 64;

/** Uses blocks again and again, so that memory does not wait for the collector. */
export class BlockPool {
  /** The capacity of a standard block. */
  readonly blockSize: number;
  readonly #standard: Block[] = [];
  /** Free blocks of other sizes, oldest first. */
  readonly #odd: Block[] = [];
  #oddBytes = 0;
  /** For each of the two lists. The rest is let go, as the sizes in demand may change. */
  readonly #maxFreeBytes: number;

  constructor(memory: number) {
    this.blockSize = Math.max(MIN_BLOCK, Math.min(memory / 512, MAX_BLOCK)) & ~3;
    this.#maxFreeBytes = memory / 4;
  }

  /** Gives an empty block with room for at least this many bytes. */
  take(bytes: number): Block {
    if (bytes > this.blockSize) return this.#takeOdd(bytes);
    return this.#standard.pop() ?? new Block(this.blockSize);
  }

  /** Gives `block` back if it is full enough to hold on to, and otherwise a smaller one like it. */
  trim(block: Block): Block {
    if (block.length >= MIN_FILL * block.capacity) return block;
    const smaller = this.#takeOdd(block.length);
    smaller.append(block, 0, block.length);
    this.release(block);
    return smaller;
  }

  release(block: Block): void {
    block.clear();
    if (block.capacity === this.blockSize) {
      if (this.#standard.length * this.blockSize < this.#maxFreeBytes) this.#standard.push(block);
      return;
    }
    this.#odd.push(block);
    this.#oddBytes += block.capacity;
    while (this.#oddBytes > this.#maxFreeBytes || this.#odd.length > MAX_ODD_BLOCKS)
      this.#removeOdd(0);
  }

  #takeOdd(bytes: number): Block {
    const fits = ({ capacity }: Block): boolean =>
      capacity >= bytes && bytes >= MIN_FILL * capacity;
    const index = this.#odd.findIndex(fits);
    return index < 0 ? new Block(bytes) : this.#removeOdd(index);
  }

  #removeOdd(index: number): Block {
    const block = this.#odd.splice(index, 1)[0] as Block;
    this.#oddBytes -= block.capacity;
    return block;
  }
}
