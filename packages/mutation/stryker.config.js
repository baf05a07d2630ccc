// Paths are from the root, where `npm run test:mutation` runs this.
//
// Mocha runs the tests, because it stops at the first failure and keeps them loaded from one
// mutant to the next. Jest does neither, and Vitest only the first.
const REPORT = 'packages/mutation/reports/mutants.json';

export default {
  mutate: ['packages/{order,heap,priority-queue,merge,streams}/src/*.ts'],
  buildCommand: 'node packages/mutation/bundle.js',
  testRunner: 'mocha',
  plugins: [import.meta.resolve('@stryker-mutator/mocha-runner')],
  mochaOptions: { spec: ['packages/mutation/dist/tests.cjs'] },
  ignorePatterns: [
    '/site',
    '/coverage',
    '/dist',
    '/packages/{bench,examples,interop}',
    '/packages/mutation/reports',
  ],
  warnings: { slow: false },
  disableTypeChecks: false,
  tempDirName: 'packages/mutation/sandboxes',
  cleanTempDir: 'always',
  reporters: ['progress', 'clear-text', 'html', 'json'],
  clearTextReporter: { reportMutants: false, reportTests: false },
  htmlReporter: { fileName: 'packages/mutation/reports/index.html' },
  jsonReporter: { fileName: REPORT },
  // A file of its own: were it the report, both would be written at once.
  incrementalFile: 'packages/mutation/reports/incremental.json',
  concurrency: 2,
  timeoutMS: 3000,
  thresholds: { high: 90, low: 90, break: 90 },
};
