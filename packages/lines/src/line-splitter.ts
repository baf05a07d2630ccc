/** Cuts text that arrives in pieces at LF, CRLF and CR. */
export class LineSplitter {
  /** The line that has begun and not ended. */
  partial = '';
  #afterReturn = false;

  /** Gives the lines that `text` completes. */
  write(text: string): string[] {
    if (text === '') return [];
    const rest = this.#afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterReturn = text.endsWith('\r');
    const lines = rest.includes('\r') ? rest.split(/\r\n?|\n/) : rest.split('\n');
    lines[0] = this.partial + (lines[0] as string);
    this.partial = lines.pop() as string;
    return lines;
  }
}
