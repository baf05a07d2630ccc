import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** The library's folders. Each may import from those before it, through their index. */
const layers = [
  'order',
  'store',
  'heap',
  'priority-queue',
  'merge',
  'streams',
  'lines',
  'external-sort',
  'heapwise',
];

function importRules(layer, position) {
  const allowed = layers.slice(0, position).join('|');
  const usesNode = layer === 'lines' || layer === 'external-sort';
  const patterns = [
    {
      regex: `^\\.\\./(?!\\.\\./(${allowed})/src/index\\.js$)`,
      message: 'Import only from an earlier folder, through its index.',
    },
    {
      regex: usesNode ? '^(?!\\.|node:)' : '^[^.]',
      message: 'The library has no dependencies, and only lines and external-sort may use Node.',
    },
  ];
  return {
    files: [`packages/${layer}/src/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': usesNode ? 'off' : ['error', 'process', 'Buffer'],
    },
  };
}

export default defineConfig(
  globalIgnores(['**/dist/', 'site/', 'coverage/']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    files: ['**/*.{js,cjs,mjs}'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  layers.map(importRules),
  {
    files: ['packages/{examples,bench,interop}/src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '^\\.\\./.*/(src|dist)/', message: "Import from 'heapwise'." }] },
      ],
    },
  },
  {
    files: ['packages/interop/scenarios/**'],
    languageOptions: {
      globals: {
        AbortController: 'readonly',
        Iterator: 'readonly',
        ReadableStream: 'readonly',
        Response: 'readonly',
        setTimeout: 'readonly',
      },
    },
  },
  {
    files: ['packages/interop/scenarios/*.cjs', 'packages/heapwise/test/sources/*.cjs'],
    languageOptions: { sourceType: 'commonjs', globals: { test: 'readonly', expect: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    // The hot loops index arrays within bounds that the compiler cannot see.
    files: [
      'packages/order/src/sort.ts',
      'packages/store/src/*-store.ts',
      'packages/heap/src/{sift-*,quickselect}.ts',
      'packages/priority-queue/src/{four-way,integer-index,number-heap,number-repeat-queue,task-table}.ts',
      'packages/merge/src/loser-tree.ts',
      'packages/external-sort/src/sort-indexes.ts',
    ],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
);
