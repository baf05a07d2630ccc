// The raw results on each version of Node, kept so that a row can be measured again by itself.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Footprint } from './footprint.js';
import type { Result } from './race.js';

export interface Saved {
  machine?: string;
  footprint?: Footprint;
  /** By workload id. */
  results: Record<string, Result[] | undefined>;
}

const folder = new URL('../results/', import.meta.url);
const fileOf = (major: string): URL => new URL(`node-${major}.json`, folder);

export function load(major: string): Saved {
  const file = fileOf(major);
  return existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as Saved) : { results: {} };
}

export function save(major: string, saved: Saved): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(fileOf(major), JSON.stringify(saved, null, 2));
}
