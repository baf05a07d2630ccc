// Stryker's probes are calls, which make a hot loop many times slower. These work inline, and
// call out only for the active mutant. hooks.js provides `__probes`.

/** Rewrites the probes in a file that Stryker has instrumented. */
export function inlineProbes(source) {
  const count = (_, ids) => ids.replaceAll(/"(\d+)"/g, '__hits[$1]++');
  const inlined = source
    .replaceAll(/stryCov_9fa48\(("[^)]+)\)/g, count)
    .replaceAll(/stryMutAct_9fa48\(("\d+")\)/g, '(__run.activeMutant === $1 && (__watch(), $&))');
  return `const { hits: __hits, stryker: __run, watch: __watch } = __probes;\n${inlined}`;
}
