import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { root } from '../../../scripts/run.js';
import { furnish, output, packedConsumer } from '../consumer.js';

test('installs from a git URL, and works through import and require', () => {
  const project = furnish(mkdtempSync(join(tmpdir(), 'heapwise-consumer-')));

  // A repository of its own, so that what is tested is the work tree, not the last commit.
  const repository = join(project, 'heapwise.git');
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const options = [
    `--git-dir=${repository}`,
    '--work-tree=.',
    ...settings.flatMap((s) => ['-c', s]),
  ];
  output(project, 'git', 'init', '--bare', repository);
  output(root, 'git', ...options, 'add', '--all');
  output(root, 'git', ...options, 'commit', '--message', 'Snapshot');

  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }\n');
  const url = `git+${pathToFileURL(repository)}`;
  output(project, 'npm', 'install', url, '--prefer-offline', '--no-audit', '--no-fund');

  const imports = ['collections', 'files', 'commonjs'].map((name) => `import './${name}.js';`);
  writeFileSync(join(project, 'main.js'), `${imports.join('')} console.log('done');`);
  assert.equal(output(project, process.execPath, 'main.js'), 'done');
});

test('installs from the tarball with no script to run, and no warning', () => {
  const project = packedConsumer();
  const manifest = join(project, 'node_modules/heapwise/package.json');
  const { scripts } = JSON.parse(readFileSync(manifest, 'utf8'));
  const onInstall = Object.keys(scripts).filter((name) => /^prepare$|install$/.test(name));
  assert.deepEqual(onInstall, []);

  rmSync(join(project, 'node_modules'), { recursive: true });
  const args = ['install', './heapwise.tgz', '--offline', '--no-audit', '--loglevel=warn'];
  const { status, stderr } = spawnSync('npm', args, { cwd: project, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  assert.doesNotMatch(stderr, /heapwise|scripts/);
});
