import { checkCount, checkOptions, expected } from '../../order/src/index.js';
import {
  isAsyncSource,
  shield,
  through,
  type AbortSignalLike,
  type Batched,
  type ReadableStreamLike,
} from '../../streams/src/index.js';
import { encodingNamed } from './encoding.js';
import { readChunks } from './file-chunks.js';
import { LineReader } from './line-reader.js';
import { toPath } from './paths.js';

/**
 * The options of {@link readLines}.
 *
 * @group Sort big files
 */
export interface ReadLinesOptions {
  /** A `TextDecoder` label, or `'utf16le'`, for bytes with no byte-order mark; UTF-8 by default. */
  encoding?: string | undefined;
  /** The longest line to accept, in UTF-16 code units; 64 Mi by default. */
  maxLineLength?: number | undefined;
  /** Reads bytes that do not fit the encoding as U+FFFD, where they would be an error. */
  lossy?: boolean | undefined;
  /** Only LF ends a line, and a CR is part of it, as for GNU `sort`. */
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
 * Reads the lines of a file, or of a stream of bytes or text, without their endings: LF, CRLF or
 * CR. Empty lines count, and so does a last line with no ending. A byte-order mark decides the
 * encoding, and is dropped. Gzip is known by its first bytes, and unpacked as it is read.
 *
 * A file is opened only when it is read, and a stream keeps its data until then. The result can be
 * read once, and leaving the loop closes the file or the stream.
 *
 * @throws `TypeError` or `RangeError` for a bad argument. Reading throws, naming the file and the
 * line, if bytes do not fit the encoding (see `lossy`), if the input looks like UTF-16 with no mark,
 * or if a line is longer than `maxLineLength`. Gzip that is torn or damaged is an error that names
 * the file, and so is zip, xz or zstd. If the file cannot be read, the error names it and keeps the
 * system's `code`, such as `'ENOENT'`. An abort throws the signal's reason.
 * @example
 * ```ts
 * await writeLines('pets.txt.gz', ['cat', '', 'dog'], { eol: '\r\n' });
 * const lines: string[] = [];
 * for await (const line of readLines('pets.txt.gz')) lines.push(line);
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
  checkOptions(options, OPTIONS);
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
  const isDecoded = 'readableEncoding' in stream && stream.readableEncoding === 'utf8';
  if (isDecoded && encoding !== undefined && encoding !== 'utf-8') {
    throw new TypeError(
      `Cannot read ${encoding} from a stream that decodes UTF-8. Open it with no encoding.`,
    );
  }
}
