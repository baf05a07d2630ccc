// Packs the library as it is built now, installs it in a new project outside the checkout, and
// prints that project's folder. The tarball stays there as heapwise.tgz; the caller removes both.
import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.js';

const project = realpathSync(mkdtempSync(join(tmpdir(), 'heapwise-consumer-')));
const npm = (args, cwd) => execSync(`npm ${args} --loglevel=error`, { cwd, encoding: 'utf8' });

// Packing runs `prepare` (in npm 10, despite --ignore-scripts), which would delete dist/ under
// whoever else is reading it. So we pack a copy that has no such script.
const copy = join(project, 'copy');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const topFiles = readdirSync(root, { withFileTypes: true }).filter((entry) => entry.isFile());
for (const path of [...topFiles.map(({ name }) => name), ...manifest.files]) {
  cpSync(join(root, path), join(copy, path), { recursive: true });
}
delete manifest.scripts.prepare;
writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
renameSync(join(copy, npm('pack', copy).trim()), join(project, 'heapwise.tgz'));
rmSync(copy, { recursive: true });

writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
npm('install ./heapwise.tgz --offline --no-audit --no-fund', project);
console.log(project);
