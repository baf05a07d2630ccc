// The values that can be spilled without a codec, and how those that JSON lacks are spelled in it.
import { types } from 'node:util';
import { describe } from '../../order/src/index.js';

/** JSON.stringify recurses, and would overflow the stack not far beyond this. */
const MAX_DEPTH = 1000;

const TYPED_ARRAY = /^(Buffer|(Big)?(Int|Uint|Float)(8|16|32|64)(Clamped)?Array)$/;

/**
 * The built-in class that an object is a direct instance of, 'Bare' for a null prototype, or
 * `undefined`. It goes by name and brand, since the object may come from another realm.
 */
function classOf(value: object): string | undefined {
  const prototype = Object.getPrototypeOf(value) as {
    constructor?: { name: string; prototype: unknown };
  } | null;
  if (prototype === Object.prototype) return 'Object';
  if (prototype === Array.prototype) return 'Array';
  if (prototype === null) return 'Bare';
  const name = prototype.constructor?.prototype === prototype ? prototype.constructor.name : '';
  const isGenuine =
    (name === 'Object' && Object.getPrototypeOf(prototype) === null) ||
    (name === 'Array' && Array.isArray(value)) ||
    (name === 'Date' && types.isDate(value)) ||
    (name === 'Map' && types.isMap(value)) ||
    (name === 'Set' && types.isSet(value)) ||
    (TYPED_ARRAY.test(name) && types.isTypedArray(value));
  return isGenuine ? name : undefined;
}

/** Whether an array has an element at every index, and no other property. */
function isDense(array: object): boolean {
  const keys = Object.keys(array);
  const { length } = array as unknown[];
  return keys.length === length && (length === 0 || keys[length - 1] === String(length - 1));
}

/** Starts the text of a packed value. No JSON starts so. */
const PACKED = '~';

/** Gives the text for an item, or throws if no text could bring it back as it is. */
export function stringifyPlainData(item: unknown): string {
  return fitsJson(item, item, 0) ? JSON.stringify(item) : PACKED + JSON.stringify(pack(item));
}

export function parsePlainData(text: string): unknown {
  return text[0] === PACKED ? unpack(JSON.parse(text.slice(1))) : JSON.parse(text);
}

/** Gives what `parsePlainData(text)` would, where `text` was just made of `value`, but sooner. */
export function copyPlainData(value: unknown, text: string): unknown {
  return text[0] === PACKED ? parsePlainData(text) : copyJson(value);
}

