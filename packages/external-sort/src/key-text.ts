// Spells a key as text, so that texts are in the order of their keys, code unit by code unit. No
// text starts with another, so the parts of a tuple can be laid end to end.
import { Descending, type FrozenKey } from '../../order/src/index.js';

/** Ends a tuple or a string, and so puts it before any that it is the start of. */
const END = 0;
/** Comes before `END` or itself, where a string holds one of those. */
const ESCAPE = 1;

// Every key starts with one of these. Keys that meet are of one kind, so the kind needs no mark.
const LOWEST = 1;
const FINITE = 2;
const HIGHEST = 3;

// Whether a number is below, at or above the nearest double.
const BELOW = 1;
const AT = 2;
const ABOVE = 3;

/** So many arguments fit on the stack. */
const MAX_ARGUMENTS = 8192;

const bits = new DataView(new ArrayBuffer(8));

/** Whether a key's text says all about its order. Only a `compareTo` can place a comparable. */
export function isSpelledInFull(key: FrozenKey): boolean {
  if (typeof key !== 'object') return true;
  if (Array.isArray(key)) return key.every(isSpelledInFull);
  return key instanceof Descending && isSpelledInFull(key.key);
}

/** Gives the text for a key. It stops at the first comparable, if there is one. */
export function keyText(key: FrozenKey): string {
  const units: number[] = [];
  spell(key, units);
  let text = '';
  while (units.length > MAX_ARGUMENTS) {
    text = String.fromCharCode(...units.splice(-MAX_ARGUMENTS)) + text;
  }
  return String.fromCharCode(...units) + text;
}

function spell(key: FrozenKey, units: number[]): void {
  if (key === Infinity || key === -Infinity) {
    units.push(key === Infinity ? HIGHEST : LOWEST);
    return;
  }
  const start = units.push(FINITE);
  if (typeof key === 'string') {
    spellString(key, units);
  } else if (typeof key === 'number') {
    spellDouble(key, units);
    units.push(AT);
  } else if (typeof key === 'bigint') {
    spellBigint(key, units);
  } else if (Array.isArray(key)) {
    spellTuple(key, units);
  } else if (key instanceof Descending) {
    spell(key.key, units);
    invert(units, start);
  }
}

function spellTuple(parts: readonly FrozenKey[], units: number[]): void {
  for (const part of parts) {
    spell(part, units);
    if (!isSpelledInFull(part)) return;
  }
  units.push(END);
}

function spellString(text: string, units: number[]): void {
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit <= ESCAPE) units.push(ESCAPE);
    units.push(unit);
  }
  units.push(END);
}

/** The 64 bits of a double, changed so that they grow as it does. ASCII holds 7, and ranks best. */
function spellDouble(value: number, units: number[]): void {
  // Adding zero turns -0 into 0.
  bits.setFloat64(0, value + 0);
  const flip = bits.getInt32(0) >> 31;
  spellWord(bits.getInt32(0) ^ (flip | 0x80000000), units);
  spellWord(bits.getInt32(4) ^ flip, units);
}

function spellWord(word: number, units: number[]): void {
  units.push(word >>> 25, (word >>> 18) & 127, (word >>> 11) & 127, (word >>> 4) & 127, word & 15);
}

/** The nearest double, and then how far from it the bigint is. A frozen one is never at it. */
function spellBigint(value: bigint, units: number[]): void {
  const nearest = Math.max(-Number.MAX_VALUE, Math.min(Number(value), Number.MAX_VALUE));
  const rest = value - BigInt(nearest);
  const digits = (rest < 0 ? -rest : rest).toString(16);
  spellDouble(nearest, units);
  const start = units.push(rest < 0 ? BELOW : ABOVE);
  spellWord(digits.length, units);
  spellString(digits, units);
  if (rest < 0) invert(units, start);
}

/** Turns the order of a text round, from `start` on. */
function invert(units: number[], start: number): void {
  for (let i = start; i < units.length; i++) units[i] = 0xffff - (units[i] as number);
}
