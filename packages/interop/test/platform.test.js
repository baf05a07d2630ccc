// What heapwise/node does with descriptors, pipes, terminals and permissions, on each runtime.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { root } from '../../../scripts/run.js';

const installed = (path) => join(root, 'packages/interop/runtimes/node_modules', path);

const RUNTIMES = {
  'Node 20': [installed('node-20/bin/node')],
  'Node 24': [installed('node-24/bin/node')],
  'Node 26': [installed('node-26/bin/node')],
  Bun: [installed('.bin/bun'), '--no-install'],
  Deno: [installed('.bin/deno'), 'run', '--allow-all'],
};

const PRELUDE = `
  import { AsyncMergeIterator } from '${import.meta.resolve('heapwise')}';
  import { externalSort, readLines, writeLines } from '${import.meta.resolve('heapwise/node')}';
  import * as fs from 'node:fs';
  const soon = () => ({ signal: AbortSignal.timeout(200) });
  const report = (work) => work.then(() => 'done', (error) => error.name).then(console.log);
  async function collect(source) {
    const items = [];
    for await (const item of source) items.push(item);
    return items;
  }
`;

/** A folder with `program` in it, and ways to run that. In a shell, its command is `"$@"`. */
function scratch(t, runtime, program) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'heapwise-platform-'));
  t.after(() => fs.rmSync(cwd, { recursive: true }));
  fs.writeFileSync(join(cwd, 'main.mjs'), PRELUDE + program);
  function run(wrapper, options) {
    // It kills the whole group, so a program that hangs leaves nothing behind.
    const args = ['-s', 'KILL', '30', ...wrapper, ...runtime, 'main.mjs'];
    const env = { ...process.env, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const result = spawnSync('timeout', args, { cwd, env, encoding: 'utf8', ...options });
    assert.equal(result.status, 0, result.stderr);
    return result.stdout;
  }
  return {
    spawn: (options) => run([], options),
    shell: (script) => run(['sh', '-ec', script, 'sh']),
  };
}

