import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/run.js';
import { launchChromium } from '../chromium.js';
import { output } from '../consumer.js';

const FIRST_RESULTS = {
  install: /index\.html#install/,
  benchmark: /performance\.html$/,
  'Heap.pop': /\.Heap\.html#pop$/,
  decreaseKey: /recipes\.html#decrease-key/,
  'k-way merge': /\.MergeIterator\.html$/,
  'merge stream': /streams\.html#merging|AsyncMergeIterator\.html$/,
  'max heap': /recipes\.html#.*max-heap/,
  pagination: /recipes\.html#pagination/,
};

/** For each class, one of its options and the default that its page must show. */
const AN_OPTION = {
  Heap: ['stable', 'false'],
  MinMaxHeap: ['stable', 'false'],
  PriorityQueue: ['distinct', 'true'],
  MergeIterator: ['checkOrder', 'true'],
  AsyncMergeIterator: ['unique', 'false'],
};

describe('the site, opened from file://', { timeout: 180_000 }, () => {
  const site = mkdtempSync(join(tmpdir(), 'heapwise-site-'));
  let browser;
  let page;
  const uncaught = [];

  const open = (path) => page.goto(pathToFileURL(join(site, path)).href);
  const pagesIn = (folder) => readdirSync(join(site, folder)).map((name) => `${folder}/${name}`);
  const sidebarLink = (name) => page.locator('.site-menu').getByRole('link', { name }).first();
  const content = () => page.locator('.col-content');
  const title = () => content().locator('h1').first().innerText();

  async function search(words) {
    await page.locator('#tsd-search-trigger').click();
    await page.locator('#tsd-search-input').fill(words);
    return page.locator('#tsd-search-results a');
  }

  before(async () => {
    // A warning makes it fail.
    output(root, process.execPath, 'node_modules/typedoc/bin/typedoc', '--out', site);
    browser = await launchChromium();
    const permissions = ['clipboard-read', 'clipboard-write'];
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, permissions });
    page.setDefaultTimeout(10_000);
    page.on('pageerror', (error) => uncaught.push(error));
  });
  afterEach(() => assert.deepEqual(uncaught.splice(0), []));
  after(async () => {
    await browser?.close();
    rmSync(site, { recursive: true, force: true });
  });

  test('a reader searches, picks a recipe on the same page, and copies its code', async () => {
    await open('documents/recipes.html');
    await (await search('top k')).first().click();
    await page.locator('#tsd-search').waitFor({ state: 'hidden' });
    assert.match(await page.locator(':target').innerText(), /top k/i);

    const block = page.locator(':target ~ pre').first();
    await block.hover();
    await block.getByRole('button', { name: 'Copy' }).click();
    const copied = await page.evaluate('navigator.clipboard.readText()');
    const recipes = readFileSync(join(root, 'docs/recipes.md'), 'utf8');
    assert.equal(copied, /^## Top k[^]*?^```\w+\n([^]*?)\n```/m.exec(recipes)[1]);
  });

  test('the arrow keys and Enter pick a result', async () => {
    await open('classes/heapwise.Heap.html');
    const second = await (await search('pop')).nth(1).evaluate((link) => link.href);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await page.waitForURL(second);
    await page.locator('#tsd-search').waitFor({ state: 'hidden' });
  });

  for (const [words, address] of Object.entries(FIRST_RESULTS)) {
    test(`a search for "${words}" has the fitting page first`, async () => {
      await open('index.html');
      assert.match(await (await search(words)).first().getAttribute('href'), address);
    });
  }

  test('no character is syntax to the search, and it says when nothing fits', async () => {
    await open('index.html');
    assert.ok((await (await search('reverse: true')).count()) > 0);
    for (const words of ['zzzzqq', '^~*:(']) {
      await page.locator('#tsd-search-input').fill(words);
      assert.ok((await page.locator('#tsd-search-status').innerText()).includes(words));
    }
  });

  test('the front page links to the reference, and does not say to build the site', async () => {
    await open('index.html');
    assert.doesNotMatch(await content().innerText(), /npm run docs/);
    await content().getByRole('link', { name: 'heapwise/node', exact: true }).first().click();
    await page.waitForURL(/modules\/heapwise_node\.html/);
  });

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

  for (const [name, [option, fallback]] of Object.entries(AN_OPTION)) {
    test(`the page of ${name} has one plain constructor, with its options`, async () => {
      await open(`classes/heapwise.${name}.html`);
      const shown = await page.locator('.tsd-signature[id^=constructor]:visible').allInnerTexts();
      assert.equal(shown.length, 1);
      assert.doesNotMatch(shown[0], /KeyAndCompare|Mixed/);
      assert.doesNotMatch(await content().innerText(), /Native|Verdict|NoInfer|= any|\[never\]/);
      const row = page.locator('.options tr', { has: page.locator(`a[href$="#${option}" i]`) });
      assert.equal((await row.first().locator('td').last().innerText()).trim(), fallback);
    });
  }

  test('key and reverse have their defaults, wherever an order is taken', async () => {
    for (const path of ['classes/heapwise.Heap.html', 'functions/heapwise_heapq.heappush.html']) {
      await open(path);
      const defaults = await page.locator('.options td:last-child').allInnerTexts();
      assert.deepEqual(defaults.slice(0, 3), ['the item itself', '—', 'false']);
    }
  });

  test('an error shows no constructor that it only inherits', async () => {
    await open('classes/heapwise.EmptyError.html');
    assert.doesNotMatch(await content().innerText(), /constructor/i);
  });

  test('no block of code scrolls sideways at 1,280 pixels', async () => {
    for (const path of ['index.html', ...pagesIn('documents'), ...pagesIn('classes')]) {
      await open(path);
      const hidden = await page
        .locator('pre')
        .evaluateAll((blocks) => blocks.map((pre) => pre.scrollWidth - pre.clientWidth));
      assert.equal(Math.max(0, ...hidden), 0, path);
    }
  });

  test('no page is wider than a phone', async () => {
    await page.setViewportSize({ width: 375, height: 667 });
    for (const path of ['index.html', ...pagesIn('documents'), ...pagesIn('classes')]) {
      await open(path);
      const width = await page.locator('html').evaluate((html) => html.scrollWidth);
      assert.ok(width <= 375, `${path} is ${width} pixels wide`);
    }
  });
});
