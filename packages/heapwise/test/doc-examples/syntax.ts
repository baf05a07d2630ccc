import ts from 'typescript';

export function parse(code: string): ts.SourceFile {
  return ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
}

/** A node and all below it, down to the punctuation, parents first. */
export function nodesOf(node: ts.Node): ts.Node[] {
  return ts.isJSDoc(node) ? [] : [node, ...node.getChildren().flatMap(nodesOf)];
}
