/** Shows any value on one short line, for an error message or `toString()`. It never throws. */
export function describe(value: unknown, depth = 3): string {
  if (typeof value === 'string') return `'${clip(value)}'`;
  if (typeof value === 'bigint') return `${value}n`;
  try {
    if (typeof value !== 'object' || !value) return clip(String(value));
    if (depth === 0) return '…';
    if (Array.isArray(value) || ArrayBuffer.isView(value))
      return `[${list(value as unknown[], (item) => describe(item, depth - 1))}]`;
    const name = typeof value.constructor === 'function' ? value.constructor.name : 'Object';
    if (name === 'Date') return (value as Date).toJSON() || 'Invalid Date';
    const fields = list(Object.entries(value), ([k, v]) => `${k}: ${describe(v, depth - 1)}`);
    if (name === 'Object') return fields ? `{ ${fields} }` : '{}';
    return fields ? `${name} { ${fields} }` : name;
  } catch {
    // A getter that throws must not hide the error that we are writing.
    return '…';
  }
}

/** Shows a key, or a part of one, and the item that it came from. */
export function describeKey(key: unknown, item: unknown, isPart = false): string {
  const shown = describe(key);
  const owner = describe(item);
  return shown === owner ? shown : `${shown}, ${isPart ? 'in ' : ''}the key of ${owner}`;
}

function clip(text: string): string {
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

function list<T>(items: T[], show: (item: T) => string): string {
  return [...items.slice(0, 8)].map(show).join(', ') + (items.length > 8 ? ', …' : '');
}
