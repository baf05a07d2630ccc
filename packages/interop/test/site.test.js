import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/run.js';
import { launchChromium } from '../chromium.js';
import { output } from '../consumer.js';

describe('the site', { timeout: 180_000 }, () => {
  const site = mkdtempSync(join(tmpdir(), 'heapwise-site-'));
  let browser;
  let page;

  const open = (path) => page.goto(pathToFileURL(join(site, path)).href);
  const pagesIn = (folder) => readdirSync(join(site, folder)).map((name) => `${folder}/${name}`);
  const sidebarLink = (name) => page.locator('.site-menu').getByRole('link', { name }).first();
  const title = () => page.locator('.col-content h1').first().innerText();

  before(async () => {
    // A warning makes it fail.
    output(root, process.execPath, 'node_modules/typedoc/bin/typedoc', '--out', site);
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(10_000);
  });
  after(async () => {
    await browser?.close();
    rmSync(site, { recursive: true, force: true });
  });

  for (const words of ['max heap', 'decrease key', 'top k', 'pagination']) {
    test(`a search for "${words}" has its recipe among the first three results`, async () => {
      await open('index.html');
      await page.locator('#tsd-search-trigger').click();
      // The index loads in the background, and a search before then finds nothing.
      const results = page.locator('#tsd-search-results a');
      while ((await results.count()) === 0) {
        await page.locator('#tsd-search-input').fill(words);
        await page.waitForTimeout(400);
      }
      const firstThree = (await results.allInnerTexts()).slice(0, 3);
      const place = firstThree.findIndex((text) =>
        new RegExp(`^Recipes.*${words}`, 'is').test(text),
      );
      assert.notEqual(place, -1, firstThree.join('\n'));

      await results.nth(place).click();
      await page.waitForURL(/recipes\.html#/);
      assert.match(await page.locator(':target').innerText(), new RegExp(words, 'i'));
    });
  }

  for (const name of ['Heap', 'PriorityQueue', 'MergeIterator', 'Recipes', 'Changelog']) {
    test(`${name} is a page, in the sidebar without a click`, async () => {
      await open('index.html');
      const link = sidebarLink(new RegExp(`(^| )${name}$`));
      const { y, height } = await link.boundingBox();
      assert.ok(y + height <= page.viewportSize().height);
      await link.click();
      await page.waitForURL(new RegExp(`\\b${name}\\.html`, 'i'));
      assert.match(await title(), new RegExp(`\\b${name}\\b`));
    });
  }

  test('the names of classes in tables are links to their pages', async () => {
    const classes = pagesIn('classes').map((path) => path.split('.')[1]);
    const named = [];
    for (const path of ['index.html', ...pagesIn('documents')]) {
      await open(path);
      const codes = await page
        .locator('table code')
        .evaluateAll((all) => all.map((code) => [code.textContent, code.closest('a')?.href]));
      named.push(...codes.filter(([name]) => classes.includes(name)));
    }
    assert.ok(named.length > 10);
    for (const [name, href] of named) {
      assert.equal(href, pathToFileURL(join(site, `classes/heapwise.${name}.html`)).href);
    }
  });

  for (const name of ['Heap', 'MinMaxHeap', 'MergeIterator', 'AsyncMergeIterator']) {
    test(`the page of ${name} gives the plainest constructor first`, async () => {
      await open(`classes/heapwise.${name}.html`);
      const [first, ...others] = await page
        .locator('.tsd-signature[id^=constructor]')
        .allInnerTexts();
      assert.doesNotMatch(first, /KeyAndCompare|Mixed/);
      assert.match(others.join(), /KeyAndCompare/);
    });
  }

  test('no page is wider than a phone', async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    for (const path of ['index.html', ...pagesIn('documents'), ...pagesIn('classes')]) {
      await open(path);
      const width = await page.locator('html').evaluate((html) => html.scrollWidth);
      assert.ok(width <= 375, `${path} is ${width} pixels wide`);
    }
  });
});
