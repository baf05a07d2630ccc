// A Cloudflare Worker. Its requests share this module, but each one's timers end with it.
import { AsyncMergeIterator } from 'heapwise';
import { collect } from './expect.js';

async function* multiples(step, count) {
  for (let n = 0; n < count; n++) yield n * step;
}

async function merge(count) {
  const sources = [multiples(2, count / 2), multiples(3, count / 2)];
  return (await collect(new AsyncMergeIterator(sources))).length;
}

// No timer may be set here, outside any request.
const atStartUp = await merge(200_000);

const routes = {
  '/start-up': () => atStartUp,
  '/short': () => merge(24),
  '/long': () => merge(200_000),
  '/collections': () => import('./collections.js').then(() => 'done'),
  '/iterator-helpers': () => import('./iterator-helpers.js').then(() => 'done'),
  '/web-streams': () => import('./web-streams.js').then(() => 'done'),
};

export default {
  async fetch(request) {
    return new Response(String(await routes[new URL(request.url).pathname]()));
  },
};
