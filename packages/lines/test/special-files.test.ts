// Pipes, devices and the names of descriptors. What takes a process of its own, or another runtime,
// is in packages/interop.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import fs, { closeSync, openSync, readFileSync, statSync, writeSync } from 'node:fs';
import { createServer } from 'node:net';
import { PassThrough } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { AsyncMergeIterator } from 'heapwise';
import { readLines, writeLines } from 'heapwise/node';
import { range } from '../../order/test/model.js';
import { collect } from '../../streams/test/async-sources.js';
import { useFolder } from '../../streams/test/folder.js';
import { canSeeDescriptors, expectNothingLeft, openIn } from './descriptors.js';

const path = useFolder(expectNothingLeft);
const onLinux = canSeeDescriptors ? describe : describe.skip;

function pipe(name) {
  execFileSync('mkfifo', [path(name)]);
  return path(name);
}

async function withOpen(name, flags, use) {
  const fd = openSync(path(name), flags);
  try {
    await use(fd);
  } finally {
    closeSync(fd);
  }
}

afterEach(() => jest.restoreAllMocks());

onLinux('named pipes', () => {
  test('are merged, however many wait, and in whatever order they are written', async () => {
    const pipes = range(8).map((n) => pipe(`pipe ${n}`));
    const merged = collect(new AsyncMergeIterator(pipes.map((each) => readLines(each))));
    for (const each of pipes.toReversed()) await writeLines(each, each === pipes[3] ? [] : [each]);
    expect(await merged).toEqual(pipes.toSpliced(3, 1));
  });

  test('are let go after an abort, with nobody at the other end', async () => {
    const options = { signal: AbortSignal.timeout(100) };
    const outcomes = await Promise.allSettled([
      collect(readLines(pipe('in'), options)),
      writeLines(pipe('out'), ['a'], options),
    ]);
    for (const { reason } of outcomes) expect(reason).toBe(options.signal.reason);
    while (openIn(path()).length > 0) await setTimeout(5);
  });
});

onLinux('the name of a descriptor', () => {
  test('is written where the descriptor stands', () =>
    withOpen('out', 'w', async (fd) => {
      writeSync(fd, 'a\n');
      await writeLines(`/dev/fd/${fd}`, ['b']);
      writeSync(fd, 'c\n');
      expect(readFileSync(path('out'), 'utf8')).toBe('a\nb\nc\n');
    }));

  test('does not move one that can read the lines back', () =>
    withOpen('out', 'w+', async (fd) => {
      await writeLines(`/proc/self/fd/${fd}`, ['a']);
      expect(readFileSync(fd, 'utf8')).toBe('a\n');
    }));

  test('is an error if it is not open', async () => {
    await expect(writeLines('/dev/fd/9999', ['a'])).rejects.toThrow('Cannot write /dev/fd/9999');
  });
});

onLinux('a socket in the file system', () => {
  let server;
  beforeEach(() => once((server = createServer().listen(path('socket'))), 'listening'));
  afterEach(() => once(server.close(), 'close'));

  /** Makes the socket pass for what the process has open as `fd`, and `stream` for its stream. */
  function standIn(fd, name, stream) {
    jest.spyOn(process, name, 'get').mockReturnValue(stream);
    jest
      .spyOn(fs, 'fstatSync')
      .mockImplementation((each) => statSync(path(each === fd ? 'socket' : '')));
    return stream;
  }

  test('is refused, with the way to connect to it', async () => {
    await expect(collect(readLines(path('socket')))).rejects.toThrow(/ENXIO.*net\.connect/);
    await expect(writeLines(path('socket'), ['a'])).rejects.toThrow(/ENXIO.*net\.connect/);
  });

  test('is read through process.stdin, if it is standard input', async () => {
    standIn(0, 'stdin', new PassThrough().end('a\nb'));
    expect(await collect(readLines(path('socket')))).toEqual(['a', 'b']);
  });

  test('is written through process.stderr, if it is that, and named if it fails', async () => {
    const stream = standIn(2, 'stderr', new PassThrough());
    await writeLines(path('socket'), ['a']);
    expect(String(stream.read())).toBe('a\n');
    stream._write = (_, __, done) =>
      done(Object.assign(new Error('write EPIPE'), { code: 'EPIPE' }));
    await expect(writeLines(path('socket'), ['a'])).rejects.toThrow(
      /socket: its reader has closed/,
    );
  });
});

describe('process.stdout, where it goes to a file', () => {
  let stream;
  beforeEach(() => {
    stream = Object.assign(new PassThrough(), { fd: 1 });
    jest.spyOn(process, 'stdout', 'get').mockReturnValue(stream);
    jest.spyOn(fs, 'fstatSync').mockReturnValue({ isFile: () => true });
  });

  test('is written with a call that reports a short write', async () => {
    const full = Object.assign(new Error('full'), { code: 'ENOSPC' });
    jest.spyOn(fs, 'writeFileSync').mockImplementation(() => {
      throw full;
    });
    await expect(writeLines(stream, ['a'])).rejects.toBe(full);
  });

  test('still gives the lines to a write that the program has put there', async () => {
    stream.write = jest.fn((text, encoding, done) => done());
    await writeLines(stream, ['a']);
    expect(stream.write.mock.calls[0][0]).toBe('a\n');
  });
});

onLinux('a device', () => {
  test('is read and written', async () => {
    await writeLines('/dev/null', ['a']);
    expect(await collect(readLines('/dev/null'))).toEqual([]);
    await expect(writeLines('/dev/full', ['a'])).rejects.toMatchObject({ code: 'ENOSPC' });
  });
});
