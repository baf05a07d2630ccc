/** A string, or something that reads like one. */
type Text = Pick<string, 'length' | 'charCodeAt'>;

/**
 * Packs a string into doubles that sort as it does, 53 bits to each. Strings whose doubles are all
 * equal may still differ further on.
 *
 * Text stays within one script for long stretches, so a code unit near the one before it takes 7
 * bits. Any other takes 0 or 127, for below or above, and then its own 16.
 */
export class TextPacker {
  /** The first code unit that is not yet packed in full. */
  #position = 0;

  /** The double for the code units from `start` on. */
  pack(text: Text, start: number): number {
    let packed = 0;
    let weight = 2 ** 53;
    let script = 0;
    let position = start;
    for (const { length } = text; position < length; position++) {
      const unit = text.charCodeAt(position);
      let code = unit - script + 1;
      weight *= 2 ** -7;
      if (code < 1 || code > 126) {
        if (code > 1) packed += Math.floor(127 * weight);
        weight *= 2 ** -16;
        code = unit;
        script = unit & -128;
      }
      packed += Math.floor(code * weight);
      if (weight <= 1) break;
    }
    this.#position = position;
    return packed;
  }

  /** The double for what follows, in the text that was packed last. */
  packMore(text: string): number {
    return this.pack(text, this.#position);
  }
}
