/** A fenced block of TypeScript in the documentation. */
export interface Example {
  file: string;
  /** The line of its opening fence. */
  line: number;
  /** Padded with empty lines, so that its line numbers are those of the file. */
  code: string;
  /** Why it cannot be run, if it cannot. */
  problem?: string;
}

const FENCE = /^([\s>]*(?:[-*]\s+|\d+\.\s+)?)(`{3,}|~{3,})\s*([^\s`]*)[^`]*$/;
const OTHER_SCRIPT = /^([cm]?js|[cm]ts|[jt]sx|javascript|typescript)$/;
const CLAIM = /\/\/\s*(=>|throws\b)/;

/** Leaves only the text of a source file's doc comments, each line in its place. */
function docComments(source: string): string[] {
  return source.split(/\r?\n/).map((line) => /^\s*\*(?!\/) ?(.*)/.exec(line)?.[1] ?? '');
}

/** Finds the examples in a Markdown or TypeScript file, and whatever only looks like one. */
export function extract(file: string, text: string): Example[] {
  const lines = file.endsWith('.md') ? text.split(/\r?\n/) : docComments(text);
  const examples: Example[] = [];

  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    const refuse = (problem: string) => examples.push({ file, line, code: '', problem });
    const opening = FENCE.exec(lines[index]);
    if (!opening) {
      if (CLAIM.test(lines[index].replace(/`.*?`/g, ''))) refuse('Put this in a ```ts block.');
      continue;
    }

    const [, margin, fence, label] = opening;
    const closing = new RegExp(`^[\\s>]*${fence}+\\s*$`);
    const indent = new RegExp(`^[\\s>]{0,${margin.length}}`);
    const body: string[] = [];
    while (++index < lines.length && !closing.test(lines[index])) {
      body.push(lines[index].replace(indent, ''));
    }

    const code = '\n'.repeat(line) + body.join('\n');
    const language = label.toLowerCase();
    if (index === lines.length) refuse('This block is never closed.');
    else if (language === 'ts') examples.push({ file, line, code });
    else if (OTHER_SCRIPT.test(language) || CLAIM.test(code)) refuse('Label this block ts.');
  }
  return examples;
}
