export { readLines, type ReadLinesOptions } from './read-lines.js';
export { writeLines, type WriteLinesOptions } from './write-lines.js';
export type { WritableStreamLike } from './web-output.js';
