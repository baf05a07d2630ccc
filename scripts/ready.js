// Installs and builds whatever is missing or stale: the library, then each folder that is named.
//   node scripts/ready.js [packages/examples ...]
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, run, tsc } from './run.js';

function modified(path) {
  const stats = statSync(join(root, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  const children = readdirSync(join(root, path)).map((name) => modified(join(path, name)));
  return Math.max(stats.mtimeMs, ...children);
}

function isStale(output, ...inputs) {
  return inputs.some((input) => modified(input) > modified(output));
}

function install(folder) {
  if (isStale(join(folder, 'node_modules/.package-lock.json'), join(folder, 'package-lock.json'))) {
    // Through a shell, because npm is a batch file on Windows.
    run('npm ci --include=dev --no-audit --no-fund', [], { cwd: join(root, folder), shell: true });
  }
}

install('.');
const { include } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8'));
if (isStale('dist/cjs/package.json', ...include, 'tsconfig.base.json')) await import('./build.js');

for (const folder of process.argv.slice(2)) {
  install(folder);
  const mark = join(folder, 'dist/.built');
  if (existsSync(join(root, folder, 'tsconfig.json')) && isStale(mark, join(folder, 'src'))) {
    rmSync(join(root, folder, 'dist'), { recursive: true, force: true });
    tsc('-p', folder);
    writeFileSync(join(root, mark), '');
  }
}
