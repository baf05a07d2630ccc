/** Zone names that mean one offset in practice. CST, IST and BST each mean several. */
const NAMES_BY_OFFSET = {
  '-08:00': ['PST'],
  '-07:00': ['PDT', 'MST'],
  '-06:00': ['MDT'],
  '-05:00': ['EST', 'CDT'],
  '-04:00': ['EDT'],
  '+00:00': ['Z', 'UTC', 'GMT', 'WET'],
  '+01:00': ['CET', 'WEST'],
  '+02:00': ['CEST', 'EET'],
  '+03:00': ['EEST', 'MSK'],
  '+09:00': ['JST', 'KST'],
};

/** After a space an offset needs its minutes, or it would be the `-12` of `-12 degrees`. */
const OFFSET =
  /^(?:\s*(?:UTC|GMT)|\s+(?=[+-][01]\d:?(?:00|30|45)))?([+-])(\d\d?):?(\d\d)?(?![\w+])/;

/** PostgreSQL writes hours alone. Its lines show by a process id, a CSV field or `LEVEL:  `. */
const POSTGRES_OFFSET = /^ ([+-])([01]\d)(?= \[\d|,\D|\b.*[A-Z]{3}\d?: {2})/;

/** In any other line, hours with a leading zero may be a zone or a number. */
const UNCLEAR_OFFSET = /^\s+([+-]0\d)\b/;

/** Nearly every name ends in T, as do a few words that often start a message. */
const NAME = /^\s*(?!GET|PUT|POST|SET|TEST)(Z|UTC|MSK|[A-Z]{2,3}T)\b/;

/** Reads the zone that `text` starts with: its offset, or else its name if it has one. */
export function parseZone(text: string): { offset?: string; name?: string } {
  const [, sign = '', hours, minutes = '00'] =
    OFFSET.exec(text) ?? POSTGRES_OFFSET.exec(text) ?? [];
  if (hours) return { offset: `${sign}${hours.padStart(2, '0')}:${minutes}` };
  const name = (NAME.exec(text) ?? UNCLEAR_OFFSET.exec(text))?.[1];
  const known = name && Object.entries(NAMES_BY_OFFSET).find(([, names]) => names.includes(name));
  return known ? { offset: known[0] } : { name };
}
