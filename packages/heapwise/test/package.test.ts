import { buildSync, type BuildOptions } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { node, root, useConsumer } from './consumer.js';

const SURFACE = {
  heapwise: [
    'AsyncMergeIterator',
    'EmptyError',
    'Heap',
    'MergeIterator',
    'MinMaxHeap',
    'MissingTaskError',
    'PriorityQueue',
    'UnsortedSourceError',
    'comparator',
    'descending',
    'nlargest',
    'nsmallest',
    'orderedBy',
    'paged',
  ],
  'heapwise/heapq': [
    'heapify',
    'heapify_max',
    'heappop',
    'heappop_max',
    'heappush',
    'heappush_max',
    'heappushpop',
    'heappushpop_max',
    'heapreplace',
    'heapreplace_max',
    'merge',
    'nlargest',
    'nsmallest',
  ],
  'heapwise/node': ['externalSort', 'readLines', 'writeLines'],
};

// From 20.19 and 22.12, Node can require an ES module. Turning that off reaches the CommonJS build.
const NO_REQUIRE_ESM = '--no-experimental-require-module';
const canRequireEsm = process.allowedNodeEnvironmentFlags.has(NO_REQUIRE_ESM);

const consumer = useConsumer();
const installed = (path: string) => join(consumer.folder, 'node_modules/heapwise', path);

