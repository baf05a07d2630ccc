// A TypeDoc plugin. It replaces TypeDoc's search, which knows pages but not their sections, matches
// letters and not words, and reads a colon as syntax. Each heading of the site becomes a result.
import { buildSync } from 'esbuild';
import { parse } from 'node-html-parser';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PageEvent, Renderer } from 'typedoc';

/** What else people call the subject of a page, by the end of its address. */
const SYNONYMS = {
  'documents/performance.html': ['benchmark', 'speed'],
  '.Heap.html': ['binary heap'],
  '.MinMaxHeap.html': ['double-ended', 'bounded'],
  '.MergeIterator.html': ['k-way merge', 'loser tree'],
  '.AsyncMergeIterator.html': ['merge streams'],
};

/** These pages name nearly everything, and explain none of it. */
const PASSING_MENTIONS = /(changelog|performance)\.html$/;

function weightOf(url, isManual) {
  if (PASSING_MENTIONS.test(url)) return 0.5;
  return isManual ? 1.5 : 1;
}

/** The sections of a page of the manual, or the members on a page of the reference. */
const HEADINGS = { manual: 'h2[id], h3[id]', reference: '.tsd-member > h3[id]' };
const TEXT = 'p, li:not(:has(p)), td, pre';

const plain = (element) => element.textContent.replaceAll(/\s+/g, ' ').trim();

function entriesOf({ url, model, contents }) {
  const isManual = model.isDocument() || model.isProject();
  const synonyms = Object.entries(SYNONYMS).find(([end]) => url.endsWith(end))?.[1];
  const page = isManual ? model.name : model.parent.name;
  const entries = [{ url, title: model.name, page, synonyms, texts: [] }];

  const headings = isManual ? HEADINGS.manual : HEADINGS.reference;
  const content = parse(contents, { blockTextElements: {} }).querySelector('.col-content');
  for (const unread of content.querySelectorAll('button, .tsd-breadcrumb')) unread.remove();
  for (const element of content.querySelectorAll(`${headings}, ${TEXT}`)) {
    if (element.tagName.startsWith('H')) {
      const title = isManual ? plain(element) : `${model.name}.${plain(element)}`;
      entries.push({ url: `${url}#${element.id}`, title, page, texts: [] });
    } else {
      entries.at(-1).texts.push(plain(element));
    }
  }
  const weight = weightOf(url, isManual);
  return entries.map(({ texts, ...entry }) => ({ ...entry, weight, text: texts.join(' ') }));
}

export function load({ renderer }) {
  let entries;
  renderer.on(Renderer.EVENT_BEGIN, () => (entries = []));

  renderer.on(PageEvent.END, (page) => {
    const isListing = page.model.isProject() && page.url !== 'index.html';
    if (!isListing) entries.push(...entriesOf(page));
  });

  // A classic script with its data inside, since a page from file:// can neither import nor fetch.
  renderer.on(Renderer.EVENT_END, ({ outputDirectory }) => {
    buildSync({
      entryPoints: [fileURLToPath(new URL('search-box.js', import.meta.url))],
      outfile: join(outputDirectory, 'assets/search.js'),
      define: { ENTRIES: JSON.stringify(entries) },
      bundle: true,
      minify: true,
    });
  });
}
