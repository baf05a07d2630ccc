// The source contract, for the sorts of source that come with Node. The interop tests add libraries.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { PassThrough, Writable } from 'node:stream';
import * as heapwise from 'heapwise';
import * as node from 'heapwise/node';
import { feedOf, testSources } from './sources/contract.cjs';
import { startPost } from './sources/loopback.js';

const isText = (sample) => typeof sample === 'string';
const stream = { isDestroyable: true };
const bytes = { ...stream, carries: (sample) => !Array.isArray(sample) };
const decodedFor = (sample, source) => (isText(sample) ? source.setEncoding('utf8') : source);
const objects = () => new PassThrough({ objectMode: true });

function webFeed(disguise = (source) => source) {
  let controller;
  let cancelled = false;
  const source = new ReadableStream({
    start: (given) => void (controller = given),
    cancel: () => void (cancelled = true),
  });
  return {
    source: disguise(source),
    send: (items) => items.forEach((item) => controller.enqueue(item)),
    end: () => controller.close(),
    fail: () => controller.error(new Error('broken')),
    isReleased: () => cancelled && !source.locked,
  };
}

/** A cursor, as a database driver has: its generator closes it, but only if it was started. */
function cursorFeed() {
  const rows = objects().on('error', () => undefined);
  const source = {
    close: () => void rows.destroy(),
    async *[Symbol.asyncIterator]() {
      yield* rows;
    },
  };
  return { ...feedOf(rows), source };
}

/** A plain iterator, which gives a promise when it has no item yet. */
function plainFeed() {
  const queue = [];
  let [waiting, ended, released] = [undefined, false, false];
  const iterator = {
    next() {
      if (queue.length > 0) return { value: queue.shift()() };
      if (ended) return { done: true };
      return { value: new Promise((resolve) => (waiting = resolve)).then((make) => make()) };
    },
    return: () => ({ done: (released = true) }),
  };
  function offer(make) {
    if (waiting) waiting(make);
    else queue.push(make);
    waiting = undefined;
  }
  return {
    source: { [Symbol.iterator]: () => iterator },
    send: (items) => items.forEach((item) => offer(() => item)),
    end: () => (ended = true),
    fail: () => offer(() => Promise.reject(new Error('broken'))),
    isReleased: () => released,
  };
}

testSources({ describe, test }, { ...heapwise, ...node }, [
  { name: 'a Node stream', ...stream, open: () => feedOf(objects()) },
  {
    name: "a Node stream with a 'data' listener",
    ...stream,
    open: () => feedOf(objects().on('data', () => undefined)),
  },
  {
    name: 'a Node stream that is piped elsewhere too',
    ...stream,
    open() {
      const source = objects();
      source.pipe(new Writable({ objectMode: true, write: (_item, _encoding, done) => done() }));
      return feedOf(source);
    },
  },
  {
    name: "a child process's output",
    ...bytes,
    open(sample) {
      const child = spawn('cat', { stdio: ['pipe', 'pipe', 'ignore'] });
      const exit = once(child, 'exit');
      return {
        ...feedOf(decodedFor(sample, child.stdout), child.stdin),
        end: () => (child.stdin.end(), exit),
        dispose: () => (child.kill(), exit),
      };
    },
  },
  {
    name: 'an HTTP request',
    ...bytes,
    failure: /aborted/,
    async open(sample) {
      const { client, incoming, close } = await startPost();
      const feed = feedOf(decodedFor(sample, incoming), client);
      return { ...feed, fail: () => client.destroy(), dispose: close };
    },
  },
  {
    name: 'an HTTP response',
    ...bytes,
    failure: /aborted/,
    async open(sample) {
      const { client, response, close } = await startPost();
      response.flushHeaders();
      const [incoming] = await once(client.end(), 'response');
      const feed = feedOf(decodedFor(sample, incoming), response);
      return { ...feed, fail: () => response.destroy(), dispose: close };
    },
  },
  {
    name: 'a readline interface',
    ...stream,
    carries: isText,
    open() {
      const input = new PassThrough();
      const source = createInterface({ input });
      return {
        ...feedOf(input),
        source,
        send: (lines) => input.write(`${lines.join('\n')}\n`),
        isReleased: () => source.closed,
      };
    },
  },
  { name: 'a web stream', open: () => webFeed() },
  {
    name: 'a web stream with only getReader',
    open: () => webFeed((source) => ({ getReader: () => source.getReader() })),
  },
  { name: 'a cursor with an async generator', isPulled: true, open: cursorFeed },
  {
    name: 'a plain iterator of promises',
    carries: (sample) => !Buffer.isBuffer(sample),
    open: plainFeed,
  },
]);
