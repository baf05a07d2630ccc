// What readLines, externalSort and writeLines build on.
import { PassThrough } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { AsyncMergeIterator, paged } from 'heapwise';
import { range } from '../../order/test/model.js';
import { batchesOf, through } from '../src/index.js';
import { collect, STALL, tracked } from './async-sources.js';

const failure = new Error('failure');

/** A stage that doubles its items, and logs what happens to it. */
function doubling(more = {}) {
  return {
    log: [],
    async *run(input) {
      try {
        for await (const batch of input) yield batch.map((n) => 2 * n);
        this.log.push('input ended');
      } catch (error) {
        this.log.push(error.message);
        throw error;
      } finally {
        this.log.push(await setImmediate('cleaned up'));
      }
    },
    stop() {
      this.log.push('stopped');
    },
    ...more,
  };
}

function* counting(state) {
  while (state.pulled < 7) yield ++state.pulled;
}

describe('through', () => {
  test('reads nothing until asked, and then gives the batches of the stage', async () => {
    const [pages, stage] = [tracked([[1, 2], [3]]), doubling()];
    const output = through(paged(pages), stage);
    await setImmediate();
    expect(pages.reads).toBe(0);
    expect(await collect(output.batches())).toEqual([[2, 4], [6]]);
    expect(stage.log).toEqual(['input ended', 'cleaned up']);
  });

  test('on break, stops the stage, waits for its clean-up, and closes the source', async () => {
    const [source, stage] = [tracked([1, 2]), doubling()];
    for await (const item of through(source, stage)) if (item) break;
    expect([stage.log, source.closes]).toEqual([['stopped', 'cleaned up'], 1]);
  });

  test('closed in mid-read, does not let the stage think that its input ended', async () => {
    const [source, stage] = [tracked([STALL]), doubling({ stop: undefined })];
    const iterator = through(source, stage)[Symbol.asyncIterator]();
    const read = iterator.next();
    await setImmediate();
    await iterator.return();
    expect(stage.log).toEqual([expect.stringMatching(/not the end of the input/), 'cleaned up']);
    expect([(await read).done, source.closes]).toEqual([true, 1]);
  });

  test('reports a source that fails while the stage is busy or unread', async () => {
    const source = new PassThrough({ objectMode: true });
    source.write(1);
    const read = new AsyncMergeIterator([through(source, doubling()), tracked([STALL])]).next();
    await setImmediate();
    source.destroy(failure);
    await expect(read).rejects.toBe(failure);
  });

  test('reports a stage that fails, and closes the source', async () => {
    const source = tracked([1n]);
    await expect(collect(through(source, doubling()))).rejects.toThrow(/BigInt/);
    expect(source.closes).toBe(1);
  });

  test('heeds a signal, and refuses anything else in its place', async () => {
    const output = through([1], doubling(), AbortSignal.abort(failure));
    await expect(collect(output)).rejects.toBe(failure);
    expect(() => through([1], doubling(), new AbortController())).toThrow(/controller.signal/);
  });

  test('hands items to a stage that takes them, and pulls none past a pause', async () => {
    const state = { pulled: 0 };
    const stage = {
      taken: [],
      take(n) {
        return this.taken.push(n) === 3;
      },
      async *run(pauses) {
        for await (const empty of pauses) yield [...empty, ...this.taken.splice(0)];
      },
    };
    const batches = through(counting(state), stage).batches();
    expect([(await batches.next()).value, state.pulled]).toEqual([[1, 2, 3], 3]);
    expect(await collect(batches)).toEqual([[4, 5, 6], [7]]);
  });
});

describe('batchesOf', () => {
  test('ends a batch where it is told to, even inside a merge', async () => {
    const state = { pulled: 0 };
    const merge = new AsyncMergeIterator([counting(state)]);
    const batches = batchesOf(merge, undefined, (n) => n === 2);
    expect([(await batches.next()).value, state.pulled]).toEqual([[1, 2], 2]);
    expect(await collect(batches)).toEqual([range(5, 3)]);
    expect(await collect(batchesOf([1, 2]))).toEqual([[1, 2]]);
  });

  test('releases its source, read or not, on return or abort', async () => {
    const sources = [tracked([1]), tracked([1])];
    await batchesOf(sources[0]).return();
    await expect(batchesOf(sources[1], AbortSignal.abort(failure)).next()).rejects.toBe(failure);
    expect(sources.map((source) => source.closes)).toEqual([1, 1]);
  });
});