/** What the body of an async function returns, in a CommonJS script of the consumer's. */
function evaluate(body: string, flags: string[] = []): unknown {
  const script = `(async () => { ${body} })().then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(node(consumer.folder, ...flags, '--input-type=commonjs', '--eval', script));
}

function bundle(contents: string, options?: BuildOptions): string {
  const stdin = { contents, resolveDir: consumer.folder };
  const settings = { bundle: true, format: 'esm', logLevel: 'silent', ...options } as const;
  return buildSync({ ...settings, stdin, write: false }).outputFiles[0].text;
}

describe.each([
  ['import', 'await import', []],
  ['require', 'require', []],
  ['require of the CommonJS build', 'require', canRequireEsm ? [NO_REQUIRE_ESM] : []],
])('through %s', (_, load, flags) => {
  test.each(Object.entries(SURFACE))('%s exports its names and no others', (entry, names) => {
    expect(evaluate(`return Object.keys(${load}('${entry}')).sort()`, flags)).toEqual(names);
  });

  test('the three entry points work together', () => {
    const body = `
      const { Heap, EmptyError } = ${load}('heapwise');
      const { heappop, merge } = ${load}('heapwise/heapq');
      const { externalSort, readLines, writeLines } = ${load}('heapwise/node');
      await writeLines('lines.txt', externalSort(merge([new Heap(['c', 'a']), ['b']]), { reverse: true }));
      const lines = [];
      for await (const line of readLines('lines.txt')) lines.push(line);
      try {
        heappop([]);
      } catch (error) {
        return { lines, sharesErrors: error instanceof EmptyError };
      }`;
    expect(evaluate(body, flags)).toEqual({ lines: ['c', 'b', 'a'], sharesErrors: true });
  });

  test('a stack trace names the line of TypeScript', () => {
    const body = `
      const { Heap } = ${load}('heapwise');
      try { new Heap().pop(); } catch (error) { return error.stack; }`;
    const stack = evaluate(body, [...flags, '--enable-source-maps']) as string;
    const [, file, line] = /\((.+heap\.ts):(\d+):\d+\)/.exec(stack) ?? [stack];
    expect(file).toBe(installed('packages/heap/src/heap.ts'));
    expect(readFileSync(file, 'utf8').split('\n')[Number(line) - 1]).toContain('throw emptyError');
    expect(stack).not.toContain(installed('dist'));
  });
});

test('import and require share one copy, where Node can require an ES module', () => {
  const body = `return new (require('heapwise').Heap)() instanceof (await import('heapwise')).Heap`;
  expect(evaluate(body)).toBe(canRequireEsm);
});

test('installs nothing but its build, its sources, its manifest and its papers', () => {
  const modules = join(consumer.folder, 'node_modules');
  expect(readdirSync(modules).filter((name) => !name.startsWith('.'))).toEqual(['heapwise']);
  const files = readdirSync(join(modules, 'heapwise')).filter((name) => !name.endsWith('.md'));
  expect(files.sort()).toEqual(['LICENSE', 'dist', 'package.json', 'packages']);
  expect(readFileSync(join(modules, 'heapwise/LICENSE'), 'utf8')).toMatch(/^MIT License/);
});

test('the maps point, by relative paths, to every packed source and to nothing else', () => {
  const filesIn = (folder: string) =>
    readdirSync(installed(folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => name.includes('.'))
      .map((name) => installed(join(folder, name)));
  const maps = filesIn('dist').filter((path) => path.endsWith('.map'));
  const targets = maps.flatMap((path) => {
    const text = readFileSync(path, 'utf8');
    const { sourceRoot, sources } = JSON.parse(text);
    expect([sourceRoot, sources.some(isAbsolute), text.includes(root)]).toEqual(['', false, false]);
    return sources.map((source: string) => join(dirname(path), source));
  });
  expect(new Set(targets)).toEqual(new Set(filesIn('packages')));
});

test.each(['mts', 'cts'])(
  'go-to-definition from a .%s file lands in the TypeScript',
  (extension) => {
    const file = join(consumer.folder, `editor.${extension}`);
    const lines = [
      `import { Heap } from 'heapwise'; new Heap([1]).pushpop`,
      `import { heappop } from 'heapwise/heapq'; heappop`,
      `import { readLines } from 'heapwise/node'; readLines`,
    ];
    writeFileSync(file, lines.join('\n'));
    const compilerOptions = { module: 'nodenext', types: [] };
    writeFileSync(join(consumer.folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

    // The server that editors use, which alone follows declaration maps. It ends with its input.
    const requests = [
      { command: 'open', arguments: { file } },
      ...lines.map((text, i) => ({
        command: 'definition',
        arguments: { file, line: i + 1, offset: text.length },
      })),
    ];
    const input = requests.map((request) => `${JSON.stringify(request)}\n`).join('');
    const server = [
      join(root, 'node_modules/typescript/lib/tsserver.js'),
      '--disableAutomaticTypingAcquisition',
    ];
    const places = execFileSync(process.execPath, server, { input, encoding: 'utf8' })
      .split('\n')
      .filter((line) => line.includes('"command":"definition"'))
      .map((line) => JSON.parse(line).body[0])
      .map(({ file, start, end }) => {
        const text = readFileSync(file, 'utf8').split('\n')[start.line - 1];
        return [file, text.slice(start.offset - 1, end.offset - 1)];
      });
    expect(places).toEqual([
      [installed('packages/heap/src/heap.ts'), 'pushpop'],
      [installed('packages/heap/src/heapq.ts'), 'heappop'],
      [installed('packages/lines/src/read-lines.ts'), 'readLines'],
    ]);
  },
);

test('publint has no error, warning or suggestion', () => {
  const publint = join(root, 'node_modules/publint/src/cli.js');
  expect(node(consumer.folder, publint, 'run', 'heapwise.tgz', '--strict')).toContain('All good');
});

test('@arethetypeswrong/cli finds no problem', () => {
  const attw = join(root, 'node_modules/@arethetypeswrong/cli/dist/index.js');
  const output = node(consumer.folder, attw, 'heapwise.tgz', '--no-definitely-typed');
  expect(output).toContain('No problems found');
});

test('a bundle of Heap holds no queue, merge or stream code', () => {
  // Unminified, a bundle names each file that it took code from.
  const foldersIn = (code: string) => new Set(code.match(/(?<=^\/\/ .*\/dist\/esm\/)[\w-]+/gm));
  const others = ['priority-queue', 'merge', 'streams'];
  const taken = (names: string) => {
    const folders = foldersIn(bundle(`export ${names} from 'heapwise'`));
    return ['heap', ...others].filter((folder) => folders.has(folder));
  };
  expect(taken('*')).toEqual(['heap', ...others]);
  expect(taken('{ Heap }')).toEqual(['heap']);
});

test('errors read the same in a minified bundle', () => {
  const program = `
    import { descending, Heap } from 'heapwise';
    const mistakes = [
      () => new Heap().pop(),
      () => new Heap(['a', descending('b')]),
      () => new Heap([descending('a'), 'b']),
      () => new Heap(['a'], { key: descending, compare: (a, b) => 0 }),
    ];
    for (const mistake of mistakes) try { mistake(); } catch (error) { console.log(String(error)); }`;
  const print = (minify: boolean) =>
    node(consumer.folder, '--input-type=module', '--eval', bundle(program, { minify }));

  const printed = print(true);
  expect(printed).toMatch(/^EmptyError: .*(\nTypeError: .* Descending \{.*){3}/);
  expect(printed).toBe(print(false));
});

test('a bundle that imports only Heap carries none of the other classes', () => {
  const others = [
    'PriorityQueue',
    'MinMaxHeap',
    'MergeIterator',
    'AsyncMergeIterator',
    'LoserTree',
  ];
  const errors = ['MissingTaskError', 'UnsortedSourceError'];
  const classes = ['Heap', ...others, ...errors];
  const declared = (code: string) =>
    classes.filter((name) => new RegExp(`\\b(class _?${name}|${name} = class)\\b`).test(code));

  expect(declared(bundle(`export * from 'heapwise'`))).toEqual(classes);
  expect(declared(bundle(`export { Heap } from 'heapwise'`))).toEqual(['Heap']);
});

describe.each([
  ['ES module', (entry: string) => `export * from '${entry}'`],
  ['CommonJS', (entry: string) => `module.exports = require('${entry}')`],
])('the %s build, bundled for a browser', (_, load) => {
  test.each(['heapwise', 'heapwise/heapq'])('%s takes nothing from Node', (entry) => {
    const code = bundle(load(entry), { platform: 'browser' });
    expect(code).not.toMatch(/["']node:|\b(process|Buffer)\.\w/);
  });

  test('heapwise/node is refused', () => {
    expect(() => bundle(load('heapwise/node'), { platform: 'browser' })).toThrow(/resolve "node:/);
  });
});
