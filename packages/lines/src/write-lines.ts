import type { FileHandle } from 'node:fs/promises';
import { expected, readOptions } from '../../order/src/index.js';
import {
  batchesOf,
  checkSignal,
  has,
  shield,
  type AbortSignalLike,
  type ReadableStreamLike,
  type Source,
} from '../../streams/src/index.js';
import { descriptorOutput, redirectionUnder } from './descriptors.js';
import { openFileOutput } from './file-output.js';
import { GzipOutput } from './gzip-output.js';
import { LineJoiner } from './line-joiner.js';
import type { Output, Stop } from './output.js';
import { toPath } from './paths.js';
import { guardOutput, StreamOutput } from './stream-output.js';
import { WebOutput, type WritableStreamLike } from './web-output.js';

/**
 * The options of {@link writeLines}.
 *
 * @group Sort big files
 */
export interface WriteLinesOptions {
  /**
   * What ends every line.
   *
   * @defaultValue `'\n'`
   */
  eol?: string | undefined;
  /**
   * Lets a line hold a CR, as those from `readLines` with `keepCR` may.
   *
   * @defaultValue `false`
   */
  keepCR?: boolean | undefined;
  /**
   * Packs the output with gzip.
   *
   * @defaultValue `true` for a path that ends in `.gz`, and otherwise `false`
   */
  gzip?: boolean | undefined;
  /**
   * Starts with a byte-order mark, by which Excel knows UTF-8.
   *
   * @defaultValue `false`
   */
  bom?: boolean | undefined;
  /** Stops the writing, even if the source or the reader is stalled. A regular file stays as it was. */
  signal?: AbortSignalLike | undefined;
}

const OPTIONS = {
  eol: 'string',
  keepCR: 'boolean',
  gzip: 'boolean',
  bom: 'boolean',
  signal: 'object',
};

/**
 * Writes lines to a file or a stream as UTF-8, plain or gzipped, no faster than it takes them.
 *
 * A regular file is replaced only once every line is written, so it may be the file being read, and
 * it survives a failure. It keeps its permissions, and a symbolic link to it stays a link. If the
 * process is killed meanwhile, a `.heapwise-*.tmp` file stays beside it.
 *
 * A device or a pipe is written directly, and so is `/dev/stdout`, whatever it leads to. A stream is
 * left open; a web stream gets bytes, and is unlocked afterwards. A lone surrogate becomes U+FFFD.
 *
 * @throws By rejecting, with `TypeError` for a bad argument. These also close the source:
 * - `TypeError` if a line is not a string or holds a line break (see `keepCR`).
 * - An error that names a path that cannot be written, with the system's `code`, such as `'ENOENT'`.
 *   A missing folder is not created.
 * - An error if a stream closes before the last line.
 * - The source's or the stream's own error, or the signal's reason.
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 *
 * await writeLines('pets.txt', ['cat', 'dog']);
 * await readFile('pets.txt', 'utf8'); // => 'cat\ndog\n'
 *
 * await writeLines('pets.txt', ['emu'], { signal: AbortSignal.abort() }); // throws AbortError
 * await readFile('pets.txt', 'utf8'); // => 'cat\ndog\n'
 * ```
 * @group Sort big files
 */
export async function writeLines(
  output: string | URL | NodeJS.WritableStream | WritableStreamLike,
  lines: Source<string> | ReadableStreamLike<string>,
  options: WriteLinesOptions = {},
): Promise<void> {
  guardOutput(output);
  shield(lines);
  options = readOptions(options, OPTIONS);
  const { eol = '\n', keepCR = false, bom = false, signal } = options;
  checkSignal(signal);
  const target = toPath(output) ?? checkStream(output);
  const gzip = options.gzip ?? (typeof target === 'string' && target.endsWith('.gz'));
  const joiner = new LineJoiner(eol, keepCR);

  const stop = new AbortController();
  const batches = batchesOf(lines, stop.signal, joiner.fillsPiece);
  const abort = (): void => stop.abort(signal?.reason);
  let opened: Output | undefined;
  try {
    if (signal?.aborted) throw signal.reason;
    signal?.addEventListener('abort', abort);
    opened = await openOutput(target, stop);
    if (gzip) opened = new GzipOutput(opened);
    if (bom) await opened.write('\ufeff');
    for await (const batch of batches) await opened.write(joiner.join(batch));
    await opened.commit();
  } catch (error) {
    stop.abort(error);
    await Promise.allSettled([batches.return?.(), opened?.abandon()]);
    throw error;
  } finally {
    signal?.removeEventListener('abort', abort);
  }
}

type Stream = NodeJS.WritableStream | WritableStreamLike;

function checkStream(output: unknown): Stream {
  if (isNodeStream(output) || has<WritableStreamLike>(output, 'getWriter')) return output;
  const cure = has<FileHandle>(output, 'createWriteStream')
    ? 'For a FileHandle, pass its createWriteStream().'
    : 'Pass the output first, then the lines.';
  throw expected('a path or a writable stream', output, cure);
}

function isNodeStream(output: unknown): output is NodeJS.WritableStream {
  return has<NodeJS.WritableStream>(output, 'write', 'end', 'on');
}

function openOutput(target: string | Stream, stop: Stop): Output | Promise<Output> {
  if (typeof target === 'string') return openFileOutput(target, stop);
  if (!isNodeStream(target)) return new WebOutput(target, stop);
  const fd = redirectionUnder(target);
  return fd === undefined ? new StreamOutput(target, stop) : descriptorOutput(fd);
}
