import { checkCount, expected, readOptions } from '../../order/src/index.js';
import {
  isAsyncSource,
  shield,
  through,
  type AbortSignalLike,
  type Batched,
  type ReadableStreamLike,
} from '../../streams/src/index.js';
import { encodingNamed, standardName } from './encoding.js';
import { readChunks } from './file-chunks.js';
import { LineReader } from './line-reader.js';
import { toPath } from './paths.js';

/**
 * The options of {@link readLines}.
 *
 * @group Sort big files
 */
export interface ReadLinesOptions {
  /**
   * A `TextDecoder` label, or `'utf16le'`, for bytes with no byte-order mark.
   *
   * @defaultValue `'utf-8'`
   */
  encoding?: string | undefined;
  /**
   * The longest line to accept, in UTF-16 code units.
   *
   * @defaultValue 64 Mi
   */
  maxLineLength?: number | undefined;
  /**
   * Reads bytes that do not fit the encoding as U+FFFD, where they would be an error.
   *
   * @defaultValue `false`
   */
  lossy?: boolean | undefined;
  /**
   * Only LF ends a line, and a CR is part of it, as for GNU `sort`.
   *
   * @defaultValue `false`
   */
  keepCR?: boolean | undefined;
  /** Rejects the pending or next read at once, even if the input is stalled, and closes the input. */
  signal?: AbortSignalLike | undefined;
}

const OPTIONS = {
  encoding: 'string',
  maxLineLength: 'number',
  lossy: 'boolean',
  keepCR: 'boolean',
  signal: 'object',
};

/**
 * Reads the lines of a file or a stream, plain or gzipped, without their endings.
 *
 * LF, CRLF and CR all end a line. Empty lines count, and so does a last line with no ending. A
 * byte-order mark decides the encoding, and is dropped. Gzip is known by its first bytes, whatever
 * the file is called. A path may name a pipe or a device, such as `/dev/stdin`, and a stream may
 * give bytes or text.
 *
 * A file is opened only when it is read, and a stream keeps its data until then. The result can be
 * read once, and leaving the loop closes the file or the stream. A half-open socket that is read to
 * its end stays open for the answer.
 *
 * @throws `TypeError` or `RangeError` for a bad argument. The rest is thrown by the loop:
 * - An error that names the file and the line, if bytes do not fit the encoding (see `lossy`), if
 *   the input looks like UTF-16 with no mark, or if a line is longer than `maxLineLength`.
 * - An error that names the file, if it is zip, xz or zstd, or gzip that is torn or damaged.
 * - The same if it cannot be read, with the system's `code`, such as `'ENOENT'`.
 * - A stream's own error, or the signal's reason.
 * @example
 * ```ts
 * import { writeFile } from 'node:fs/promises';
 *
 * await writeFile('pets.txt', 'cat\r\n\r\ndog');
 * const lines: string[] = [];
 * for await (const line of readLines('pets.txt')) lines.push(line);
 * lines; // => ['cat', '', 'dog']
 * ```
 * @group Sort big files
 */
export function readLines(
  input:
    string | URL | AsyncIterable<Uint8Array | string> | ReadableStreamLike<Uint8Array | string>,
  options: ReadLinesOptions = {},
): Batched<string> {
  shield(input);
  options = readOptions(options, OPTIONS);
  const { maxLineLength = 64 * 2 ** 20, lossy = false, keepCR = false, signal } = options;
  checkCount('maxLineLength', maxLineLength, 1);
  const encoding = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const settings = { encoding, maxLineLength, lossy, keepCR };

  const path = toPath(input);
  if (path !== undefined) return through(readChunks(path), new LineReader(path, settings), signal);

  if (!isAsyncSource(input)) {
    const cure = 'For a buffer, use Readable.from().';
    throw expected('a path or a stream of bytes', input, cure);
  }
  refuseMisreading(input, encoding);
  const name = 'path' in input && typeof input.path === 'string' ? input.path : 'the input';
  return through(input, new LineReader(name, settings), signal);
}

/** Throws for the sources of strings that would give wrong lines, with nothing to show it. */
function refuseMisreading(stream: object, encoding: string | undefined): void {
  if ('prompt' in stream && 'input' in stream) {
    throw new TypeError(
      'A readline interface has dropped the line endings already. Pass readLines its input instead.',
    );
  }
  const decodes = 'readableEncoding' in stream ? stream.readableEncoding : undefined;
  if (encoding === undefined || typeof decodes !== 'string') return;
  // A stream keeps the spelling that it was given, and only Node calls Latin-1 'binary'.
  if (standardName(decodes.replace(/^binary$/i, 'latin1')) !== encoding) {
    throw new TypeError(
      `Cannot read ${encoding} from a stream that decodes ${decodes}. Open it with no encoding.`,
    );
  }
}
