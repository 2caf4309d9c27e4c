import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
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

/** Starts a Redis of the test's own on loopback: on a free port, or on that of one that has been stopped. */
export async function startRedis(given?) {
  const port = given ?? (await freePort());
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', String(port), '--save', '']);
  const exit = once(server, 'exit');
  await new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (text) => (output += text).includes('Ready to accept') && resolve());
    void exit.then(() => reject(new Error(`redis-server did not start:\n${output}`)));
  });
  return {
    port,
    url: `redis://127.0.0.1:${port}`,
    freeze: () => server.kill('SIGSTOP'),
    thaw: () => server.kill('SIGCONT'),
    stop: () => (server.kill('SIGKILL'), exit),
  };
}
