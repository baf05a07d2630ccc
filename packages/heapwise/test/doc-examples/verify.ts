import { mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { node, root } from '../consumer.js';
import { instrument, type Problem } from './claims.js';
import type { Example } from './extract.js';
import { withImports } from './scope.js';

/** What a strict user on Node 20 has. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  lib: ['lib.es2022.d.ts', 'lib.esnext.disposable.d.ts'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  strict: true,
};

/** The other packages that an example may import. */
const LIBRARIES = ['csv-parse', 'csv-stringify'];

function linkLibraries(folder: string): void {
  mkdirSync(join(folder, 'node_modules'));
  for (const name of LIBRARIES) {
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
}

function typeErrors(program: ts.Program, path: string): Problem[] {
  const source = program.getSourceFile(path) as ts.SourceFile;
  const errors = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ];
  return errors.map(({ start = 0, messageText }) => ({
    line: source.getLineAndCharacterOfPosition(start).line + 1,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
}

function toJavaScript(code: string, fileName: string): string {
  const compilerOptions = { ...OPTIONS, module: ts.ModuleKind.ES2022, inlineSourceMap: true };
  return ts.transpileModule(code, { compilerOptions, fileName }).outputText;
}

/**
 * Type-checks and runs the examples, in a project that has heapwise installed. Gives each one's
 * failures, as `file:line: message`.
 */
export function verify(examples: Example[], project: string): Map<Example, string[]> {
  const folder = mkdtempSync(join(project, 'examples-'));
  linkLibraries(folder);
  const modules = examples.map(({ file, line, code, problem }, index) => {
    const name = `example-${index}`;
    const path = join(folder, `${name}.ts`);
    const whole = file.endsWith('.md') ? code : withImports(code);
    const checked = instrument(whole);
    writeFileSync(path, whole);
    writeFileSync(join(folder, `${name}.js`), toJavaScript(checked.code, path));
    const problems = problem ? [{ line, message: problem }] : checked.problems;
    return { name, path, line, claims: checked.lines, problems };
  });

  const program = ts.createProgram(
    modules.map(({ path }) => path),
    OPTIONS,
  );
  writeFileSync(join(folder, 'plan.json'), JSON.stringify(modules));
  node(folder, '--enable-source-maps', join(__dirname, 'execute.js'));
  const results: Problem[][] = JSON.parse(readFileSync(join(folder, 'results.json'), 'utf8'));

  return new Map(
    examples.map((example, index) => {
      const { path, problems } = modules[index];
      const all = [...problems, ...typeErrors(program, path), ...results[index]];
      return [example, all.map(({ line, message }) => `${example.file}:${line}: ${message}`)];
    }),
  );
}
