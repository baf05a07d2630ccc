import { EventEmitter, once } from 'node:events';
import { setImmediate as turn } from 'node:timers/promises';
import { AsyncMergeIterator, paged } from 'heapwise';
import { range } from '../../order/test/model.js';
import { isTurnOverdue, nextTurn } from '../src/index.js';
import { collect, tracked } from './async-sources.js';

const failure = new Error('failure');
const { MessageChannel: RealChannel, setTimeout: realTimeout } = globalThis;

/** Stops the clock, and gives the means to move it. */
function stopClock() {
  const clock = { now: Date.now() };
  Date.now = () => clock.now;
  return clock;
}

const realNow = Date.now;
afterEach(() => {
  Object.assign(globalThis, { MessageChannel: RealChannel, setTimeout: realTimeout });
  Date.now = realNow;
  delete globalThis.navigator;
});

/** As good as endless, but a test that it starves of turns fails rather than hangs. */
function* repeat(make) {
  for (let n = 0; n < 2_000_000; n++) yield make(n);
}

async function* asAsync(items) {
  for (const item of items) yield item;
}

async function drain(items) {
  for await (const item of items) if (item === undefined) break;
}

describe('with sources that do no I/O', () => {
  test.each([
    ['a plain generator', () => repeat(Number)],
    ['an async generator', () => asAsync(repeat(Number))],
    ['promises', () => repeat((n) => Promise.resolve(n))],
    ['duplicates that are skipped', () => repeat(() => 1)],
    ['empty pages', () => paged(repeat(() => []))],
  ])('a timed abort fires on %s', async (_, make) => {
    const merge = new AsyncMergeIterator([make()], {
      unique: true,
      signal: AbortSignal.timeout(1),
    });
    await expect(drain(merge)).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  /** How many items are pulled, each taking `ms`, before the event loop can abort the merge. */
  async function pulledBeforeAbort(ms, view = (merge) => merge) {
    const clock = stopClock();
    clock.now += 1000;
    const controller = new AbortController();
    let pulled = 0;
    const source = repeat(() => ((clock.now += ms), pulled++));
    const merge = new AsyncMergeIterator([source], { signal: controller.signal });
    await turn().then(turn);
    setImmediate(() => controller.abort(failure));
    await expect(drain(view(merge))).rejects.toBe(failure);
    return pulled;
  }

  test('the event loop turns within a few slow items', async () => {
    expect(await pulledBeforeAbort(100)).toBeLessThan(25);
  });

  test('the event loop turns even if the clock has stopped', async () => {
    expect(await pulledBeforeAbort(0)).toBeLessThan(500_000);
  });

  test('a slow generator ends its batch early, and a quick one at 4,096', async () => {
    const clock = stopClock();
    for (const [ms, length] of [
      [1, 64],
      [0, 4096],
    ]) {
      const batches = new AsyncMergeIterator([repeat(() => (clock.now += ms))]).batches();
      const lengths = [(await batches.next()).value.length, (await batches.next()).value.length];
      expect(lengths).toEqual([length, length]);
    }
  });

  test('resting loses nothing, even before every source has given its first item', async () => {
    const clock = stopClock();
    function* pagesOf(n) {
      for (const page of [[], [n], [n + 60]]) yield ((clock.now += 2), page);
    }
    const sources = range(60).map((n) => paged(n % 2 ? pagesOf(n) : asAsync(pagesOf(n))));
    expect(await collect(new AsyncMergeIterator(sources))).toEqual(range(120));
  });

  test('quick items seldom cost a turn, or a look at the clock', async () => {
    const now = Date.now();
    let [looks, turns] = [0, 0];
    Date.now = () => (looks++, now);
    globalThis.MessageChannel = function () {
      turns++;
      return new RealChannel();
    };
    await drain(new AsyncMergeIterator([range(3000)]));
    expect([looks < 300, turns < 3]).toEqual([true, true]);
  });
});

describe('when a turn is overdue', () => {
  /** Leaves the event loop owed a turn, through another merge whose every item is slow. */
  async function oweTurn() {
    const clock = stopClock();
    const other = new AsyncMergeIterator([repeat(() => (clock.now += 100))]);
    for (let isAnswered = true; isAnswered;) {
      isAnswered = false;
      void other.next().then(() => (isAnswered = true));
      await Promise.resolve();
    }
  }

  test.each([
    ['a plain generator', (items) => items, Number],
    ['promises', (items) => items, (n) => Promise.resolve(n)],
    ['pages', paged, (n) => [n]],
    ['a merge', (items) => new AsyncMergeIterator([items]), Number],
  ])('next() still pulls at once from %s', async (_, wrap, make) => {
    let pulled = 0;
    const merge = new AsyncMergeIterator([wrap(repeat((n) => (pulled++, make(n))))]);
    for (const n of range(3)) {
      await oweTurn();
      const step = merge.next();
      expect([pulled, (await step).value]).toEqual([n + 1, n]);
    }
  });

  test('a source that listens only when it is asked misses no event', async () => {
    const emitter = new EventEmitter();
    async function* events() {
      for (;;) yield (await once(emitter, 'event'))[0];
    }
    const merge = new AsyncMergeIterator([events()]);
    for (const n of range(3)) {
      await oweTurn();
      const step = merge.next();
      expect(emitter.emit('event', n)).toBe(true);
      expect((await step).value).toBe(n);
    }
  });

  test('the first item of a source does not wait for it', async () => {
    await oweTurn();
    let first;
    void new AsyncMergeIterator([[2], tracked([1])]).next().then((step) => (first = step.value));
    for (const tick of range(20)) await Promise.resolve(tick);
    expect(first).toBe(1);
  });

  test('a source whose answer is held back is closed once, and its error is heard', async () => {
    const source = tracked([1, 2], () => Promise.reject(failure));
    const merge = new AsyncMergeIterator([source]);
    await merge.next();
    await oweTurn();
    const step = merge.next();
    for (const tick of range(20)) await Promise.resolve(tick);
    await expect(merge.return()).rejects.toBe(failure);
    await turn().then(turn);
    expect([(await step).done, source.reads, source.closes]).toEqual([true, 2, 1]);
  });

  test('a merge does not wait for a turn that other work asked for, and lost', async () => {
    const clock = stopClock();
    await turn().then(turn);
    Object.assign(globalThis, { MessageChannel: undefined, setTimeout: () => undefined });
    clock.now += 1e6;
    expect(isTurnOverdue()).toBe(false);
    globalThis.MessageChannel = RealChannel;
    clock.now += 1e6;
    expect(await collect(new AsyncMergeIterator([range(24)]))).toEqual(range(24));
  });

  test('a rejected promise is not left unhandled until the turn', async () => {
    const merge = new AsyncMergeIterator([repeat((n) => n && Promise.reject(failure))]);
    await merge.next();
    await oweTurn();
    await expect(merge.next()).rejects.toBe(failure);
  });
});

describe('nextTurn', () => {
  async function outlastsPromises() {
    let turned = false;
    const waiting = nextTurn().then(() => (turned = true));
    for (const step of range(20)) await Promise.resolve(step);
    const wasEarly = turned;
    await waiting;
    return !wasEarly;
  }
  const fakeTimeout = () => Object.assign(() => undefined, { clock: {} });

  test('needs no timer, and leaves no port open', async () => {
    const closed = [];
    globalThis.setTimeout = fakeTimeout();
    globalThis.MessageChannel = function () {
      const channel = new RealChannel();
      closed.push(new Promise((resolve) => channel.port2.once('close', resolve)));
      return channel;
    };
    expect(await outlastsPromises()).toBe(true);
    expect(await Promise.all(closed)).toHaveLength(1);
  });

  test('uses a timer where there is no MessageChannel, unless that is a fake', async () => {
    globalThis.MessageChannel = undefined;
    expect(await outlastsPromises()).toBe(true);
    globalThis.setTimeout = fakeTimeout();
    expect(await outlastsPromises()).toBe(false);
  });

  test('uses a timer in workerd, unless none may be set', async () => {
    const navigator = { value: { userAgent: 'Cloudflare-Workers' }, configurable: true };
    Object.defineProperty(globalThis, 'navigator', navigator);
    globalThis.setTimeout = jest.fn(realTimeout);
    await nextTurn();
    expect(globalThis.setTimeout).toHaveBeenCalledTimes(1);
    globalThis.setTimeout = () => {
      throw failure;
    };
    expect(await outlastsPromises()).toBe(false);
  });
});
