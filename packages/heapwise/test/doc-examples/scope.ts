// An example in a doc comment may use the library's exports without importing them.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { nodesOf, parse } from './syntax.js';

const ENTRIES = { index: 'heapwise', heapq: 'heapwise/heapq', node: 'heapwise/node' };

const entryOf = new Map(
  Object.entries(ENTRIES).flatMap(([file, entry]) =>
    nodesOf(parse(readFileSync(join(__dirname, `../../src/${file}.ts`), 'utf8')))
      .filter(ts.isExportSpecifier)
      .map(({ name }) => [name.text, entry] as const),
  ),
);

function declaredName(node: ts.Node): string | undefined {
  const declares =
    ts.isImportSpecifier(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isBindingElement(node) ||
    ts.isFunctionDeclaration(node);
  return declares ? node.name?.getText() : undefined;
}

/** Imports each export that the code does not declare: at the end, so that no line moves. */
export function withImports(code: string): string {
  const declared = new Set(nodesOf(parse(code)).map(declaredName));
  const missing = [...entryOf].filter(([name]) => code.includes(name) && !declared.has(name));
  return [code, ...missing.map(([name, entry]) => `import { ${name} } from '${entry}';`)].join(
    '\n',
  );
}
