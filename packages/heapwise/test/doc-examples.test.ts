// Every ts block in the README, the manual and the doc comments is type-checked and run.
//   expression; // => value         asserts deep equality with that JavaScript expression
//   statement; // throws Name       asserts an error of that name; add `: start of its message`
// Markdown imports what it uses; a doc comment has the library's exports in scope.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, useConsumer } from './consumer.js';
import { extract, type Example } from './doc-examples/extract.js';
import { verify } from './doc-examples/verify.js';

function list(folder: string, extension: string, recursive = true): string[] {
  const names = readdirSync(join(root, folder), { recursive, encoding: 'utf8' });
  return names.filter((name) => name.endsWith(extension)).map((name) => join(folder, name));
}

const library: string[] = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).include;
// React and Vue are installed only in packages/interop, which checks and runs their recipe.
const needsFramework = ({ code }: Example) => /from '(react|vue)'/.test(code);
const documented = [
  ...list('.', '.md', false),
  ...list('docs', '.md'),
  ...library.flatMap((folder) => list(folder, '.ts')),
]
  .flatMap((file) => extract(file, readFileSync(join(root, file), 'utf8')))
  .filter((example) => !needsFramework(example));

const block = (code: string, label = 'ts') => `\`\`\`${label}\n${code}\n\`\`\``;
const page = (text: string) => extract('page.md', `# Title\n${text}`);
const comment = (text: string) => extract('source.ts', `/**\n${text.replace(/^/gm, ' * ')}\n */`);

const faulty: [string, Example[], RegExp][] = [
  ['a wrong value', page(block('1; // => 1\n[1 + 1]; // => [3]')), /^page.md:4: Expected values/],
  ['a wrong value on the next line', page(block("1;\n// => '1'")), /^page.md:4: Expected values/],
  [
    'a wrong value in a doc comment',
    comment(block('new Heap([1]).pop(); // => 2')),
    /^source.ts:3: Expected values/,
  ],
  [
    'a wrong value in a quotation',
    page(block('1; // => 2').replace(/^/gm, '> ')),
    /:3: Expected values/,
  ],
  ['a value that is prose', page(block('1; // => the first')), /:3: Not a JavaScript expression/],
  ['a value after a declaration', page(block('const n = 1; // => 1')), /:3: .* must follow/],
  ['a value inside an expression', page(block('[\n1, // => 1\n];')), /:4: .* must follow/],
  ['a claim that never runs', page(block('() => {\n1; // => 1\n};')), /:4: This is never reached/],
  ['a missing error', page(block('1; // throws TypeError')), /:3: .* got no error/],
  ['another error', page(block("JSON.parse(''); // throws TypeError")), /:3: .* got SyntaxError/],
  ['another message', page(block("throw Error('a'); // throws Error: b")), /:3: .* got Error: a/],
  ['an unexpected error', page(block("\nJSON.parse('');")), /:4: SyntaxError/],
  ['an unhandled rejection', page(block("Promise.reject(Error('late'));")), /:3: Error: late/],
  ['an endless wait', page(block('await new Promise(() => {});')), /:2: .* never ends/],
  ['a type error', page(block('const n: number = null;')), /:3: Type 'null' is not assignable/],
  ['a missing import in Markdown', page(block('new Heap();')), /:3: Cannot find name 'Heap'/],
  ['a js block', page(block('1;', 'js')), /:2: Label this block ts/],
  ['a javascript block', page(block('1;', 'javascript')), /:2: Label this block ts/],
  ['a typescript block', page(block('1;', 'typescript')), /:2: Label this block ts/],
  ['a claim in a plain block', page(block('1; // => 1', '')), /:2: Label this block ts/],
  ['a claim in no block', comment('@example\n1; // => 1'), /:3: Put this in a/],
  ['an unclosed block', page('```ts\n1;'), /:2: This block is never closed/],
];

const consumer = useConsumer();
let failures: Map<Example, string[]>;

beforeAll(() => {
  failures = verify([...documented, ...faulty.flatMap(([, found]) => found)], consumer.folder);
});

test.each(documented.map((example) => [`${example.file}:${example.line}`, example] as const))(
  'the example at %s holds',
  (_, example) => expect(failures.get(example)).toEqual([]),
);

test.each(faulty)('the runner fails %s, naming its line', (_, [example], message) => {
  expect(failures.get(example)?.[0]).toMatch(message);
});
