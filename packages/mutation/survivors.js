// Lists the mutants that the last run did not kill, in the files whose paths include the argument.
//   node packages/mutation/survivors.js [heap/src]
import { readFileSync } from 'node:fs';

const [part = ''] = process.argv.slice(2);
const { files } = JSON.parse(readFileSync(new URL('reports/mutants.json', import.meta.url)));
const brief = (code) => code.replaceAll(/\s+/g, ' ').replace(/(?<=^.{100}).+/, '…');

function textAt(lines, { start, end }) {
  const text = lines.slice(start.line - 1, end.line).join('\n');
  return text.slice(start.column - 1, text.length - lines[end.line - 1].length + end.column - 1);
}

for (const [path, { source, mutants }] of Object.entries(files)) {
  if (!path.includes(part)) continue;
  const lines = source.split('\n');
  mutants.sort((a, b) => a.location.start.line - b.location.start.line);
  for (const { status, location, replacement } of mutants) {
    if (status !== 'Survived' && status !== 'NoCoverage') continue;
    const change = `${brief(textAt(lines, location))}  ->  ${brief(replacement)}`;
    const note = status === 'NoCoverage' ? '  (not reached)' : '';
    console.log(`${path}:${location.start.line}  ${change}${note}`);
  }
}