for (const [name, runtime] of Object.entries(RUNTIMES)) {
  const isNode = name.startsWith('Node');

  describe(name, { skip: process.platform !== 'linux' }, () => {
    test('/dev/stdout takes turns with console.log, in a file, a pipe or a socket', (t) => {
      const { shell, spawn } = scratch(
        t,
        runtime,
        `console.log('x'.repeat(300_000));
        await writeLines('/dev/stdout', ['a', 'b']);
        console.log('c');
        fs.rmSync('link', { force: true });
        fs.symlinkSync('/dev/stdout', 'link');
        await writeLines('link', ['d']);
        console.log('e');`,
      );
      for (const text of [shell('"$@" > out; cat out'), shell('"$@" | cat'), spawn()]) {
        assert.equal(text.replace('x'.repeat(300_000), 'x'), 'x\na\nb\nc\nd\ne\n');
      }
    });

    test('other descriptors take turns with the shell', (t) => {
      const program = `await writeLines('/dev/stderr', ['a']); await writeLines('/dev/fd/7', ['c']);`;
      // Deno hides the descriptors that it inherits, so there the lines can only be appended.
      const seven = name === 'Deno' ? '7>> seven' : '7> seven';
      const script = `{ "$@"; echo b >&2; echo d >&7; } 2> two ${seven}; cat two seven`;
      assert.equal(scratch(t, runtime, program).shell(script), 'a\nb\nc\nd\n');
    });

    test('/dev/stdout reports a reader that has gone', (t) => {
      const program = `await writeLines('/dev/stdout', Array(1e6).fill('line'))
        .catch((error) => fs.writeFileSync('error', error.message));`;
      const text = scratch(t, runtime, program).shell('"$@" | head -n 1; cat error');
      assert.match(text, /^line\nCannot write \/dev\/stdout: .*EPIPE/);
    });

    test('/dev/stdin is read from a file, a pipe or a socket', (t) => {
      const program = `await writeLines('/dev/stdout', externalSort(readLines('/dev/stdin')));`;
      const { shell, spawn } = scratch(t, runtime, program);
      assert.equal(shell('printf "b\\na" > in; "$@" < in'), 'a\nb\n');
      assert.equal(shell('printf "b\\na" | gzip | "$@"'), 'a\nb\n');
      assert.equal(spawn({ input: 'b\na' }), 'a\nb\n');
    });

    for (const output of ['process.stdout', "'/dev/stdout'"]) {
      test(`${output} reports a last write that passes ulimit -f`, (t) => {
        const program = `await writeLines(${output}, ['x'.repeat(20_000), 'y'.repeat(20_000)])
          .catch((error) => console.error(error.code));`;
        const script = 'trap "" XFSZ; ulimit -f 60; "$@" 2>&1 > out';
        assert.equal(scratch(t, runtime, program).shell(script), 'EFBIG\n');
      });
    }

    test('damaged gb18030, EUC-JP and ISO-2022-JP are read a byte at a time', (t) => {
      const program = `import { Readable } from 'node:stream';
        const bytes = (hex) => Readable.from([...Buffer.from(hex, 'hex')].map((n) => Buffer.of(n)));
        const damaged = { gb18030: '8130811b', 'euc-jp': '8fb01b', 'iso-2022-jp': '1b2428ff' };
        for (const [encoding, hex] of Object.entries(damaged)) {
          const lines = await collect(readLines(bytes('610a' + hex + '0a62'), { encoding, lossy: true }));
          console.log(lines[0], lines[1].includes('\\ufffd'), lines[2]);
        }
        const input = Readable.from(Buffer.from('1b2442467c4b5c386c1b28420aff0a', 'hex'));
        try {
          for await (const line of readLines(input, { encoding: 'iso-2022-jp' })) console.log(line);
        } catch (error) {
          console.log(/line \\d+/.exec(error.message)[0]);
        }`;
      assert.equal(
        scratch(t, runtime, program).spawn(),
        `${'a true b\n'.repeat(3)}日本語\nline 2\n`,
      );
    });

    test('a half-open socket is answered once it has been read to its end', (t) => {
      const program = `import { connect, createServer } from 'node:net';
        const server = createServer({ allowHalfOpen: true }, async (socket) => {
          await writeLines(socket, externalSort(readLines(socket)));
          socket.end();
          server.close();
        }).listen(0, '127.0.0.1', () => {
          connect(server.address().port, '127.0.0.1').end('b\\na\\n').pipe(process.stdout);
        });`;
      assert.equal(scratch(t, runtime, program).spawn(), 'a\nb\n');
    });

    test('a named pipe carries every line, whichever end comes first', (t) => {
      const { shell } = scratch(t, runtime, `await writeLines('out', readLines('in'));`);
      for (const [before, after] of [
        ['sleep 1', ':'],
        [':', 'sleep 1'],
      ]) {
        const script = `rm -f in out; mkfifo in out; seq 200000 > all
          (${before}; cat all > in) & "$@" & ${after}; cmp all out; wait`;
        assert.equal(shell(script), '');
      }
    });

    test('a named pipe that is read in small sips gets each byte once', (t) => {
      const { shell } = scratch(t, runtime, `await writeLines('out', readLines('all'));`);
      const script = `mkfifo out; seq 200000 > all; "$@" &
        (sleep 1; dd bs=1 count=400000; cat) < out > got; wait $!; cmp all got`;
      assert.equal(shell(script), '');
    });

    const skip = name === 'Bun' && 'Bun has only a few threads to wait in.';
    test('named pipes are merged, though the last one is opened first', { skip }, (t) => {
      const program = `const sources = [...'12345678'].map((pipe) => readLines(pipe));
          console.log((await collect(new AsyncMergeIterator(sources))).join(''));`;
      const script = `mkfifo 1 2 3 4 5 6 7 8
          (for n in 8 7 6 5 4 3 2; do echo $n > $n; done; : > 1) & "$@"`;
      assert.equal(scratch(t, runtime, program).shell(script), '2345678\n');
    });

    test('an abort ends a write to a pipe that has no reader, or an idle one', (t) => {
      const program = `await report(writeLines('pipe', Array(1e6).fill('line'), soon()));`;
      const { shell } = scratch(t, runtime, program);
      assert.equal(shell('mkfifo pipe; "$@"; "$@" 7<> pipe'), 'TimeoutError\n'.repeat(2));
    });

    test('the process exits after an abort on a quiet terminal', (t) => {
      const program = `await report(collect(readLines('/dev/tty', soon())));`;
      const script = 'mkfifo keys; script -qec "$*" /dev/null 0<> keys';
      assert.match(scratch(t, runtime, program).shell(script), /TimeoutError/);
    });

    // Elsewhere, a read of a named pipe holds a thread until it is answered.
    if (isNode) {
      test('the process exits after an abort on a pipe that has no writer, or a quiet one', (t) => {
        const program = `await report(collect(new AsyncMergeIterator([readLines('pipe')], soon())));`;
        const { shell } = scratch(t, runtime, program);
        assert.equal(shell('mkfifo pipe; "$@"; "$@" 7<> pipe'), 'TimeoutError\n'.repeat(2));
      });

      test('the process exits with a quiet pipe half read', (t) => {
        const program = `console.log((await readLines('pipe').batches().next()).value[0]);`;
        const script = 'mkfifo pipe; exec 7<> pipe; echo first >&7; "$@"';
        assert.equal(scratch(t, runtime, program).shell(script), 'first\n');
      });

      test('the process exits after a loop is left while a read of a quiet pipe waits', (t) => {
        const program = `import { setTimeout } from 'node:timers/promises';
          const lines = readLines('pipe')[Symbol.asyncIterator]();
          for await (const line of { [Symbol.asyncIterator]: () => lines }) {
            console.log(await Promise.race([lines.next(), setTimeout(100, line)]));
            break;
          }`;
        const script = 'mkfifo pipe; exec 7<> pipe; echo first >&7; "$@"';
        assert.equal(scratch(t, runtime, program).shell(script), 'first\n');
      });

      /** A command that may read heapwise and the folder it runs in, and write to `writable`. */
      function permitted(writable) {
        const model = name === 'Node 20' ? '--experimental-permission' : '--permission';
        const reads = `--allow-fs-read='${root}' --allow-fs-read="$PWD"`;
        return `"$1" ${model} ${reads} --allow-fs-write="$PWD/${writable}" "$2"`;
      }

      test('a file keeps its mode and its owner under the permission model', (t) => {
        const program = `await writeLines('data', externalSort(readLines('data')));`;
        const script = `seq 2 -1 1 > data; chmod 664 data; chown nobody data || true
          stat -c '%a %U' data > before; ${permitted('')}; stat -c '%a %U' data | cmp before; cat data`;
        assert.equal(scratch(t, runtime, program).shell(script), '1\n2\n');
      });

      test('the permission model must allow the folder, and the error says so', (t) => {
        const program = `await writeLines('data', ['new']).catch((error) => console.log(error.message));`;
        const script = `echo old > data; ${permitted('data')}; cat data`;
        assert.match(
          scratch(t, runtime, program).shell(script),
          /its folder in --allow-fs.*\nold\n$/,
        );
      });
    }

    describe("in another user's folder", { skip: process.getuid?.() !== 0 }, () => {
      const program = `await writeLines('dir/old', ['a']).catch((error) => console.log(error.code));
        await writeLines('dir/new', ['b']).catch((error) => console.log(error.code));`;
      const folder = (mode) => `mkdir dir; echo old > dir/old; chown -R 1234:4321 dir
        chmod ${mode} dir dir/old`;
      // The user is still root, so that it can reach the runtime, but has no right to write by that.
      const inGroup = 'setpriv --groups 4321 --bounding-set -dac_override,-fowner,-chown "$@"';

      for (const [title, mode, command, result] of [
        ['root writes', 755, '"$@"', 'b\na\nnew\nold\n'],
        ['a member of its group writes', 775, inGroup, 'b\na\nnew\nold\n'],
        ['a member of its group may be refused', 755, inGroup, 'EACCES\nEACCES\nold\nold\n'],
      ]) {
        test(title, (t) => {
          const script = `${folder(mode)}; ${command}; cat dir/*; ls -A dir`;
          assert.equal(scratch(t, runtime, program).shell(script), result);
        });
      }
    });
  });
}
