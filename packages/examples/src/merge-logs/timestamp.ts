import { stripVTControlCharacters } from 'node:util';
import { parseZone } from './zone.js';

export interface Timestamp {
  /** Milliseconds to the whole second, then its fraction: one number would lose nanoseconds. */
  time: [number, number];
  /** `'known'`, or else the time is read as local: `'none'`, or a name such as `'IST'`. */
  zone: string;
  hasYear: boolean;
}

type Fields = Record<'month' | 'day' | 'clock', string> & { year?: string; fraction?: string };

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MONTH = `(?<month>${MONTHS.join('|')})`;
const YEAR = String.raw`(?<year>\d{4})`;
const DAY = String.raw`(?<day>\d\d?)`;
const TIME = String.raw`(?<clock>\d\d:\d\d:\d\d)(?:[.,](?<fraction>\d+))?(?![.,]?\d|\s*[AP]M\b)`;

const FORMS = [
  // 2025-03-14T09:26:53.120, or [2025/03/14 09:26:53,120
  String.raw`^\[?${YEAR}[-/](?<month>\d\d)[-/]${DAY}(?:T|\s+)${TIME}`,
  // syslog: Mar 14 09:26:53
  String.raw`^${MONTH} +${DAY} ${TIME}`,
  // Apache's access log: 192.0.2.1 - - [14/Mar/2025:09:26:53
  String.raw`^(?:\S+ ){0,4}\[${DAY}/${MONTH}/${YEAR}:${TIME}`,
  // Apache's error log: [Fri Mar 14 09:26:53.120 2025]
  String.raw`^\[\w{3} ${MONTH} +${DAY} ${TIME} ${YEAR}\]`,
].map((form) => new RegExp(form));

/** Passing over a timestamp in another form would silently glue its entry to the one before. */
const ANY_TIMESTAMP = new RegExp(
  String.raw`^\[?(?:\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}|(?:\w{3},? )?${MONTH} +\d\d?(?:,? \d{4})?)[T\s:,]+\d\d?:\d\d`,
);

/**
 * Reads the timestamp that starts a line, if one does, in any colour. With no zone, it is local.
 * With no year, it is in the one that puts it closest to the time `near`.
 */
export function parseTimestamp(
  text: string,
  lineNumber: number,
  near: number,
): Timestamp | undefined {
  const line = text.includes('\x1b') ? stripVTControlCharacters(text) : text;
  for (const form of FORMS) {
    const match = form.exec(line);
    if (!match) continue;
    const fields = match.groups as Fields;
    const { offset, name = 'none' } = parseZone(line.slice(match[0].length));
    const thisYear = new Date(near).getFullYear();
    const [second] = (fields.year ? [fields.year] : [thisYear - 1, thisYear, thisYear + 1])
      .map((year) => toTime(year, fields, offset))
      .filter((time) => !Number.isNaN(time))
      .sort((a, b) => Math.abs(a - near) - Math.abs(b - near));
    if (second === undefined) throw unreadable(line, lineNumber);
    const time: Timestamp['time'] = [second, Number(`0.${fields.fraction ?? 0}`)];
    return { time, zone: offset ? 'known' : name, hasYear: fields.year !== undefined };
  }
  if (ANY_TIMESTAMP.test(line)) throw unreadable(line, lineNumber);
  return undefined;
}

/** `NaN` if there is no such time. */
function toTime(year: number | string, fields: Fields, offset = ''): number {
  const month = MONTHS.indexOf(fields.month) + 1 || Number(fields.month);
  // Date.parse would take 30 February for a day in March.
  if (Number(fields.day) > new Date(Date.UTC(Number(year), month, 0)).getUTCDate()) return NaN;
  const date = `${year}-${String(month).padStart(2, '0')}-${fields.day.padStart(2, '0')}`;
  return Date.parse(`${date}T${fields.clock}${offset}`);
}

function unreadable(line: string, lineNumber: number): Error {
  return new Error(
    `line ${lineNumber} starts '${line.slice(0, 30)}', not with a time like 2025-03-14T09:26:53Z.`,
  );
}
