// File systems that refuse a step of replacing a file. No test machine has them all, so their
// refusals are put in the place of Node's calls.
import { readFileSync, writeFileSync } from 'node:fs';
import fs from 'node:fs/promises';
import timers from 'node:timers/promises';
import { writeLines } from 'heapwise/node';
import { useFolder } from '../../streams/test/folder.js';
import { expectNothingLeft } from './descriptors.js';

const path = useFolder(expectNothingLeft);
const replace = (lines = ['new']) => writeLines(path('out'), lines);
const read = () => readFileSync(path('out'), 'utf8');

const refusal = (code) => Object.assign(new Error(code), { code });

async function spyOnFileHandles(method) {
  const file = await fs.open(path('out'));
  await file.close();
  return jest.spyOn(Object.getPrototypeOf(file), method);
}

beforeEach(() => writeFileSync(path('out'), 'old'));
afterEach(() => jest.restoreAllMocks());

test.each([
  ['chmod', 'EPERM'],
  ['chmod', 'ENOTSUP'],
  ['chown', 'EPERM'],
  ['sync', 'EINVAL'],
  ['sync', 'ERR_ACCESS_DENIED'],
])('a file is replaced where %s gives %s', async (method, code) => {
  const spy = (await spyOnFileHandles(method)).mockRejectedValue(refusal(code));
  await replace();
  expect(spy).toHaveBeenCalled();
  expect(read()).toBe('new\n');
});

test.each([
  ['sync', 'EIO', 1],
  ['writeFile', 'ENOSPC', 1],
  ['writeFile', 'ENOSPC', 5000],
])('a file survives if %s gives %s once, with %d lines', async (method, code, count) => {
  (await spyOnFileHandles(method)).mockRejectedValueOnce(refusal(code));
  await expect(replace(Array(count).fill('x'.repeat(500)))).rejects.toMatchObject({ code });
  expect(read()).toBe('old');
});

test('a file is replaced where access refuses what the system allows', async () => {
  jest.spyOn(fs, 'access').mockRejectedValue(refusal('EACCES'));
  await replace();
  expect(read()).toBe('new\n');
});

test('a file keeps its mode under a permission model, which forbids changing it by handle', async () => {
  await fs.chmod(path('out'), 0o664);
  (await spyOnFileHandles('chmod')).mockRejectedValue(refusal('ERR_ACCESS_DENIED'));
  process.permission = {};
  await replace().finally(() => delete process.permission);
  expect((await fs.stat(path('out'))).mode & 0o777).toBe(0o664);
});

test('a file survives an abort that comes while its replacement goes to disk', async () => {
  const controller = new AbortController();
  (await spyOnFileHandles('sync')).mockImplementation(async () => controller.abort('enough'));
  const { signal } = controller;
  await expect(writeLines(path('out'), ['new'], { signal })).rejects.toBe('enough');
  expect(read()).toBe('old');
});

describe('a rename that is refused', () => {
  const { platform } = process;
  const runOn = (value) => Object.defineProperty(process, 'platform', { value });
  afterEach(() => runOn(platform));

  test('is tried again on Windows', async () => {
    runOn('win32');
    const rename = jest.spyOn(fs, 'rename');
    for (const code of ['EPERM', 'EBUSY', 'EACCES']) rename.mockRejectedValueOnce(refusal(code));
    await replace();
    expect(read()).toBe('new\n');
  });

  test.each([
    ['win32', 'EPERM', 8],
    ['win32', 'ENOSPC', 1],
    ['linux', 'EPERM', 1],
  ])('on %s with %s fails after %d tries', async (system, code, tries) => {
    runOn(system);
    const rename = jest.spyOn(fs, 'rename').mockRejectedValue(refusal(code));
    const pause = jest.spyOn(timers, 'setTimeout').mockResolvedValue();
    await expect(replace()).rejects.toMatchObject({ code });
    expect([rename.mock.calls.length, read()]).toEqual([tries, 'old']);
    expect(pause.mock.calls.reduce((sum, [ms]) => sum + ms, 0)).toBeLessThan(2000);
  });
});
