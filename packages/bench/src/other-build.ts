// A module hook that makes `heapwise` mean the build in another folder.
import type { InitializeHook, ResolveHook } from 'node:module';

let manifest: string;

export const initialize: InitializeHook<string> = (url) => {
  manifest = url;
};

// From inside a package, its own name resolves to its own exports.
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    /^heapwise(\/|$)/.test(specifier) ? { ...context, parentURL: manifest } : context,
  );
