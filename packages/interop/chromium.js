import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const folders = process.env.PATH.split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM ?? candidates.find(existsSync);
  assert(path, 'Chromium is not on the PATH. Install it, or set CHROMIUM to its full path.');
  return path;
}

/** Starts the Chromium that is installed. The caller closes it. */
export function launchChromium() {
  // Playwright itself turns off background networking, updates and sync.
  const args = ['--disable-gpu', '--disable-quic'];
  return chromium.launch({ executablePath: findChromium(), args });
}
