import { pipeline } from 'node:stream';
import { parse } from 'csv-parse';
import { dropMark, readError, type Input } from '../input.js';
import { readField } from '../ndjson.js';

/** A key is text, so that 7 in one export meets "7" in the other. */
export type Row = [key: string, json: string];

type Batches = AsyncIterable<readonly string[]>;

/** Reads an export, as NDJSON if it starts with a brace, and else as CSV with a header. */
export async function* readRows(input: Input, column: string): AsyncGenerator<Row> {
  const reader = input.lines.batches()[Symbol.asyncIterator]();
  let start: string[] = [];
  async function* batches(): Batches {
    yield start;
    yield* { [Symbol.asyncIterator]: () => reader };
  }
  try {
    let first: string | undefined;
    while ((first = start.find((line) => line.trim() !== '')) === undefined) {
      const next = await reader.next();
      if (next.done) return;
      start = start.concat(next.value);
    }
    const isJson = first.trimStart().startsWith('{');
    yield* isJson ? jsonRows(batches(), column) : csvRows(batches(), column, delimiterOf(first));
  } catch (error) {
    throw readError(input.name, error);
  } finally {
    await reader.return?.();
  }
}

async function* jsonRows(batches: Batches, field: string): AsyncGenerator<Row> {
  let lineNumber = 0;
  for await (const batch of batches) {
    for (const line of batch.map(dropMark)) {
      lineNumber++;
      if (line.trim() !== '') yield [String(readField(line, field, lineNumber)), line];
    }
  }
}

async function* csvRows(batches: Batches, column: string, delimiter: string): AsyncGenerator<Row> {
  const parser = parse({
    delimiter,
    columns(header: string[]) {
      if (header.filter((name) => name === column).length === 1) return header;
      throw new Error(`its header must name '${column}' once, but is ${JSON.stringify(header)}.`);
    },
    group_columns_by_name: true,
    skip_empty_lines: true,
    skip_records_with_empty_values: true,
  });
  async function* text(): AsyncGenerator<string> {
    for await (const batch of batches) yield `${batch.join('\n')}\n`;
  }
  // A failure comes out of the loop, so the callback has nothing to do.
  const records: AsyncIterable<Record<string, string>> = pipeline(text, parser, () => undefined);
  for await (const record of records) yield [record[column] ?? '', JSON.stringify(record)];
}

/** The commonest of comma, semicolon, tab and bar, outside quotes. */
function delimiterOf(header: string): string {
  const count = (mark: string): number => header.replace(/"[^"]*"?/g, '').split(mark).length;
  return [',', ';', '\t', '|'].reduce((best, mark) => (count(mark) > count(best) ? mark : best));
}
