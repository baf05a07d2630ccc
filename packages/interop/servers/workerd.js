import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, basename, join } from 'node:path';
import { createInterface } from 'node:readline';

const { default: binary } = createRequire(new URL('../runtimes/', import.meta.url))('workerd');

/** The worker listens on loopback, at a port that the system picks, and can reach no network. */
const configFor = (module, compatibilityDate) => `
  using Workerd = import "/workerd/workerd.capnp";
  const config :Workerd.Config = (
    services = [
      (name = "main", worker = (
        modules = [(name = "main", esModule = embed "${module}")],
        compatibilityDate = "${compatibilityDate}",
      )),
      (name = "internet", network = (allow = [])),
    ],
    sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
  );
`;

/** Serves a bundled worker. Gives its address, and the means to stop it. */
export async function startWorkerd(bundle, compatibilityDate) {
  const config = join(dirname(bundle), `${compatibilityDate}.capnp`);
  writeFileSync(config, configFor(basename(bundle), compatibilityDate));
  const server = spawn(binary, ['serve', config, '--control-fd=3'], {
    stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
  });
  const closed = once(server, 'close');
  const stop = () => (server.kill('SIGKILL'), closed);
  for await (const line of createInterface({ input: server.stdio[3] })) {
    const { event, port } = JSON.parse(line);
    if (event === 'listen') return { origin: `http://127.0.0.1:${port}`, stop };
  }
  throw new Error('workerd did not start.');
}
