import { stripVTControlCharacters } from 'node:util';

export interface Timestamp {
  /** Milliseconds to the whole second, then its fraction: one number would lose nanoseconds. */
  time: [number, number];
  hasZone: boolean;
}

const DATE = String.raw`(\d{4})[-/](\d\d)[-/](\d\d)`;
const TIME = String.raw`(\d\d:\d\d:\d\d)(?:[.,](\d+))?`;
const ZONE = String.raw`(?:\s*(?:UTC|GMT)?([+-]\d\d)(?::?(\d\d))?|\s*(Z|UTC|GMT))?`;
const TIMESTAMP = new RegExp(
  String.raw`^\[?${DATE}(?:T|\s+)${TIME}${ZONE}(?![\w+]|[.,]\d|\s*[AP]M\b)`,
);

/** Passing over a timestamp in another form would silently glue its entry to the one before. */
const ANY_TIMESTAMP = /^\[?\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}[T\s:,]+\d\d?:\d\d/;

/** Reads the timestamp that starts a line, if one does, in any colour. With no zone, it is local. */
export function parseTimestamp(text: string, lineNumber: number): Timestamp | undefined {
  const line = text.includes('\x1b') ? stripVTControlCharacters(text) : text;
  const match = TIMESTAMP.exec(line);
  if (match) {
    const [, year = '', month = '', day = '', clock = '', fraction = '0'] = match;
    const [hours, minutes = '00', utc] = match.slice(6) as (string | undefined)[];
    const zone = hours ? `${hours}:${minutes}` : utc ? 'Z' : '';
    const second = Date.parse(`${year}-${month}-${day}T${clock}${zone}`);
    // Date.parse would take 30 February for a day in March.
    const daysInMonth = new Date(Date.UTC(Number(year), Number(month), 0)).getUTCDate();
    if (!Number.isNaN(second) && Number(day) <= daysInMonth) {
      return { time: [second, Number(`0.${fraction}`)], hasZone: zone !== '' };
    }
  }
  if (!ANY_TIMESTAMP.test(line)) return undefined;
  throw new Error(
    `line ${lineNumber} starts '${line.slice(0, 30)}', not with a time like 2025-03-14T09:26:53Z.`,
  );
}
