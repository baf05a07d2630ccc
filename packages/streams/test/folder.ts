import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives each test an empty folder, and a way to name files in it. `verify` sees it afterwards. */
export function useFolder(verify?) {
  let folder;
  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), 'heapwise-test-'));
  });
  afterEach(() => {
    try {
      verify?.(folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
  return (name = '') => join(folder, name);
}
