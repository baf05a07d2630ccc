export type Value = number | bigint | string | null;

/** Reads a field, such as `time` or `user.id`, from a line of JSON. */
export function readField(line: string, field: string, lineNumber: number): Value {
  let record: unknown;
  try {
    record = JSON.parse(line);
  } catch (cause) {
    const problem = `line ${lineNumber} is not JSON: ${excerpt(line)}`;
    throw new Error(`${problem} (each line must hold one whole record).`, { cause });
  }

  const value = lookUp(record, field);
  if (typeof value === 'string' || value === null) return value;
  if (typeof value === 'number') {
    return Math.abs(value) > Number.MAX_SAFE_INTEGER ? (exactInteger(line, field) ?? value) : value;
  }
  throw new Error(
    value === undefined
      ? `line ${lineNumber} has no field '${field}': ${excerpt(line)}`
      : `line ${lineNumber} has ${excerpt(JSON.stringify(value))} for '${field}', not a number, a string or null.`,
  );
}

function lookUp(record: unknown, field: string): unknown {
  return child(record, field) ?? field.split('.').reduce(child, record);
}

function child(parent: unknown, name: string): unknown {
  const isThere = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, name);
  return isThere ? (parent as Record<string, unknown>)[name] : undefined;
}

function exactInteger(line: string, field: string): bigint | undefined {
  const digits = String(lookUp(parseKeepingDigits(line), field));
  return /^-?\d+$/.test(digits) ? BigInt(digits) : undefined;
}

/** `JSON.parse` rounds long ids and times in nanoseconds. This gives long numbers as strings. */
export function parseKeepingDigits(line: string): unknown {
  const quoted = line.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
    token.startsWith('"') || token.length < 16 ? token : `"${token}"`,
  );
  return JSON.parse(quoted);
}

function excerpt(text: string): string {
  return text.length > 60 ? `${text.slice(0, 60)}...` : text;
}
