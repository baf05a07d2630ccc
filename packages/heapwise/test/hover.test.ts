// An editor shows the comment of the one overload that a call picks, so each must stand alone.
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './consumer.js';

const entries = ['heapq', 'index'].map((name) => join(root, `packages/heapwise/src/${name}.ts`));
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();
const exported = entries.flatMap((entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
);

const withMax = (name, summary) => [name, `${name}_max`].map((each) => [each, summary]);

test.each([
  ...withMax('heapify', /^Rearranges an array into a (max )?heap/),
  ...withMax('heappush', /^Adds an item to a (max )?heap\./),
  ...withMax('heappop', /^Removes and returns the (smallest|largest) item/),
  ...withMax('heappushpop', /^Adds an item .*, then removes/),
  ...withMax('heapreplace', /^Removes .*, then adds/),
  ['nsmallest', /^Finds the `n` smallest items/],
  ['nlargest', /^Finds the `n` largest items/],
  ['comparator', /^(Makes|Turns) .*comparator/],
  ['merge', /^Merges /],
])('every overload of %s opens with what it does', (name, summary) => {
  const symbol = exported.find((each) => each.name === name);
  const overloads = checker.getTypeOfSymbol(symbol).getCallSignatures();
  expect(overloads.length).toBeGreaterThan(1);
  for (const overload of overloads) {
    expect(ts.displayPartsToString(overload.getDocumentationComment(checker))).toMatch(summary);
  }
});
