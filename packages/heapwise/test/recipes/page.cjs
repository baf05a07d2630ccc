// Reads recipes from their page, so that tests run the very code that people copy.
/* eslint-disable @typescript-eslint/no-require-imports -- Jest and plain Node both load this. */
/* global require, module */
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const ts = require('typescript');

const page = readFileSync(join(module.path, '../../../../docs/recipes.md'), 'utf8');

/** The text under each heading. */
const sections = new Map(
  page
    .split(/^## /m)
    .slice(1)
    .map((text) => [/.*/.exec(text)[0], text]),
);

/** Drops the demonstration that may follow a block's last export. */
function throughLastExport(block) {
  const { statements } = ts.createSourceFile('recipe.ts', block, ts.ScriptTarget.Latest);
  const last = statements.findLast((s) => s.modifiers?.[0].kind === ts.SyntaxKind.ExportKeyword);
  return block.slice(0, last.end);
}

/** The TypeScript of the recipe under a heading. */
function sourceOf(heading) {
  if (!sections.has(heading)) throw new Error(`No recipe is headed "${heading}".`);
  const blocks = sections.get(heading).matchAll(/^```ts\r?\n([^]*?)^```/gm);
  return Array.from(blocks, ([, block]) => throughLastExport(block)).join('\n');
}

/** The same as JavaScript, in the format `'es2022'` or `'commonjs'`. */
function codeOf(heading, format = 'es2022') {
  return ts.transpile(sourceOf(heading), { target: 'es2022', module: format });
}

/** Runs the recipe afresh, and gives its exports. */
function load(heading) {
  const exported = {};
  new Function('require', 'exports', codeOf(heading, 'commonjs'))(require, exported);
  return exported;
}

module.exports = { sections, sourceOf, codeOf, load };
