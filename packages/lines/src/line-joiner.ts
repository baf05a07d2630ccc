import { expected } from '../../order/src/index.js';

/** Lines are pulled from their source, and written, in pieces of about this many characters. */
const PIECE = 60 * 1024;

/** Checks lines that arrive in batches, and joins each batch into a piece of text. */
export class LineJoiner {
  readonly #eol: string;
  readonly #keepCR: boolean;
  #linesBefore = 0;
  #length = 0;

  constructor(eol: string, keepCR: boolean) {
    this.#eol = eol;
    this.#keepCR = keepCR;
  }

  /** Counts one more line of the coming batch, and says whether the batch should end with it. */
  readonly fillsPiece = (line: unknown): boolean =>
    typeof line !== 'string' || (this.#length += line.length + 1) >= PIECE;

  join(batch: readonly unknown[]): string {
    if (!batch.every((line) => typeof line === 'string' && !line.includes('\n'))) {
      this.#refuseBadLine(batch);
    }
    const text = batch.join(this.#eol);
    // One search of the text costs far less than a search of each line.
    if (!this.#keepCR && text.includes('\r')) this.#refuseBadLine(batch);
    this.#linesBefore += batch.length;
    this.#length = 0;
    return text + this.#eol;
  }

  #refuseBadLine(batch: readonly unknown[]): void {
    let number = this.#linesBefore;
    for (const line of batch) {
      number++;
      if (typeof line !== 'string') {
        const cure = 'Convert it, with JSON.stringify say.';
        throw expected(`line ${number} to be a string`, line, cure);
      }
      const hasLF = line.includes('\n');
      if (hasLF || (!this.#keepCR && line.includes('\r'))) {
        const cure = hasLF
          ? 'Split it, or escape the break.'
          : 'To write a CR within a line, pass { keepCR: true }.';
        throw expected(`line ${number} to hold no line break`, line, cure);
      }
    }
  }
}