function copyJson(value: unknown): unknown {
  if (typeof value === 'string') return detach(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return [...(value as unknown[])].map(copyJson);
  const copy: Record<string, unknown> = { ...value };
  for (const name of Object.keys(copy)) copy[name] = copyJson(copy[name]);
  return copy;
}

/** Gives an equal string that keeps no larger one alive, as a slice does. */
export function detach(text: string): string {
  // Joining a slice to something makes V8 copy it. It makes no slice under 13 units.
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** Whether a value is a primitive, a date or an array of those, which plain data can always hold. */
export function isPlainValue(value: unknown, depth = 0): boolean {
  if (typeof value === 'symbol' || typeof value === 'function') return false;
  if (typeof value !== 'object' || value === null) return true;
  const name = classOf(value);
  const keys = Reflect.ownKeys(value);
  if (name === 'Date') return keys.length === 0;
  if (name !== 'Array' || depth === MAX_DEPTH) return false;
  return keys.every(
    (key) => typeof key === 'string' && isPlainValue(Reflect.get(value, key), depth + 1),
  );
}

/** Checks that all of `value` is plain data, and tells whether JSON would bring it back. */
function fitsJson(value: unknown, item: unknown, depth: number): boolean {
  if (typeof value === 'object' && value !== null) return membersFitJson(value, item, depth);
  if (typeof value === 'symbol' || typeof value === 'function') throw refusal(value, item);
  return isJsonPrimitive(value);
}

function membersFitJson(value: object, item: unknown, depth: number): boolean {
  const name = classOf(value);
  if (name === undefined) throw refusal(value, item);
  if (depth === MAX_DEPTH) throw refusal(item, item, `is circular, or over ${MAX_DEPTH} deep`);
  for (const symbol of Object.getOwnPropertySymbols(value)) {
    if (Object.prototype.propertyIsEnumerable.call(value, symbol)) throw refusal(symbol, item);
  }
  if (name === 'Object') return fieldsFitJson(value, item, depth);
  if (name === 'Date' || name === 'Map' || name === 'Set') {
    const [extra] = Object.keys(value);
    if (extra !== undefined) throw refusal(value, item, `would lose its property '${extra}'`);
  }
  if (ArrayBuffer.isView(value)) return false;

  let fits = name === 'Array' && isDense(value);
  const members: unknown[] =
    name === 'Map' || name === 'Set' ? [...(value as Set<unknown>)] : Object.values(value);
  for (const member of members) fits = fitsJson(member, item, depth + 1) && fits;
  return fits;
}

/** Most items are plain objects, and this takes half the time of `Object.values`. */
function fieldsFitJson(value: object, item: unknown, depth: number): boolean {
  let fits = true;
  for (const name in value) {
    if (!Object.prototype.hasOwnProperty.call(value, name)) continue;
    fits = fitsJson(value[name as keyof object], item, depth + 1) && fits;
  }
  return fits;
}

function refusal(
  value: unknown,
  item: unknown,
  fault = 'would not come back from disk',
): TypeError {
  const place = value === item ? 'it' : `${describe(value)} in it`;
  return new TypeError(
    `Cannot sort ${describe(item)}: ${place} ${fault}. Pass a codec, { stringify, parse }, or use plain data.`,
  );
}

function isJsonPrimitive(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === 'string' || typeof value === 'boolean' || value === null;
}

/** Spells a checked value in JSON's terms: as itself, or as an array that starts with a tag. */
function pack(value: unknown): unknown {
  if (isJsonPrimitive(value)) return value;
  if (value === undefined) return ['undefined'];
  if (typeof value === 'bigint') return ['bigint', value.toString()];
  if (typeof value === 'number') return ['number', value === 0 ? '-0' : String(value)];

  const name = classOf(value as object);
  if (name === 'Date') return [name, String((value as Date).getTime())];
  if (ArrayBuffer.isView(value)) {
    return [name, Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64')];
  }
  const packed: unknown[] = [name];
  if (name === 'Set' || name === 'Map' || (name === 'Array' && isDense(value as object))) {
    for (const member of value as Iterable<unknown>) packed.push(pack(member));
    return packed;
  }
  if (name === 'Array') packed.splice(0, 1, 'Sparse', 'length', (value as unknown[]).length);
  for (const [key, member] of Object.entries(value as object)) packed.push(key, pack(member));
  return packed;
}

/** The inverse of {@link pack}. */
function unpack(packed: unknown): unknown {
  if (!Array.isArray(packed)) return packed;
  const tag = packed[0] as string;
  const parts: unknown[] = [];
  for (let i = 1; i < packed.length; i++) parts.push(unpack(packed[i]));
  const text = parts[0] as string;
  switch (tag) {
    case 'undefined':
      return undefined;
    case 'bigint':
      return BigInt(text);
    case 'number':
      return Number(text);
    case 'Date':
      return new Date(Number(text));
    case 'Array':
      return parts;
    case 'Set':
      return new Set(parts);
    case 'Map':
      return new Map(parts as [unknown, unknown][]);
    case 'Object':
      return assign({}, parts);
    case 'Bare':
      return assign(Object.create(null) as object, parts);
    case 'Sparse':
      return assign([], parts);
    default:
      return toTypedArray(tag, text);
  }
}

function assign(target: object, fields: unknown[]): object {
  for (let i = 0; i < fields.length; i += 2) {
    const key = fields[i] as string;
    const value = fields[i + 1];
    // Assigning to this one name would set the prototype.
    if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
    else
      Object.defineProperty(target, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }
  return target;
}

function toTypedArray(name: string, base64: string): unknown {
  const bytes = Buffer.from(base64, 'base64');
  if (name === 'Buffer') return bytes;
  const TypedArray = Reflect.get(globalThis, name) as new (buffer: ArrayBuffer) => unknown;
  return new TypedArray(new Uint8Array(bytes).buffer);
}
