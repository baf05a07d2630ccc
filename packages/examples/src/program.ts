/** Runs a command-line program, and reports its failure as one message. */
export async function runProgram(
  usage: string,
  main: (args: string[]) => void | Promise<void>,
): Promise<void> {
  // A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') console.error(`Cannot write the output: ${error.message}`);
    process.exit(error.code === 'EPIPE' ? 0 : 1);
  });

  const args = process.argv.slice(2);
  try {
    if (args.includes('--help')) console.log(`Usage: ${usage}`);
    else await main(args);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const misused = error instanceof UsageError || code?.startsWith('ERR_PARSE_ARGS');
    console.error(misused ? `${message}\nUsage: ${usage}` : message);
    process.exitCode = 1;
  }
}

/** Turns Ctrl-C into an abort, so that a half-written file is removed before the program ends. */
export function stopOnCtrlC(): AbortSignal {
  const stop = new AbortController();
  process.once('SIGINT', () => {
    stop.abort(new Error('Stopped.'));
    // A shell ends its script only if the program dies of the signal itself.
    process.once('exit', () => process.kill(process.pid, 'SIGINT'));
  });
  return stop.signal;
}

/** A mistake on the command line, which is reported with the usage. */
export class UsageError extends Error {}

/** Reads an argument that counts something. */
export function parseCount(name: string, text: string): number {
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new UsageError(`${name} must be a whole number from 1 up, not '${text}'.`);
}

/** Writes a number with separators between the thousands. */
export function format(value: number): string {
  return value.toLocaleString('en-US', { maximumFractionDigits: 0 });
}
