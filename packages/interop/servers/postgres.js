import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import postgres from 'postgres';

/** Debian keeps the server's programs off the PATH. */
function program(name) {
  const debian = '/usr/lib/postgresql';
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  return versions.map((version) => join(debian, version, 'bin', name)).find(existsSync) ?? name;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid() !== 0) return {};
  const idOfNobody = (flag) => Number(execFileSync('id', [flag, 'nobody'], { encoding: 'utf8' }));
  return { uid: idOfNobody('-u'), gid: idOfNobody('-g') };
}

/** Starts a PostgreSQL in a temporary folder, where it listens on a socket and on no port. */
export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), 'heapwise-pg-'));
  const options = { ...owner(), cwd: folder };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const data = ['-D', join(folder, 'data')];
  const setup = ['--auth=trust', '--username=test', '--no-locale', '--no-sync'];
  execFileSync(program('initdb'), [...data, ...setup], options);

  const server = spawn(program('postgres'), [...data, '-k', folder, '-h', '', '-p', '5432', '-F'], {
    ...options,
    env: { ...process.env, LC_ALL: 'C' },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const exit = once(server, 'exit');
  await new Promise((resolve, reject) => {
    let log = '';
    server.stderr.on('data', (chunk) => {
      if ((log += chunk).includes('ready to accept connections')) resolve();
    });
    exit.then(() => reject(new Error(log)), reject);
  });

  const address = { path: join(folder, '.s.PGSQL.5432'), user: 'test', database: 'postgres' };
  return {
    /** A client with one connection, so that any later query shows whether that was released. */
    connect: (settings) => postgres({ ...address, max: 1, ...settings }),
    async stop() {
      server.kill('SIGINT');
      await exit;
      rmSync(folder, { recursive: true });
    },
  };
}
