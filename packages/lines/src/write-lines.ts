import { checkOptions } from '../../order/src/index.js';
import {
  batchesOf,
  shield,
  type ReadableStreamLike,
  type Source,
} from '../../streams/src/index.js';
import { openFileOutput } from './file-output.js';
import { LineJoiner } from './line-joiner.js';
import type { Output } from './output.js';
import { toPath } from './paths.js';
import { checkStream, guardOutput, StreamOutput } from './stream-output.js';

/**
 * The options of {@link writeLines}.
 *
 * @group Sort big files
 */
export interface WriteLinesOptions {
  /** What ends every line; `'\n'` by default. */
  eol?: string | undefined;
  /** Lets a line hold a CR, as those from `readLines` with `keepCR` may. */
  keepCR?: boolean | undefined;
}

const OPTIONS = { eol: 'string', keepCR: 'boolean' };

/**
 * Writes lines as UTF-8, no faster than the output takes them.
 *
 * A regular file is replaced only once every line is written, so it may be the file being read, and
 * it survives a failure. It keeps its permissions, and a symbolic link to it stays a link. A device
 * or a pipe is written directly, and a stream is left open. If the process is killed meanwhile,
 * a `.heapwise-*.tmp` file stays beside the output. A lone surrogate is written as U+FFFD.
 *
 * @throws By rejecting: `TypeError` if a line is not a string or holds a line break (see `keepCR`),
 * or whatever the source or a stream failed with. A stream that closes early is an error too.
 * If a path cannot be written, the error names it and keeps the system's `code`, such as
 * `'ENOENT'`; a missing folder is not created. The source is then closed.
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 *
 * await writeLines('pets.txt', ['cat', 'dog']);
 * await readFile('pets.txt', 'utf8'); // => 'cat\ndog\n'
 * ```
 * @group Sort big files
 */
export async function writeLines(
  output: string | URL | NodeJS.WritableStream,
  lines: Source<string> | ReadableStreamLike<string>,
  options: WriteLinesOptions = {},
): Promise<void> {
  guardOutput(output);
  shield(lines);
  checkOptions(options, OPTIONS);
  const target = toPath(output) ?? checkStream(output);
  const joiner = new LineJoiner(options.eol ?? '\n', options.keepCR ?? false);

  const outputFailed = new AbortController();
  const batches = batchesOf(lines, outputFailed.signal, joiner.fillsPiece);
  let opened: Output | undefined;
  try {
    opened =
      typeof target === 'string'
        ? await openFileOutput(target)
        : new StreamOutput(target, (error) => outputFailed.abort(error));
    for await (const batch of batches) await opened.write(joiner.join(batch));
    await opened.commit();
  } catch (error) {
    await Promise.allSettled([batches.return?.(), opened?.abandon()]);
    throw error;
  }
}
