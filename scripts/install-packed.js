// Packs the library as it is built now, installs it in a new project outside the checkout, and
// prints that project's folder. The tarball stays there as heapwise.tgz; the caller removes both.
import { execSync } from 'node:child_process';
import { mkdtempSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from './run.js';

const project = realpathSync(mkdtempSync(join(tmpdir(), 'heapwise-consumer-')));
const npm = (args, cwd) => execSync(`npm ${args} --loglevel=error`, { cwd, encoding: 'utf8' });

// `prepack` would delete dist/ under whoever else is reading it.
const tarball = npm(`pack --ignore-scripts --pack-destination "${project}"`, root).trim();
renameSync(join(project, tarball), join(project, 'heapwise.tgz'));

writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
npm('install ./heapwise.tgz --offline --no-audit --no-fund', project);
console.log(project);
