import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { launchChromium } from '../chromium.js';
import { packedConsumer } from '../consumer.js';

describe('Chromium', { timeout: 120_000 }, () => {
  const project = packedConsumer();
  let browser;

  before(async () => {
    browser = await launchChromium();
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
