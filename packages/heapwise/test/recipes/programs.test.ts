// The recipes that take a process of their own: descriptors, real timers, a signal, a closed pipe.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { range } from '../../../order/test/model.js';
import { useFolder } from '../../../streams/test/folder.js';
import { root } from '../consumer.js';
import { codeOf } from './page.cjs';

const path = useFolder();
const IMPORTS = "import * as heapwise from 'heapwise'; import * as files from 'heapwise/node';";

/** Node's arguments for a program. From the top of the checkout, it finds the built library. */
const program = (code: string, ...args: string[]) => [
  '--input-type=module',
  '-e',
  IMPORTS + code,
  ...args,
];

function shell(script: string, nodeArguments: string[]) {
  const args = ['-o', 'pipefail', '-c', script, process.execPath, ...nodeArguments];
  return spawnSync('bash', args, { cwd: root, encoding: 'utf8' });
}

test('more files than may be open are merged, where a merge fails', () => {
  const contents = range(300).map((n) => (n % 7 ? [`a${n}`, 'same', `z${n}`] : []));
  const paths = contents.map((lines, n) => {
    writeFileSync(path(`${n}`), lines.join(n % 2 ? '\n' : '\r\n'));
    return path(`${n}`);
  });
  const print = (lines: string) => {
    const code = `${codeOf('Merge more files than may be open (EMFILE)')}
      const paths = process.argv.slice(1);
      await files.writeLines(process.stdout, ${lines});`;
    return shell('ulimit -n 128; "$0" "$@"', program(code, ...paths));
  };
  const merge = 'new heapwise.AsyncMergeIterator(paths.map((path) => readLines(path)))';
  expect(print(merge).stderr).toContain('EMFILE');
  const stdout = `${contents.flat().sort().join('\n')}\n`;
  expect(print('mergeFiles(paths)')).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('on the real clock, a timer that sets itself again and throws holds up nothing', () => {
  const code = `${codeOf('Timer queue with cancellation')}
    let cancel = after(0, function again() {
      cancel = after(0, again);
      throw 'failed';
    });
    after(5, () => setImmediate(() => (cancel(), console.log('ran'))));`;
  const options = { cwd: root, encoding: 'utf8', timeout: 30_000 } as const;
  const result = spawnSync(process.execPath, program(code), options);
  const stderr = expect.stringMatching(/^(failed\n)+$/);
  expect(result).toMatchObject({ status: 0, stdout: 'ran\n', stderr });
});

describe('a program that stops', () => {
  const main = codeOf('Stop on Ctrl-C');
  const sortEvents = codeOf('Sort gzipped NDJSON with blank lines');

  test.each([
    [
      'waits for input',
      `const sorting = sortEvents(process.stdin, output, signal);
       console.log('begun');
       return sorting;`,
    ],
    [
      'writes',
      `function* endless() {
         for (let n = 0; ; n++) yield n === 50_000 ? (console.log('begun'), '') : 'line';
       }
       return writeLines(output, endless(), { signal });`,
    ],
  ])('on Ctrl-C while it %s leaves the output as it was, and no draft', async (_, work) => {
    writeFileSync(path('out.gz'), 'old');
    const code = `${main}${sortEvents}
      const output = process.argv[1];
      await main((signal) => { ${work} });`;
    const options = { cwd: root, timeout: 30_000, killSignal: 'SIGKILL' } as const;
    const child = spawn(process.execPath, program(code, path('out.gz')), options);
    child.stdin.write('{"time":1}\n');
    child.stdout.once('data', () => child.kill('SIGINT'));
    const [stderr, exit] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect({ stderr, exit }).toEqual({ stderr: '', exit: [130, null] });
    expect(readdirSync(path())).toEqual(['out.gz']);
    expect(readFileSync(path('out.gz'), 'utf8')).toBe('old');
  });

  test('when head has seen enough ends quietly', () => {
    const code = `${main}
      function* endless() { for (let n = 0; ; n++) yield String(n); }
      await main((signal) => files.writeLines(process.stdout, endless(), { signal }));`;
    const result = shell('"$0" "$@" | head -n 2', program(code));
    expect(result).toMatchObject({ status: 0, stdout: '0\n1\n', stderr: '' });
  });

  test('for any other reason still fails', () => {
    const code = `${main}${sortEvents} await main(() => sortEvents(...process.argv.slice(1)));`;
    const { status, stderr } = shell('"$0" "$@"', program(code, path('typo'), path('out')));
    expect([status, stderr]).toEqual([1, expect.stringContaining('ENOENT')]);
  });
});
