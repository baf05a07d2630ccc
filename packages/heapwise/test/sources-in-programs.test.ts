// Whole programs in which a source is easily lost, or takes something else down with it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, readFileSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { AsyncMergeIterator, paged } from 'heapwise';
import { externalSort, readLines, writeLines } from 'heapwise/node';
import { range } from '../../order/test/model.js';
import { collect } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { node, root } from './consumer.js';
import { startPost } from './sources/loopback.js';

const path = useFolder();
const manyLines = range(30_000)
  .map((n) => `line ${n}\n`)
  .join('');

test("sorts a child's output into a file, every time", async () => {
  for (const attempt of range(40)) {
    const { stdout } = spawn('printf', ['b\\na\\n']);
    await writeLines(path('sorted'), externalSort(readLines(stdout)));
    expect([attempt, readFileSync(path('sorted'), 'utf8')]).toEqual([attempt, 'a\nb\n']);
  }
});

test('merges the outputs of children that have exited', async () => {
  const children = ['a\\nc\\n', 'b\\nd\\n'].map((lines) => spawn('printf', [lines]));
  const merge = new AsyncMergeIterator(children.map(({ stdout }) => readLines(stdout)));
  await Promise.all(children.map((child) => once(child, 'exit')));
  await setTimeout(20);
  expect(await collect(merge)).toEqual(['a', 'b', 'c', 'd']);
});

test.each(['before', 'after'])(
  "copies every line, and a 'data' listener added %s sees every byte",
  async (when) => {
    writeFileSync(path('in'), manyLines);
    const stream = createReadStream(path('in'));
    let bytes = 0;
    const listen = () => stream.on('data', (chunk) => (bytes += chunk.length));
    if (when === 'before') listen();
    const lines = readLines(stream);
    if (when === 'after') listen();
    await setTimeout(20);
    await writeLines(path('out'), lines);
    expect(readFileSync(path('out'), 'utf8') === manyLines).toBe(true);
    expect(bytes).toBe(manyLines.length);
  },
);

describe('an HTTP handler', () => {
  let post;
  beforeEach(async () => (post = await startPost()));
  afterEach(() => post.close());

  test.each([
    [
      'leaves a loop over its lines',
      async (request) => {
        for await (const line of readLines(request)) if (line === 'line 3') break;
      },
    ],
    ['closes a merge of it unread', (request) => new AsyncMergeIterator([request]).return()],
    [
      'fails to sort it',
      (request) => expect(collect(externalSort(readLines(request), Number))).rejects.toThrow('NaN'),
    ],
    ['fails to page it', (request) => expect(collect(paged(request))).rejects.toThrow('array')],
    [
      'fails to write it',
      (request) => expect(writeLines(path('no/such'), readLines(request))).rejects.toThrow(),
    ],
  ])('can still answer a request after it %s', async (_, handle) => {
    post.client.write(manyLines);
    await handle(post.incoming);
    post.response.writeHead(400).end('bad line');
    const [answer] = await once(post.client, 'response');
    expect([answer.statusCode, await text(answer)]).toEqual([400, 'bad line']);
  });

  test('can answer first, and read the whole request afterwards', async () => {
    // Without keep-alive, Node hangs up as soon as it has answered.
    post.response.shouldKeepAlive = true;
    post.client.end(manyLines);
    await setTimeout(20);
    const lines = readLines(post.incoming);
    await once(post.response.writeHead(202).end(), 'finish');
    await setTimeout(20);
    expect(await collect(lines)).toHaveLength(30_000);
  });
});

describe.each([
  ['a plain generator', 'function* endless() { for (let n = 0; ; n++) yield wrap(n); }'],
  ['an async generator', 'async function* endless() { for (let n = 0; ; n++) yield wrap(n); }'],
])('with %s that has no end and does no I/O', (_, generator) => {
  test('a timed abort fires at every entrance, and the process then exits', () => {
    const program = `
      import { Writable } from 'node:stream';
      import { AsyncMergeIterator, paged } from 'heapwise';
      import { externalSort, readLines, writeLines } from 'heapwise/node';
      ${generator}
      let wrap;
      const merge = (source) =>
        new AsyncMergeIterator([source], { key: () => 0, signal: AbortSignal.timeout(20) });
      async function drain(items) { for await (const item of items); }
      async function* asAsync(items) { yield* items; }
      const nowhere = new Writable({ write: (chunk, encoding, done) => done() });
      for ([wrap, globalThis.run] of [
        [String, () => drain(merge(endless()))],
        [String, () => drain(merge(endless()).batches())],
        [Array.of, () => drain(merge(paged(endless())))],
        [String, () => drain(externalSort(endless(), { signal: AbortSignal.timeout(20) }))],
        [(n) => Buffer.from(n + '\\n'), () => drain(merge(readLines(asAsync(endless()))))],
        [String, () => writeLines(nowhere, merge(endless()))],
      ]) await run().catch((error) => console.log(error.name));`;
    const output = node(root, '--input-type=module', '--eval', program);
    expect(output.split('\n')).toEqual(Array(6).fill('TimeoutError'));
  });
});
