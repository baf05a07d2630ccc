// Type-checks the files beside this one, as ES modules and as CommonJS, in the working folder,
// which has heapwise installed. Our declarations are checked too: there is no skipLibCheck.
//   node compile.js <folder of a TypeScript> <bare | node | browser>
import { cpSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const [compiler, name] = process.argv.slice(2);
const ts = createRequire(import.meta.url)(compiler);
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const PORTABLE = ['portable.ts', 'merges.ts', 'orders.ts', 'collections.ts', 'released.ts'];
const PROJECTS = {
  bare: { files: [...PORTABLE, 'one-type.mts'], lib: ['es2022'] },
  node: { files: ['portable.ts', 'node.ts'], lib: ['es2022'], types: ['node'] },
  browser: {
    files: [...PORTABLE, 'browser.ts'],
    lib: ['esnext', 'dom', 'dom.asynciterable'],
    module: 'preserve',
  },
};

const { files, ...settings } = PROJECTS[name];
const rootNames = ['module', 'commonjs'].flatMap((type) => {
  cpSync(here('.'), type, { recursive: true });
  writeFileSync(`${type}/package.json`, JSON.stringify({ type }));
  return files.map((file) => `${type}/${file}`);
});
const { options, errors } = ts.convertCompilerOptionsFromJson(
  {
    target: 'es2022',
    module: 'node16',
    types: [],
    typeRoots: [here('../../../../node_modules/@types')],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    skipDefaultLibCheck: true,
    noEmit: true,
    ...settings,
  },
  '.',
);

const host = ts.createCompilerHost(options);
errors.push(...ts.getPreEmitDiagnostics(ts.createProgram(rootNames, options, host)));
console.log(ts.formatDiagnostics(errors, host) || `No errors on TypeScript ${ts.version}`);
process.exitCode = errors.length > 0 ? 1 : 0;
