import { batchesOf, type Source } from '../../streams/src/index.js';
import { checkOptions, expected } from '../../order/src/index.js';
import { toPath } from './paths.js';
import { openFile, openStream, type Sink } from './sinks.js';

/**
 * The options of {@link writeLines}.
 *
 * @group Sort big files
 */
export interface WriteLinesOptions {
  /** What ends every line; `'\n'` by default. */
  eol?: string | undefined;
}

/** A long batch is written in pieces of about this many characters. */
const PIECE = 60 * 1024;

/**
 * Writes lines as UTF-8, no faster than the output takes them.
 *
 * A regular file is replaced only once every line is written, so it may be the file being read, and
 * it survives a failure. It keeps its permissions, and a symbolic link to it stays a link. A device
 * or a pipe is written directly, and a stream is left open. If the process is killed meanwhile,
 * a `.heapwise-*.tmp` file stays beside the output. A lone surrogate is written as U+FFFD.
 *
 * @throws By rejecting: `TypeError` if a line is no string or holds a line break, or whatever the
 * source or a stream failed with. If a path cannot be written, the error names it and keeps the
 * system's `code`, such as `'ENOENT'`; a missing folder is not created. The source is then closed.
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
  lines: Source<string>,
  options: WriteLinesOptions = {},
): Promise<void> {
  checkOptions(options, { eol: 'string' });
  const path = toPath(output);
  const stream = output as NodeJS.WritableStream;
  if (path === undefined) checkStream(stream);

  const outputFailed = new AbortController();
  const batches = batchesOf(lines, outputFailed.signal);
  let sink: Sink | undefined;
  try {
    sink =
      path === undefined
        ? openStream(stream, (error) => outputFailed.abort(error))
        : await openFile(path);
    let count = 0;
    for await (const batch of batches) {
      for (const text of pieces(batch, options.eol ?? '\n', count)) await sink.write(text);
      count += batch.length;
    }
    await sink.commit();
  } catch (error) {
    await Promise.allSettled([batches.return?.(), sink?.abandon()]);
    throw error;
  }
}

function checkStream(stream: Partial<NodeJS.WritableStream> | null | undefined): void {
  const canWrite = typeof stream?.write === 'function';
  // A FileHandle has `write` and `on` too, but never calls back.
  if (canWrite && typeof stream.end === 'function') return;
  const cure = canWrite
    ? 'For a FileHandle, pass its createWriteStream().'
    : 'Pass the output first, then the lines.';
  throw expected('a path or a writable stream', stream, cure);
}

function* pieces(lines: unknown[], eol: string, linesBefore: number): Generator<string> {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    for (let length = 0; end < lines.length && length < PIECE; end++) {
      length += checkLine(lines[end], linesBefore + end + 1).length + 1;
    }
    yield lines.slice(start, end).join(eol) + eol;
  }
}

function checkLine(line: unknown, number: number): string {
  if (typeof line !== 'string') {
    throw expected(`line ${number} to be a string`, line, 'Convert it, with JSON.stringify say.');
  }
  if (line.includes('\n') || line.includes('\r')) {
    throw expected(`line ${number} to hold no line break`, line, 'Split it, or escape the break.');
  }
  return line;
}
