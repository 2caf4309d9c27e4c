// 10,000 calls against a loopback server that is healthy, hangs, resets, answers 500 and recovers, twice over.
import { once } from 'node:events';
import { Agent, createServer, get } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { annotate, ChiliModule, createInjector, currentSignal, Meters, Timeout } from 'chili-di';
import {
  Breakers,
  Bulkhead,
  CircuitBreaker,
  Fallback,
  ResilienceModule,
  Retryable,
} from 'chili-di/resilience';

let mode = 'healthy';
const hung = { begun: 0, aborted: 0 };
const server = createServer((request, response) => {
  if (mode === 'resets') request.socket.destroy();
  else if (mode !== 'hangs') response.writeHead(mode === 'healthy' ? 200 : 500).end();
  else {
    hung.begun++;
    request.socket.once('close', () => hung.aborted++);
  }
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const agent = new Agent({ keepAlive: true });

class Client {
  async fetch() {
    const request = get({ host: '127.0.0.1', port: server.address().port, agent, signal: currentSignal() });
    const [response] = await once(
      request.on('error', () => {}),
      'response',
    );
    await once(response.resume(), 'end');
    if (response.statusCode !== 200) throw new Error(`status ${response.statusCode}`);
    return 'fresh';
  }
  backup() {
    return 'backup';
  }
}
annotate(
  Client,
  'fetch',
  Fallback('backup'),
  Retryable({ maxAttempts: 2, backoff: { delay: 2 } }),
  CircuitBreaker({ volumeThreshold: 10, window: 100, sleepWindow: 30 }),
  Bulkhead({ limit: 15, queue: 5 }),
  Timeout({ time: 250 }),
);
const injector = createInjector(new ChiliModule(), new ResilienceModule());
const client = injector.getInstance(Client);
const breaker = injector.getInstance(Breakers).get('Client.fetch');
const openings = () =>
  injector
    .getInstance(Meters)
    .read()
    .find(({ event }) => event === 'opened')?.count ?? 0;

let settled = 0;
async function phase(next, calls) {
  mode = next;
  const before = openings();
  let left = calls;
  const caller = async () => {
    for (; left-- > 0; settled++) await client.fetch();
  };
  await Promise.all(Array.from({ length: 20 }, caller));
  if (next !== 'healthy') return openings() > before ? 'opened' : 'stayed closed';
  // A slow machine may have spent the whole phase inside the sleep.
  for (let tries = 0; breaker.state !== 'closed' && tries < 100; tries++)
    await sleep(30).then(() => client.fetch());
  return breaker.state;
}

const states = [];
const heaps = [];
for (let round = 0; round < 2; round++) {
  for (const next of ['hangs', 'resets', 'fails'])
    states.push(await phase(next, 800), await phase('healthy', 800));
  await phase('healthy', 200);
  await sleep(50);
  globalThis.gc();
  heaps.push(process.memoryUsage().heapUsed);
}
agent.destroy();
server.close();
console.log(JSON.stringify({ settled, states, hung, growth: heaps[1] - heaps[0] }));
