import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { chromium } from 'playwright-core';
import { packedConsumer } from '../consumer.js';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const folders = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert(path, 'Chromium is not on the PATH. Install it, or set CHROMIUM to its full path.');
  return path;
}

describe('Chromium', { timeout: 120_000 }, () => {
  const project = packedConsumer();
  let browser;

  before(async () => {
    // Playwright itself turns off background networking, updates and sync.
    const args = ['--disable-gpu', '--disable-quic'];
    browser = await chromium.launch({ executablePath: findChromium(), args });
  });
  after(() => browser?.close());

  for (const scenario of ['collections', 'web-streams', 'iterator-helpers', 'using']) {
    test(scenario, async () => {
      const entryPoints = [join(project, `${scenario}.js`)];
      const options = { entryPoints, bundle: true, minify: true, format: 'esm', write: false };
      const [{ text }] = buildSync(options).outputFiles;

      const page = await browser.newPage();
      const uncaught = [];
      page.on('pageerror', (error) => uncaught.push(error));
      const url = `data:text/javascript,${encodeURIComponent(text)}`;
      await page.evaluate(async (module) => void (await import(module)), url);
      await page.close();
      assert.deepEqual(uncaught, []);
    });
  }
});
