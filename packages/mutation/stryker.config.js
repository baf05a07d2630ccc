// Paths are from the root, where `npm run test:mutation` runs this.
import { fileURLToPath } from 'node:url';

export default {
  mutate: ['packages/{order,heap,priority-queue,merge,streams}/src/*.ts'],
  testRunner: 'vitest',
  plugins: [import.meta.resolve('@stryker-mutator/vitest-runner')],
  vitest: {
    configFile: fileURLToPath(new URL('vitest.config.js', import.meta.url)),
    related: false,
  },
  ignorePatterns: ['/site', '/coverage', '/packages/{bench,interop}', '/packages/mutation/reports'],
  tempDirName: 'packages/mutation/sandboxes',
  cleanTempDir: 'always',
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: 'packages/mutation/reports/index.html' },
  jsonReporter: { fileName: 'packages/mutation/reports/mutants.json' },
  concurrency: 2,
  thresholds: { high: 90, low: 90, break: 90 },
};
