// The manual's recipe for React and Vue, with the real libraries, in Chromium.
import { buildSync } from 'esbuild';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import ts from 'typescript';
import { root } from '../../../scripts/run.js';
import { sourceOf } from '../../heapwise/test/recipes/page.cjs';
import { launchChromium } from '../chromium.js';

const recipe = sourceOf('A queue in React or Vue');
const folder = join(root, 'packages/interop');

// In each, a child that gets the queue as a prop is drawn again only if the queue looks new.
const apps = {
  React: `
    import { createElement as h, memo, StrictMode } from 'react';
    import { createRoot } from 'react-dom/client';
    const List = memo(({ queue }) => h('p', null, JSON.stringify([...queue])));
    function App() {
      const { queue, change } = useReactQueue();
      return h('div', null, h(List, { queue }), h('button', { onClick: () => click(change) }, 'Go'));
    }
    createRoot(document.querySelector('main')).render(h(StrictMode, null, h(App)));`,
  Vue: `
    import { createApp, h } from 'vue';
    const List = { props: ['queue'], setup: (props) => () => h('p', JSON.stringify([...props.queue])) };
    function setup() {
      const { queue, change } = useVueQueue();
      return () => [h(List, { queue: queue.value }), h('button', { onClick: () => click(change) }, 'Go')];
    }
    createApp({ setup }).mount('main');`,
};

/** The edits of each click, and the tasks that are then shown. */
const clicks = [
  [
    [(q) => q.push('b', 2), (q) => q.push('', 2), (q) => q.push('a', 1)],
    ['a', 'b', ''],
  ],
  [[(q) => q.pop()], ['b', '']],
  [[(q) => q.push('', 0)], ['', 'b']],
  [[(q) => q.delete('absent'), (q) => q.delete('')], ['b']],
  [[(q) => q.tryPop(), (q) => q.tryPop()], []],
];

test('the recipe for React and Vue compiles', () => {
  const file = join(folder, 'recipe.ts');
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? recipe : ts.sys.readFile(path));
  const errors = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host));
  assert.equal(ts.formatDiagnostics(errors, host), '');
});

describe('the recipe shows each change of a queue', { timeout: 120_000 }, () => {
  let browser;
  before(async () => {
    browser = await launchChromium();
  });
  after(() => browser?.close());

  for (const [name, app] of Object.entries(apps)) {
    test(`in ${name}`, async () => {
      const contents = `${recipe}
        const script = [${clicks.map(([edits]) => `[${edits}]`)}];
        const click = (change) => script.shift().forEach((edit) => change(edit));
        ${app}`;
      const stdin = { contents, loader: 'ts', resolveDir: folder };
      const [{ text }] = buildSync({ stdin, bundle: true, write: false }).outputFiles;

      const page = await browser.newPage();
      const uncaught = [];
      page.on('pageerror', (error) => uncaught.push(error));
      await page.setContent('<main></main>');
      await page.addScriptTag({ content: text });
      for (const [, shown] of clicks) {
        await page.click('button');
        assert.deepEqual(JSON.parse(await page.innerText('p')), shown);
      }
      assert.deepEqual(uncaught, []);
    });
  }
});
