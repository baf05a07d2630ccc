import type { Timestamp } from './timestamp.js';

/** Warns, once each, of the guesses that can misorder entries. One made for all alike cannot. */
export class Guesses {
  readonly #zones = new Set<string>();
  #yearless: Timestamp | undefined;
  #hasYears = false;
  #warnedOfYear = false;

  add(timestamp: Timestamp): void {
    const { zone, hasYear } = timestamp;
    if (!this.#zones.has(zone) && this.#zones.add(zone).size === 2) this.#warnOfZones();

    if (hasYear) this.#hasYears = true;
    else this.#yearless ??= timestamp;
    if (this.#yearless && this.#hasYears && !this.#warnedOfYear) {
      this.#warnedOfYear = true;
      const year = new Date(this.#yearless.time[0]).getFullYear();
      console.error(
        `Some times have no year, and start in ${year}. Pass --year to choose another.`,
      );
    }
  }

  #warnOfZones(): void {
    const names = [...this.#zones].filter((zone) => zone !== 'known' && zone !== 'none');
    const problem = names.length > 0 ? `an unclear zone (${names.join(', ')})` : 'no zone';
    const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();
    console.error(
      `Some times have ${problem}, and are read as ${timeZone}. Set TZ to choose another.`,
    );
  }
}
