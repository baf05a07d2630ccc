// What writeLines promises for every sort of output. packages/interop runs these cases too, with
// node:test and the streams of other libraries, so this file imports only from Node.
import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { getEventListeners, once } from 'node:events';
import { createServer, get } from 'node:http';
import { setTimeout } from 'node:timers/promises';

const failure = new Error('failure');

/** 20 MB that does not compress, which is more than a connection's buffers take. */
const PLENTY = randomBytes(15e6)
  .toString('base64')
  .match(/.{1000}/g);

const textOf = (lines) => lines.map((line) => `${line}\n`).join('');

/** A source that counts its reads, and knows if it was closed. It stalls at the end if told to. */
function watched(lines, { stalls = false } = {}) {
  const source = {
    reads: 0,
    closed: false,
    [Symbol.asyncIterator]: () => source,
    async next() {
      if (source.reads < lines.length) return { value: lines[source.reads++] };
      return stalls ? new Promise(() => undefined) : { done: true };
    },
    async return() {
      source.closed = true;
      return { done: true };
    },
  };
  return source;
}

async function untilIdle(source) {
  for (let before = -1; before < source.reads; await setTimeout(50)) before = source.reads;
}

/** Serves one request on loopback, and gives its response as an output. */
export async function httpOutput({
  wrap = (handler) => handler,
  headers,
  decode = (body) => body,
}) {
  const server = createServer();
  const handled = new Promise((resolve) =>
    server.on(
      'request',
      wrap((_, response) => resolve(response.setHeader('Content-Type', 'text/plain'))),
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const request = get({ host: '127.0.0.1', port: server.address().port, headers, agent: false });
  const answered = new Promise((resolve) => request.on('response', resolve));
  request.on('error', () => undefined);
  return {
    output: await handled,
    read: async () => readAll(decode(await answered)),
    hangUp: () => request.destroy(),
    dispose() {
      request.destroy();
      server.closeAllConnections();
      server.close();
    },
  };
}

export async function readAll(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks).toString();
}

/**
 * Runs the cases that `traits` allow on outputs from `open`, which gives:
 * - `output`, a path or a stream;
 * - `read()`, which starts to read at the far end, and gives all the text once the output ends;
 * - `end()`, which ends an output that is left open, unless it `isStream` and takes plain text;
 * - `hangUp()`, which makes the far end fail or go away, if it `waitsForReader`;
 * - `dispose()`, if there is anything to release.
 */
export function outputContract({ test, writeLines }, open, traits = {}) {
  const { isStream = true, waitsForReader = true, announcesDestroy = true } = traits;

  function contract(name, applies, body) {
    if (!applies) return;
    test(name, async () => {
      const far = await open();
      try {
        await body(far);
      } finally {
        await far.dispose?.();
      }
    });
  }

  /** Reads while `writing` settles. A stream must then still take a last line. */
  async function assertReceives({ output, read, end }, writing, lines) {
    const early = waitsForReader && read();
    await writing;
    if (isStream) output.end('the end\n');
    await end?.();
    const text = await (early || read());
    assert(text === textOf(isStream ? [...lines, 'the end'] : lines), 'The text differs.');
  }

  /** Fills the output, does `mishap`, and expects the call to fail and to close its source. */
  async function assertFails(output, source, mishap) {
    const rejected = assert.rejects(writeLines(output, source));
    await untilIdle(source);
    mishap();
    await rejected;
    assert(source.closed);
  }

  for (const lines of [[], ['é😀', '', 'b'], PLENTY.slice(0, 2000)]) {
    contract(`gets all of ${lines.length} lines`, true, (far) =>
      assertReceives(far, writeLines(far.output, lines), lines),
    );
  }

  contract('holds the source back while nobody reads', waitsForReader, async (far) => {
    const source = watched(PLENTY);
    const writing = writeLines(far.output, source);
    await untilIdle(source);
    assert(source.reads < PLENTY.length * 0.75, `${source.reads} lines were read.`);
    await assertReceives(far, writing, PLENTY);
  });

  contract('starts with a byte-order mark if asked', true, (far) =>
    assertReceives(far, writeLines(far.output, ['a', 'b'], { bom: true }), ['\ufeffa', 'b']),
  );

  contract('lets go of a signal that does not fire', true, async (far) => {
    const { signal } = new AbortController();
    await assertReceives(far, writeLines(far.output, ['a'], { signal }), ['a']);
    assert.equal(getEventListeners(signal, 'abort').length, 0);
  });

  contract('reads nothing if the signal has fired before', true, async ({ output }) => {
    const source = watched(['a']);
    const writing = writeLines(output, source, { signal: AbortSignal.abort(failure) });
    await assert.rejects(writing, (error) => error === failure);
    assert(source.closed && source.reads === 0);
  });

  contract('takes many calls in a row, and gathers no listeners', isStream, async (far) => {
    const lines = PLENTY.slice(0, 100);
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning.message);
    async function writeOften() {
      process.on('warning', onWarning);
      for (let i = 0; i < 12; i++) await writeLines(far.output, lines);
      process.off('warning', onWarning);
    }
    await assertReceives(far, writeOften(), Array(12).fill(lines).flat());
    assert.deepEqual(warnings, []);
    assert(far.output.listenerCount('error') < 5);
  });

  contract('stays open, with the lines so far, if the source fails', isStream, async (far) => {
    async function* source() {
      yield 'a';
      await setTimeout(1);
      throw failure;
    }
    await assertReceives(
      far,
      assert.rejects(writeLines(far.output, source()), { message: failure.message }),
      ['a'],
    );
  });

  contract('is an error if its far end goes away', waitsForReader, ({ output, hangUp }) =>
    assertFails(output, watched(PLENTY), hangUp),
  );

  for (const [when, applies, source] of [
    ['it is full', waitsForReader, () => watched(PLENTY)],
    ['the source is stalled', true, () => watched([], { stalls: true })],
  ]) {
    contract(`gives way to an abort while ${when}`, applies, async ({ output }) => {
      const [lines, controller] = [source(), new AbortController()];
      const writing = writeLines(output, lines, { signal: controller.signal });
      await untilIdle(lines);
      controller.abort(failure);
      await assert.rejects(writing, (error) => error === failure);
      assert(lines.closed && !output.locked && !output.destroyed);
    });
    contract(`is an error if it fails while ${when}`, isStream && applies, ({ output }) =>
      assertFails(output, source(), () => output.destroy(failure)),
    );
    contract(
      `is an error if it is destroyed while ${when}`,
      isStream && applies && announcesDestroy,
      ({ output }) => assertFails(output, source(), () => output.destroy()),
    );
  }

  contract('is an error if it was destroyed before', isStream, async ({ output }) => {
    output.destroy();
    await setTimeout(10);
    await assert.rejects(writeLines(output, ['a']), /closed before the last line/);
  });

  contract('is an error, and loses nothing, if it was ended before', isStream, async (far) => {
    far.output.end('kept\n');
    const early = waitsForReader && far.read();
    await assert.rejects(writeLines(far.output, ['a']), /after end|closed before/);
    assert.equal(await (early || far.read()), 'kept\n');
  });

  contract('has no error uncaught after a bad option', isStream, async ({ output }) => {
    await assert.rejects(writeLines(output, ['a'], { EOL: '' }), /'EOL'/);
    assert.doesNotThrow(() => output.emit('error', failure));
  });
}
