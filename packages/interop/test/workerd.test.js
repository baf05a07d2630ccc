/* global AbortSignal, fetch */
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { packedConsumer } from '../consumer.js';
import { startWorkerd } from '../servers/workerd.js';

const project = packedConsumer();
const outfile = join(project, 'worker-bundle.js');
buildSync({ entryPoints: [join(project, 'worker.js')], bundle: true, format: 'esm', outfile });

// The second date is the first that has a global MessageChannel.
for (const date of ['2025-08-14', '2025-08-15', '2026-12-01']) {
  describe(`workerd, with the compatibility date ${date}`, () => {
    let server;
    before(async () => (server = await startWorkerd(outfile, date)));
    after(() => server?.stop());

    async function get(path) {
      const response = await fetch(server.origin + path, { signal: AbortSignal.timeout(60_000) });
      return response.text();
    }

    test('a merge works in each of several requests', async () => {
      for (let i = 0; i < 5; i++) {
        assert.equal(await get('/short'), '24');
        // Long enough for a turn that the last request asked for to be overdue.
        await setTimeout(20);
      }
    });

    test('long merges work in requests that overlap', async () => {
      const answers = await Promise.all(['/long', '/short', '/long', '/long'].map(get));
      assert.deepEqual(answers, ['200000', '24', '200000', '200000']);
    });

    test('a merge works as the worker starts', async () => {
      assert.equal(await get('/start-up'), '200000');
    });

    for (const scenario of ['collections', 'iterator-helpers', 'web-streams']) {
      test(scenario, async () => assert.equal(await get(`/${scenario}`), 'done'));
    }
  });
}
