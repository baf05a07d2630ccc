// Turns an example's `// => value` and `// throws Name` comments into calls that check them.
import ts from 'typescript';
import { nodesOf, parse } from './syntax.js';

export interface Problem {
  line: number;
  message: string;
}

const CLAIM = /\/[/*]+\s*(=>|throws\b)/;
const VALUE = /^\/\/\s*=>(.+)/;
const THROWS = /^\/\/\s*throws (\w+)(?:: (.+))?$/;

/** The text as one expression, less any comment after it; undefined if it is something else. */
function asExpression(text: string): string | undefined {
  const wrapped = `(${text}\n)`;
  if (ts.transpileModule(wrapped, { reportDiagnostics: true }).diagnostics?.length) return;
  return nodesOf(parse(wrapped)).find(ts.isParenthesizedExpression)?.expression.getText();
}

/** What goes before and after which node, to check a comment that follows these statements. */
function wrapper(
  comment: string,
  line: number,
  statements: ts.Node[],
): [ts.Node, string, string] | string {
  const value = VALUE.exec(comment);
  if (value) {
    const statement = statements.find(ts.isExpressionStatement);
    const expected = asExpression(value[1]);
    if (!statement) return '`// =>` must follow an expression statement.';
    if (!expected) return `Not a JavaScript expression:${value[1]}`;
    return [statement.expression, `$claims.equals(${line}, (`, `), (${expected}))`];
  }
  const throws = THROWS.exec(comment);
  if (!throws) return 'Write `// => value`, `// throws Name` or `// throws Name: message`.';
  if (statements.length === 0) return '`// throws` must follow a statement.';
  const check = `$claims.threw(${line}, $error, ...${JSON.stringify([throws[1], throws[2] ?? ''])})`;
  return [statements[0], '{ let $error; try { ', ` } catch (e) { $error = e } ${check} }`];
}

/** The code with its claims checked and its line numbers unchanged, and the lines of the claims. */
export function instrument(code: string): { code: string; lines: number[]; problems: Problem[] } {
  const source = parse(code);
  const nodes = nodesOf(source);
  const insertions: [position: number, text: string][] = [];
  const lines: number[] = [];
  const problems: Problem[] = [];

  // Every comment lies in the gap before some token.
  for (const token of nodes.filter((node) => ts.isToken(node))) {
    const gap = code.slice(token.pos, token.getStart());
    for (const { 0: comment, index } of gap.matchAll(/\/\/.*|\/\*[^]*?\*\//g)) {
      if (!CLAIM.test(comment)) continue;
      const line = source.getLineAndCharacterOfPosition(token.pos + index).line + 1;
      const end = gap.slice(0, index).trim() === '' ? token.pos : -1;
      const statements = nodes.filter((node) => ts.isStatement(node) && node.end === end);
      const result = wrapper(comment.trim(), line, statements);
      if (typeof result === 'string') {
        problems.push({ line, message: result });
      } else {
        const [node, before, after] = result;
        insertions.push([node.getStart(), before], [node.end, after]);
        lines.push(line);
      }
    }
  }

  for (const [position, text] of insertions.sort(([a], [b]) => b - a)) {
    code = code.slice(0, position) + text + code.slice(position);
  }
  return { code, lines, problems };
}
