// Runs each library, and rewrites the comparison in the README.
import { table, writeSections } from '../markdown.js';
import { libraries } from './libraries.js';
import { compare } from './questions.js';

const NOTE =
  'Each cell comes from running that library. "No" means that it has no call or option for it. ' +
  'Our first two rows are `PriorityQueue`, and our size runs from `Heap` alone to every class used.';

await writeSections('README.md', { comparison: `${table(compare(libraries))}\n\n${NOTE}` });
