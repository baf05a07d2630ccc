// What happens to a source between the moment it is handed over and its reads.
import { EventEmitter, on, once } from 'node:events';
import { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { Duplex, PassThrough, Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { AsyncMergeIterator, paged } from 'heapwise';
import { collect, never, STALL, tracked } from './async-sources.js';

const failure = new Error('failure');
const ignore = () => undefined;
const objects = () => new PassThrough({ objectMode: true });
const mergeOf = (...sources) => new AsyncMergeIterator(sources);

describe('a Node stream that is read late', () => {
  const listen = (stream) => stream.on('data', ignore);
  const resume = (stream) => stream.resume();

  test.each([
    ['was flowing', listen, ignore],
    ['was paused, and is resumed', (stream) => listen(stream).pause(), resume],
    ['is resumed', ignore, resume],
    ["gets a 'data' listener", ignore, listen],
  ])('loses nothing if it %s', async (_, before, after) => {
    const stream = new Readable({ objectMode: true, read: ignore });
    before(stream);
    stream.read(0);
    await setImmediate();
    const merge = mergeOf(stream);
    after(stream);
    for (const item of [1, 2, null]) stream.push(item);
    await setImmediate();
    expect(await collect(merge)).toEqual([1, 2]);
  });

  test('is not asked for data before that', async () => {
    const read = jest.fn();
    const stream = new Readable({ read });
    mergeOf(stream);
    stream.on('end', ignore);
    await setImmediate();
    expect(read).not.toHaveBeenCalled();
  });

  test('gains few listeners, however often it is resumed', async () => {
    const stream = objects();
    mergeOf(stream);
    await once(stream.resume(), 'resume');
    await once(stream.resume(), 'resume');
    expect(['readable', 'error'].map((event) => stream.listenerCount(event))).toEqual([2, 2]);
  });

  test.each([
    [
      'generator',
      async function* () {
        yield* on(this, 'data');
      },
    ],
    [
      'iterator',
      function () {
        return on(this.pause(), 'data');
      },
    ],
  ])('may flow for a %s of its own', async (_, iterate) => {
    const stream = Object.assign(objects(), { [Symbol.asyncIterator]: iterate });
    const read = mergeOf(stream).next();
    await setImmediate();
    stream.resume().write(1);
    expect((await read).value).toEqual([1]);
  });
});

describe('a stream that closes between reads', () => {
  test('is an error at once, if that was before its end', async () => {
    for (const isRead of [false, true]) {
      const stream = objects();
      stream.write([1]);
      const pages = paged(stream);
      const other = tracked([STALL]);
      const merge = mergeOf(pages, other);
      const read = isRead && merge.next().catch((error) => error);
      await setImmediate();
      await once(stream.destroy(), 'close');
      await setImmediate();
      expect(other.closes).toBe(1);
      expect(await (read || merge.next().catch((error) => error))).toMatchObject({
        code: 'ERR_STREAM_PREMATURE_CLOSE',
      });
    }
  });

  test('still gives every item that its iterator has', async () => {
    const items = tracked([1, 2, 3]);
    const stream = Object.assign(new EventEmitter(), {
      destroy: ignore,
      [Symbol.asyncIterator]: () => items,
    });
    const merge = mergeOf(stream);
    await merge.next();
    stream.emit('close');
    stream.emit('close');
    await setImmediate();
    expect(await collect(merge)).toEqual([2, 3]);
    stream.emit('close');
    await setImmediate();
    expect(items.reads).toBe(4);
  });
});

describe("another library's stream", () => {
  const foreign = (more) =>
    Object.assign(new EventEmitter(), {
      read: ignore,
      pause: jest.fn(),
      destroy: jest.fn(),
      [Symbol.asyncIterator]: () => tracked([1], never),
      ...more,
    });

  test("is paused at once, and again for each 'data' listener", () => {
    const stream = foreign();
    mergeOf(stream);
    stream.on('end', ignore).on('data', ignore);
    expect(stream.pause).toHaveBeenCalledTimes(2);
  });

  test('is not paused if flowing is its only way to be read', () => {
    const stream = foreign({ read: undefined });
    mergeOf(stream);
    expect(stream.pause).not.toHaveBeenCalled();
  });

  test('is destroyed, with no wait for its iterator', async () => {
    const items = tracked([1], never);
    const stream = foreign({ [Symbol.asyncIterator]: () => items });
    await mergeOf(stream).return();
    expect([stream.destroy.mock.calls, items.closes]).toEqual([[[]], 1]);
    await mergeOf(foreign({ [Symbol.asyncIterator]: () => ({}) })).return();
  });

  test('is an error if it was destroyed before it emitted its end', async () => {
    const read = (destroyed, emittedEnd) => collect(mergeOf(foreign({ destroyed, emittedEnd })));
    await expect(read(true, false)).rejects.toThrow('destroyed before its end');
    expect([await read(true, true), await read(false, false)]).toEqual([[1], [1]]);
  });

  test('is an error if it tells a new listener of an earlier failure', async () => {
    const stream = foreign({ on: (event, listener) => event === 'error' && listener(failure) });
    await expect(mergeOf(stream).next()).rejects.toBe(failure);
  });
});

describe('a stream that is also written', () => {
  function duplex() {
    const stream = new Duplex({ objectMode: true, read: ignore, write: (_, __, done) => done() });
    for (const item of [1, 2, null]) stream.push(item);
    return stream;
  }

  test('can still answer once it is read to its end, and closes when it has', async () => {
    const stream = duplex();
    expect(await collect(mergeOf(stream))).toEqual([1, 2]);
    await setImmediate();
    expect(stream.writable).toBe(true);
    await once(stream.end('answer'), 'close');
  });

  test('is destroyed if it is left before its end', async () => {
    const stream = duplex();
    for await (const item of mergeOf(stream)) if (item === 1) break;
    expect(stream.destroyed).toBe(true);
  });
});

describe('an HTTP message', () => {
  const message = (method) => Object.assign(new IncomingMessage(new Socket()), { method });

  test.each([
    ['that is a request is closed without its socket', 'POST', true],
    ['that is a response is closed with its socket', null, false],
  ])('%s', async (_, method, isRequest) => {
    const incoming = message(method);
    const { socket } = incoming;
    const merge = mergeOf(incoming);
    expect(incoming._consuming).toBe(isRequest);
    await merge.return();
    expect([incoming.destroyed, socket.destroyed]).toEqual([true, !isRequest]);
  });

  test('keeps its socket property if it was destroyed already, as does any other stream', async () => {
    const other = Object.assign(objects(), { method: 'POST', socket: new Socket() });
    const streams = [message('POST').destroy(), other];
    await mergeOf(...streams).return();
    for (const { socket } of streams) expect(socket).toBeInstanceOf(Socket);
  });
});

describe('a source that is closed in mid-read', () => {
  test.each([
    ['is closed once more if it then gives an item', { value: 1 }, 2],
    ['is not closed again if it then ends', { done: true }, 1],
  ])('%s', async (_, step, closes) => {
    let settle;
    const source = tracked([], () => Promise.reject(failure));
    source.next = () => new Promise((resolve) => (settle = resolve));
    const merge = mergeOf(source);
    await setImmediate();
    const read = merge.next();
    await setImmediate();
    await merge.return();
    settle(step);
    await setImmediate();
    expect([source.closes, (await read).done]).toEqual([closes, true]);
  });
});

describe('a call that throws', () => {
  test.each([
    ['a misspelt option', (stream) => new AsyncMergeIterator([stream], { uniq: true })],
    ['a bad signal', (stream) => new AsyncMergeIterator([stream], { signal: {} })],
    ['a stream in place of the list', (stream) => new AsyncMergeIterator(stream)],
    ['a stream in place of the order', (stream) => new AsyncMergeIterator([], stream)],
  ])('over %s leaves the stream unread, and its errors caught', async (_, call) => {
    const stream = objects().end(1);
    expect(() => call(stream)).toThrow(TypeError);
    expect(() => stream.emit('error', failure)).not.toThrow();
    expect(await collect(mergeOf(stream))).toEqual([1]);
  });

  test('reports a bad option ahead of a bad list', () => {
    expect(() => new AsyncMergeIterator(5, { uniq: true })).toThrow(/uniq/);
  });

  test("catches the errors of an interface's input", () => {
    const input = new PassThrough();
    const lines = createInterface({ input });
    expect(() => new AsyncMergeIterator([lines], { uniq: true })).toThrow(TypeError);
    lines.close();
    expect(() => input.emit('error', failure)).not.toThrow();
  });
});

test.each([
  ['an array', (items) => items],
  ['a Set', (items) => new Set(items)],
])('the promises in %s are caught at once, but a lazy query is not set off', (_, holding) => {
  const promise = Object.assign(Promise.resolve(), { catch: jest.fn() });
  const query = { then: jest.fn(), catch: jest.fn() };
  mergeOf(holding([null, promise, query]));
  const calls = [promise.catch, query.then, query.catch].map(({ mock }) => mock.calls.length);
  expect(calls).toEqual([1, 0, 0]);
});

test('a web stream needs only getReader', async () => {
  const stream = Readable.toWeb(Readable.from([1, 3]));
  expect(await collect(mergeOf({ getReader: () => stream.getReader() }, [2]))).toEqual([1, 2, 3]);
});

test('an interface that has closed is not closed again', async () => {
  const lines = createInterface({ input: new PassThrough().end('a\nb\n') });
  const merge = mergeOf(lines);
  await once(lines, 'close');
  lines.close = jest.fn();
  await merge.return();
  expect(lines.close).not.toHaveBeenCalled();
});

describe('the cure in the error works for', () => {
  const lines = (input) => createInterface({ input });
  const used = paged([[1]]);
  used.batches();
  const controller = new AbortController();
  const withSignal = (signal) => new AsyncMergeIterator([[1]], { signal });

  test.each([
    [
      /Await it first/,
      () => mergeOf(Promise.resolve([1])),
      async () => mergeOf(await Promise.resolve([1])),
    ],
    [/Pass a stream, generator or array/, () => mergeOf(1), () => mergeOf([1])],
    [/put it in an array/, () => mergeOf('1'), () => mergeOf(['1'])],
    [
      /Pass \[first, second\]/,
      () => new AsyncMergeIterator(tracked([1])),
      () => mergeOf(tracked([1])),
    ],
    [/needs no paged/, () => mergeOf(paged(tracked([1]))), () => mergeOf(tracked([1]))],
    [/Make a new one/, () => mergeOf(used), () => mergeOf(paged([[1]]))],
    [/Pass controller.signal/, () => withSignal(controller), () => withSignal(controller.signal)],
    [
      /Create both just before use/,
      () => mergeOf(lines(Readable.from(['1']).destroy())),
      () => mergeOf(lines(Readable.from(['1']))),
    ],
  ])('%s', async (cure, mistake, mended) => {
    await expect((async () => collect(mistake()))()).rejects.toThrow(cure);
    expect(String(await collect(await mended()))).toBe('1');
  });
});
