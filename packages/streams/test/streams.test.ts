import { once } from 'node:events';
import { createReadStream, writeFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { AsyncMergeIterator, paged } from 'heapwise';
import { range } from '../../order/test/model.js';
import { collect, STALL, tracked } from './async-sources.js';
import { useFolder } from './folder.js';

const path = useFolder();
const failure = new Error('failure');
const linesOf = (input) => createInterface({ input });

function webStream(items = []) {
  const state = { cancelled: false };
  state.stream = new ReadableStream({
    start(controller) {
      state.controller = controller;
      for (const item of items) controller.enqueue(item);
    },
    cancel: () => void (state.cancelled = true),
  });
  return state;
}

test('merges every sort of source side by side', async () => {
  const web = webStream(['b']);
  web.controller.close();
  const sources = [
    Readable.from(['a', 'f']),
    web.stream,
    linesOf(Readable.from(['c\ng'])),
    tracked(['d']),
    ['e'],
  ];
  expect((await collect(new AsyncMergeIterator(sources))).join('')).toBe('abcdefg');
  expect(web.stream.locked).toBe(false);
});

test('loses no line of three readline interfaces, even if it is read late', async () => {
  const sources = range(3).map((file) => {
    writeFileSync(
      path(`${file}`),
      range(3000)
        .map((i) => i * 3 + file)
        .join('\n'),
    );
    return linesOf(createReadStream(path(`${file}`)));
  });
  const merge = new AsyncMergeIterator(sources, Number);
  await setTimeout(30);
  expect(String(await collect(merge))).toBe(String(range(9000)));
});

describe.each([
  ['as they are', (source) => source],
  ['behind paged', paged],
])('with streams %s', (_, wrap) => {
  test.each([false, true])(
    'closing releases the real thing, with a read in flight: %p',
    async (reading) => {
      const node = new PassThrough();
      const web = webStream();
      const lines = linesOf(new PassThrough());
      const merge = new AsyncMergeIterator([node, web.stream, lines].map(wrap));
      const read = reading && merge.next();
      await setImmediate();
      await merge.return();
      expect([node.destroyed, web.cancelled, web.stream.locked, lines.closed]).toEqual([
        true,
        true,
        false,
        true,
      ]);
      expect((await (read || merge.next())).done).toBe(true);
    },
  );

  test('an error before the first read waits for that read', async () => {
    const missing = createReadStream(path('missing'));
    const other = new PassThrough();
    const merge = new AsyncMergeIterator([other, missing].map(wrap));
    await once(other, 'close');
    await expect(merge.next()).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

test('reports a stream that fails while the merge waits for another', async () => {
  const node = new PassThrough({ objectMode: true });
  node.write(1);
  const web = webStream([1]);
  const lines = linesOf(new PassThrough());
  lines.input.write('1\n');
  for (const [source, fail] of [
    [node, () => node.destroy(failure)],
    [web.stream, () => web.controller.error(failure)],
    [lines, () => lines.emit('error', failure)],
  ]) {
    const read = new AsyncMergeIterator([source, tracked([STALL])]).next();
    await setImmediate();
    fail();
    await expect(read).rejects.toBe(failure);
  }
});

test('ignores an error from a stream that has ended', async () => {
  const ended = Readable.from([]);
  const merge = new AsyncMergeIterator([ended, [1, 2]]);
  await merge.next();
  ended.emit('error', failure);
  expect(await collect(merge)).toEqual([2]);
});

test("leaves no error of an interface's input uncaught", async () => {
  const input = new PassThrough();
  await new AsyncMergeIterator([linesOf(input)]).return();
  expect(() => input.emit('error', failure)).not.toThrow();
  const missing = range(3).map((i) => linesOf(createReadStream(path(`missing-${i}`))));
  await expect(collect(new AsyncMergeIterator(missing))).rejects.toMatchObject({ code: 'ENOENT' });
});

test('does not hang on an interface that is closed, or whose input is destroyed', async () => {
  const closed = linesOf(new PassThrough());
  closed.close();
  expect(() => new AsyncMergeIterator([closed])).toThrow(
    /interface, or its input, is closed already.*just before/,
  );

  const input = new PassThrough();
  const read = new AsyncMergeIterator([linesOf(input)]).next();
  input.destroy();
  await expect(read).rejects.toThrow('closed before its end');
});

test('closes an event-emitting cursor that has no input', async () => {
  const cursor = { on: jest.fn(), close: jest.fn(), [Symbol.asyncIterator]: () => ({}) };
  await new AsyncMergeIterator([cursor]).return();
  expect(cursor.close).toHaveBeenCalledTimes(1);
});

test('does not wait for the other branch of a tee', async () => {
  const [mine, theirs] = webStream([1]).stream.tee();
  await new AsyncMergeIterator([mine]).return();
  expect((await theirs.getReader().read()).value).toBe(1);
});

test.each([
  ['destroyed', (input) => input.destroy()],
  ['read to its end', (input) => input.end().resume()],
])('refuses an interface made on an input that was already %s', async (_, finish) => {
  const input = new PassThrough({ autoDestroy: false });
  finish(input);
  await setImmediate();
  expect(() => new AsyncMergeIterator([linesOf(input)])).toThrow(/its input, is closed already/);
});

test.each([
  ['a merge', (promises) => new AsyncMergeIterator([promises])],
  ['paged', paged],
])('%s reports a promise that fails before its turn, and in its turn', async (_, open) => {
  const source = open([setTimeout(30, [1]), setTimeout(1).then(() => Promise.reject(failure))]);
  const iterator = source[Symbol.asyncIterator]();
  expect((await iterator.next()).done).toBe(false);
  await expect(iterator.next()).rejects.toBe(failure);
});
