import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** The full path of a file of the checkout. */
export const inCheckout = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function table([header = [], ...rows]: string[][]): string {
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** Replaces what lies between `<!-- name -->` and `<!-- /name -->`, for each name. */
export async function writeSections(path: string, sections: Record<string, string>): Promise<void> {
  const filepath = inCheckout(path);
  let page = readFileSync(filepath, 'utf8');
  for (const [name, text] of Object.entries(sections)) {
    const [start, end] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
    const section = new RegExp(`${start}[^]*?${end}`);
    if (!section.test(page)) throw new Error(`${path} needs the lines ${start} and ${end}.`);
    page = page.replace(section, () => [start, text, end].join('\n\n'));
  }
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }));
}
