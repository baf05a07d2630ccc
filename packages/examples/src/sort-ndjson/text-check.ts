const NUMBER_OR_TIME = /^(?:-?\d+(?:\.\d+)?|\d{4}-\d\d-\d\d[T ][\d:.]+(Z|[+-][\d:]+)?)$/;

/** Notices numbers or times in quotes whose order as text may not be their order by value. */
export class TextCheck {
  #allNumbersOrTimes = true;
  #form: string | undefined;
  #uneven = false;

  add(text: string): void {
    const match = this.#allNumbersOrTimes && NUMBER_OR_TIME.exec(text);
    if (match) {
      const form = text.replace(/\d/g, '0') + (match[1] ?? '');
      this.#uneven ||= form !== (this.#form ??= form) || text.startsWith('-');
    } else {
      this.#allNumbersOrTimes = false;
    }
  }

  get isMisleading(): boolean {
    return this.#allNumbersOrTimes && this.#uneven;
  }
}
