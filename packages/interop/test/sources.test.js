// The source contract, for the streams of other libraries.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import * as heapwise from 'heapwise';
import * as node from 'heapwise/node';
import { Minipass } from 'minipass';
import readableStream from 'readable-stream';
import sinon from 'sinon';
import streamx from 'streamx';
import { feedOf, testSources } from '../../heapwise/test/sources/contract.cjs';

const { AsyncMergeIterator } = heapwise;
const ignore = () => undefined;

const libraries = [
  { name: 'streamx', make: () => new streamx.PassThrough() },
  { name: 'readable-stream', make: () => new readableStream.PassThrough({ objectMode: true }) },
  { name: 'Minipass', make: () => new Minipass({ objectMode: true }), diesQuietly: true },
];

testSources(
  { describe, test },
  { ...heapwise, ...node },
  libraries.flatMap(({ name, make, diesQuietly }) => {
    const traits = { isDestroyable: true, diesQuietly };
    return [
      { ...traits, name, open: () => feedOf(make()) },
      {
        ...traits,
        name: `${name} with a 'data' listener`,
        open: () => feedOf(make().on('data', ignore)),
      },
    ];
  }),
);

async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}

describe('a streamx source that has gone quiet', () => {
  function quiet() {
    // It never calls back, and so never finishes closing.
    const stream = new streamx.Readable({ read: ignore });
    stream.push(1);
    return stream;
  }

  test("does not hold back another source's error", async () => {
    async function* failing() {
      yield 0;
      await setTimeout(10);
      throw new Error('broken');
    }
    await assert.rejects(collect(new AsyncMergeIterator([quiet(), failing()])), /broken/);
  });

  test('lets a loop end', async () => {
    const stream = quiet();
    for await (const item of new AsyncMergeIterator([stream]))
      if (await setTimeout(10, item)) break;
    assert.equal(stream.destroying, true);
  });
});

test("streamx loses nothing to a 'data' listener that is added later", async () => {
  const stream = streamx.Readable.from([1, 2, 3]);
  const merge = new AsyncMergeIterator([stream]);
  const seen = [];
  stream.on('data', (item) => seen.push(item));
  await setTimeout(10);
  assert.deepEqual(await collect(merge), [1, 2, 3]);
  assert.deepEqual(seen, [1, 2, 3]);
});

test('a Minipass that is destroyed with its last items unread does not seem to have ended', async () => {
  const stream = new Minipass({ objectMode: true }).end(1);
  const merge = new AsyncMergeIterator([stream]);
  stream.destroy();
  await assert.rejects(merge.next(), /destroyed before its end/);
});

test("a long merge finishes under sinon's fake timers", async (t) => {
  const clock = sinon.useFakeTimers();
  t.after(() => clock.restore());
  const numbers = Array.from({ length: 200_000 }, (_, n) => n);
  assert.equal((await collect(new AsyncMergeIterator([numbers, numbers]))).length, 400_000);
});
