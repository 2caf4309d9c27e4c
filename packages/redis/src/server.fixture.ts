import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe } from '@jest/globals';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis && process.env.CHILI_REQUIRE_REDIS) throw new Error('redis-server is not installed.');
if (!hasRedis) process.stderr.write('Skipping the tests that need redis-server, which is not on the PATH.\n');

export const describeWithRedis = hasRedis ? describe : describe.skip;

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Sends one command on a connection of its own. */
async function ask(port, ...command) {
  const { Redis } = await import('ioredis');
  const client = new Redis({ host: '127.0.0.1', port, retryStrategy: () => null }).on('error', () => {});
  return client.call(...command).finally(() => client.disconnect());
}

async function launch(port, settings, flags, readyText) {
  const folder = mkdtempSync(join(tmpdir(), 'chili-redis-'));
  writeFileSync(join(folder, 'redis.conf'), ['bind 127.0.0.1', `port ${port}`, ...settings].join('\n'));
  const server = spawn('redis-server', ['redis.conf', ...flags], { cwd: folder });
  const exit = once(server, 'exit').finally(() => rmSync(folder, { recursive: true, force: true }));
  await new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (text) => (output += text).includes(readyText) && resolve());
    void exit.then(() => reject(new Error(`redis-server did not start:\n${output}`)));
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    ask: (...command) => ask(port, ...command),
    freeze: () => server.kill('SIGSTOP'),
    thaw: () => server.kill('SIGCONT'),
    stop: () => (server.kill('SIGKILL'), exit),
  };
}

/** Starts a Redis of the test's own on loopback: on a free port, or on that of one that has been stopped. */
export async function startRedis(port?, settings = []) {
  return launch(port ?? (await freePort()), ['save ""', ...settings], [], 'Ready to accept');
}

/** Starts a Sentinel that knows `primary` as "main". */
export async function startSentinel(primary) {
  const settings = [`sentinel monitor main 127.0.0.1 ${primary.port} 1`];
  return launch(await freePort(), settings, ['--sentinel'], '+monitor');
}

/** Starts three servers that share the slots, and waits until they agree. */
export async function startCluster() {
  const nodes = [];
  for (const [first, last] of [
    [0, 5460],
    [5461, 10922],
    [10923, 16383],
  ]) {
    const bus = await freePort();
    const node = await startRedis(undefined, ['cluster-enabled yes', `cluster-port ${bus}`]);
    await node.ask('CLUSTER', 'ADDSLOTSRANGE', first, last);
    await node.ask('CLUSTER', 'SET-CONFIG-EPOCH', nodes.length + 1);
    for (const other of nodes) await other.ask('CLUSTER', 'MEET', '127.0.0.1', node.port, bus);
    nodes.push(node);
  }
  for (const node of nodes) while (!(await node.ask('CLUSTER', 'INFO')).includes('state:ok')) await sleep(50);
  return nodes;
}
