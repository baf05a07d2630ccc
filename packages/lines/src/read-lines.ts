import { open, type FileHandle } from 'node:fs/promises';
import { isUint8Array } from 'node:util/types';
import { isAsyncIterable, through, type Batched } from '../../streams/src/index.js';
import { checkCount, checkOptions, expected } from '../../order/src/index.js';
import { checkEncoding, detect, isEnough, StrictDecoder } from './encoding.js';
import { fileError } from './file-error.js';
import { LineSplitter } from './line-splitter.js';
import { toPath } from './paths.js';

/**
 * The options of {@link readLines}.
 *
 * @group Sort big files
 */
export interface ReadLinesOptions {
  /** A `TextDecoder` label, for input with no byte-order mark; UTF-8 by default. */
  encoding?: string | undefined;
  /** The longest line to accept, in UTF-16 code units; 64 Mi by default. */
  maxLineLength?: number | undefined;
}

const OPTIONS = { encoding: 'string', maxLineLength: 'number' };

/** Decoded, this stays under the 128 KiB past which V8 gives a string pages of its own. */
const CHUNK = 60 * 1024;

/**
 * Reads the lines of a file or a stream of bytes, without their endings: LF, CRLF or CR. Empty
 * lines count, and so does a last line with no ending. A byte-order mark decides the encoding, and
 * is dropped.
 *
 * A file is opened only when it is read. The result can be read once, and leaving the loop closes
 * the file or destroys the stream.
 *
 * @throws `TypeError` or `RangeError` for a bad argument. Reading throws, naming the file and the
 * line, if bytes do not fit the encoding, if the input looks like UTF-16 with no mark, or if a line
 * is longer than `maxLineLength`. Input that is compressed, with gzip say, is refused as such. If
 * the file cannot be read, the error names it and keeps the system's `code`, such as `'ENOENT'`.
 * @example
 * ```ts
 * await writeLines('pets.txt', ['cat', '', 'dog'], { eol: '\r\n' });
 * const lines: string[] = [];
 * for await (const line of readLines('pets.txt')) lines.push(line);
 * lines; // => ['cat', '', 'dog']
 * ```
 * @group Sort big files
 */
export function readLines(
  input: string | URL | AsyncIterable<Uint8Array>,
  options: ReadLinesOptions = {},
): Batched<string> {
  checkOptions(options, OPTIONS);
  const { encoding, maxLineLength = 64 * 2 ** 20 } = options;
  checkCount('maxLineLength', maxLineLength, 1);
  if (encoding !== undefined) checkEncoding(encoding);

  const path = toPath(input);
  if (path === undefined && !isAsyncIterable(input)) {
    throw expected('a path or a stream of bytes', input, 'For a buffer, use Readable.from().');
  }
  const file = path ?? (input as { path?: unknown }).path;
  const name = typeof file === 'string' ? file : 'the input';
  const reader = new LineReader(name, encoding, maxLineLength);
  return through(path === undefined ? (input as AsyncIterable<unknown>) : readChunks(path), reader);
}

async function* readChunks(path: string): AsyncGenerator<Uint8Array> {
  let file: FileHandle | undefined;
  try {
    file = await open(path);
    // One buffer serves, since a chunk is decoded before the next is asked for.
    const buffer = Buffer.allocUnsafe(4 * CHUNK);
    for (;;) {
      const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } catch (error) {
    throw fileError('read', path, error);
  } finally {
    await file?.close();
  }
}

/** The stage that turns bytes into lines. */
class LineReader {
  readonly #name: string;
  readonly #declared: string | undefined;
  readonly #maxLength: number;
  readonly #splitter = new LineSplitter();
  #decoder: StrictDecoder | undefined;
  #hasMark = false;
  #count = 0;

  constructor(name: string, declared: string | undefined, maxLength: number) {
    this.#name = name;
    this.#declared = declared;
    this.#maxLength = maxLength;
  }

  async *run(input: AsyncIterable<unknown[]>): AsyncGenerator<string[]> {
    let start = Buffer.alloc(0);
    for await (const chunks of input) {
      for (const chunk of chunks) {
        if (!isUint8Array(chunk)) {
          throw expected(
            'chunks of bytes',
            chunk,
            'Pass a path, or a stream with no encoding set.',
          );
        }
        if (this.#decoder) {
          yield* this.#decode(this.#decoder, chunk);
        } else {
          start = Buffer.concat([start, chunk]);
          if (isEnough(start, this.#declared)) yield* this.#begin(start);
        }
      }
    }
    const decoder = this.#decoder ?? (yield* this.#begin(start));
    yield* this.#split(decoder, decoder.end());
    if (this.#splitter.partial !== '') yield [this.#splitter.partial];
  }

  *#begin(start: Buffer): Generator<string[], StrictDecoder> {
    const { encoding, skip } = detect(start, this.#declared, this.#name);
    this.#hasMark = skip > 0;
    const decoder = (this.#decoder = new StrictDecoder(encoding));
    yield* this.#decode(decoder, start.subarray(skip));
    return decoder;
  }

  *#decode(decoder: StrictDecoder, bytes: Uint8Array): Generator<string[]> {
    for (let offset = 0; offset < bytes.length; offset += CHUNK) {
      yield* this.#split(decoder, decoder.write(bytes.subarray(offset, offset + CHUNK)));
    }
  }

  /** Yields the good lines that `text` completes, and then throws if the next is bad. */
  *#split(decoder: StrictDecoder, text: string): Generator<string[]> {
    const lines = this.#splitter.write(text);
    const long = lines.findIndex((line) => line.length > this.#maxLength);
    if (long >= 0) lines.length = long;
    this.#count += lines.length;
    yield lines;

    const problem = `Cannot read ${this.#name}: line ${this.#count + 1}`;
    if (long >= 0 || this.#splitter.partial.length > this.#maxLength) {
      throw new RangeError(
        `${problem} is over ${this.#maxLength} characters long. To allow that, raise maxLineLength.`,
      );
    }
    if (decoder.failed) {
      const cure = this.#hasMark
        ? 'Its byte-order mark overrides the encoding option, so repair that line.'
        : 'If it was saved in another encoding, name that in the encoding option, ' +
          "as in { encoding: 'windows-1252' }.";
      throw new TypeError(`${problem} is not valid ${decoder.encoding}. ${cure}`);
    }
  }
}
