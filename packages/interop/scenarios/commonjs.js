import sortThroughRequire from './require.cjs';

await sortThroughRequire();
