// Compares the built declarations with the reports in packages/heapwise/api, or, given --update,
// rewrites those.
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/run.js';

const update = process.argv.includes('--update');
const packageJsonFullPath = join(root, 'package.json');
const reportFolder = join(root, 'packages/heapwise/api');
const { name, exports } = JSON.parse(readFileSync(packageJsonFullPath, 'utf8'));
const entries = Object.entries(exports).filter(([path]) => path !== './package.json');

mkdirSync(reportFolder, { recursive: true });
for (const [path, conditions] of entries) {
  const declarations = join(root, conditions.require.types);
  const compilerOptions = { lib: ['es2022'], types: ['node'], module: 'nodenext', strict: true };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarations,
      compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name + path.slice(1).replace('/', '-'),
        reportFolder,
        reportTempFolder: join(root, 'node_modules/.cache/api'),
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message) => (message.handled = message.logLevel === 'info'),
  });
  if (!succeeded) process.exitCode = 1;
}

if (process.exitCode) {
  console.error('If the change is meant, run `npm run api:update` and note it in CHANGELOG.md.');
} else {
  console.log(`The reports of ${entries.length} entry points match the build.`);
}
