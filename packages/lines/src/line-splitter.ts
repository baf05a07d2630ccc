/** Cuts text that arrives in pieces at LF, CRLF and CR or, with `keepCR`, at LF alone. */
export class LineSplitter {
  /** The line that has begun and not ended. */
  partial = '';
  readonly #keepCR: boolean;
  #afterCR = false;

  constructor(keepCR: boolean) {
    this.#keepCR = keepCR;
  }

  /** Gives the lines that `text` completes. */
  write(text: string): string[] {
    if (text === '') return [];
    const lines = this.#keepCR ? text.split('\n') : this.#splitAtAnyBreak(text);
    lines[0] = this.partial + (lines[0] as string);
    this.partial = lines.pop() as string;
    return lines;
  }

  #splitAtAnyBreak(text: string): string[] {
    const rest = this.#afterCR && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterCR = text.endsWith('\r');
    return rest.includes('\r') ? rest.split(/\r\n?|\n/) : rest.split('\n');
  }
}
