import { once } from 'node:events';
import { createServer, request } from 'node:http';

/** Starts a POST to a server of its own, and gives both ends once the server has the headers. */
export async function startPost() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  const client = request({ host: '127.0.0.1', port, method: 'POST', agent: false });
  client.on('error', () => undefined).flushHeaders();
  const [incoming, response] = await once(server, 'request');
  return {
    client,
    incoming,
    response,
    async close() {
      client.destroy();
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
