import { AsyncMergeIterator, type Batched } from 'heapwise';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { typeOf } from './type-of.js';

export async function files(events: AsyncIterable<{ time: number }>, signal: AbortSignal) {
  const lines = readLines(createReadStream('in.txt'), { encoding: 'latin1' });
  typeOf(lines).is<Batched<string>>();
  await writeLines(
    new URL('file:///out.txt'),
    externalSort(lines, (line) => line.length),
  );

  const merged = new AsyncMergeIterator([lines, createInterface(process.stdin)], { signal });
  typeOf(merged).is<AsyncMergeIterator<string>>();
  await writeLines(process.stdout, merged);

  const packed = readLines('in.gz', { signal });
  await writeLines(new WritableStream<Uint8Array>(), packed, { gzip: true, bom: true, signal });
  await writeLines(new TransformStream().writable, packed);
  // @ts-expect-error: a web stream gets bytes
  await writeLines(new WritableStream<string>(), packed);

  // JSON.parse returns any, which must not become the type of the items.
  const sorted = externalSort(events, { key: (event) => event.time, codec: JSON, signal });
  typeOf(sorted).is<Batched<{ time: number }>>();
  externalSort(events, { onProgress: ({ phase }) => typeOf(phase).is<'reading' | 'merging'>() });

  const boxed = externalSort(events, {
    key: ({ time }) => ({ time }),
    compare: (a, b) => (typeOf(a).is<{ time: number }>(), a.time - b.time),
    codec: JSON,
    unique: true,
  });
  typeOf(boxed).is<Batched<{ time: number }>>();
  typeOf(externalSort([2n, 1n], { compare: (a, b) => a - b })).is<Batched<bigint>>();
  externalSort<string>(lines, { key: (line) => line.trim(), compare: new Intl.Collator().compare });

  // @ts-expect-error: the comparator gets keys, not items
  externalSort(events, { key: (event) => event.time, compare: (a, b) => a.time - b.time });
  // @ts-expect-error: lines are strings
  await writeLines('out.txt', sorted);
  // @ts-expect-error: the codec gives back another type
  externalSort(events, { codec: { stringify: String, parse: Number } });
  // @ts-expect-error: memory is a number of bytes
  externalSort(events, { memory: '64M' });
}
