export default {
  roots: ['<rootDir>/packages'],
  testMatch: ['**/test/**/*.test.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/packages/interop/'],
  modulePathIgnorePatterns: ['/dist/'],
  transform: {
    '\\.ts$': [
      'ts-jest',
      { tsconfig: { module: 'commonjs', target: 'es2022', isolatedModules: true } },
    ],
  },
  moduleNameMapper: {
    '^heapwise$': '<rootDir>/packages/heapwise/src/index.ts',
    '^heapwise/(heapq|node)$': '<rootDir>/packages/heapwise/src/$1.ts',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  collectCoverageFrom: [
    'packages/{order,store,heap,priority-queue,merge,streams,lines,external-sort}/src/**',
  ],
  coverageReporters: ['text'],
  coverageThreshold: { global: { branches: 98 } },
  testTimeout: 60_000,
  maxWorkers: '100%',
};
