// Loads a module of another library with some of its text replaced, in memory only.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import * as heapwise from 'heapwise';

/** Pairs of old text, which must occur exactly once, and new. */
export type Patch = [string, string][];

function patched(url: string, patch: Patch): string {
  let source = readFileSync(new URL(url), 'utf8').replaceAll('\r\n', '\n');
  for (const [old, replacement] of patch) {
    const parts = source.split(old);
    if (parts.length !== 2) throw new Error(`${url} has "${old}" ${parts.length - 1} times.`);
    source = parts.join(replacement);
  }
  return source;
}

/** For an ES module whose only import, once it is patched, is heapwise. */
export function importPatched(specifier: string, patch: Patch): Promise<unknown> {
  // A data URL has no folder from which to resolve a package's name.
  const resolved: Patch = [...patch, ["'heapwise'", `"${import.meta.resolve('heapwise')}"`]];
  const url = import.meta.resolve(specifier);
  const source = `${patched(url, resolved)}\n//# sourceURL=${url}`;
  return import(`data:text/javascript,${encodeURIComponent(source)}`);
}

/** For a CommonJS module, which finds our package in the variable `heapwise`. */
export function requirePatched(specifier: string, patch: Patch): unknown {
  const url = import.meta.resolve(specifier);
  const module = { exports: {} };
  const run = compileFunction(patched(url, patch), ['module', 'require', 'heapwise'], {
    filename: url,
  });
  Reflect.apply(run, undefined, [module, createRequire(url), heapwise]);
  return module.exports;
}
