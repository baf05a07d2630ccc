import { fstatSync } from 'node:fs';

let showing = false;

/** Whether standard output may end up on the screen, where a bar would be in its way. */
export function mayReachScreen(): boolean {
  return !fstatSync(process.stdout.fd).isFile();
}

/** Draws a bar on one line of standard error, if that is a terminal. */
export function drawBar(label: string, fraction: number, note: string): void {
  if (!process.stderr.isTTY) return;
  const done = Math.min(fraction, 1);
  const bar = '█'.repeat(Math.round(done * 24)).padEnd(24, '░');
  const text = `${label} ${bar} ${String(Math.floor(done * 100)).padStart(3)}%  ${note}`;
  // A line that wrapped could not be drawn over.
  process.stderr.write(`\r${text.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  showing = true;
}

export function clearBar(): void {
  if (showing) process.stderr.write('\r\x1b[K');
  showing = false;
}
