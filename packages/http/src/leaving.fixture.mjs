// Clients leave at every stage, under handlers that catch nothing. It prints a line for each server that lives through it.
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { annotate, createInjector, RequestScoped } from 'chili-di';
import { serve, SERVERS } from './servers.fixture.mjs';

async function until(condition) {
  while (!condition()) await sleep(2);
}

async function exercise(kind) {
  const counts = { arrived: 0, working: 0, done: 0, built: 0, disposed: 0 };
  class Audit {
    constructor() {
      counts.built++;
    }
    async [Symbol.asyncDispose]() {
      counts.disposed++;
      throw new Error('cannot close');
    }
  }
  annotate(Audit, RequestScoped);
  const injector = createInjector();
  const leaving = async () => {
    const { closes } = client.seen;
    counts.working++;
    await until(() => client.seen.closes > closes);
    await turn();
    await turn();
  };
  const lookUp = () => (injector.getInstance(Audit), counts.done++, {});

  const client = await serve(kind, injector, {
    earlier(request, next) {
      counts.arrived++;
      if (request.headers.slow) void leaving().then(() => (next(), counts.done++));
      else next();
    },
    async handle({ headers }) {
      if (!headers.stay) await leaving();
      const answer = lookUp();
      // As when the handler cancels a call of its own, with a library that has its own error for that.
      if (headers.cancels) throw new Error('cancelled');
      return answer;
    },
    callback: (_request, answer) => void leaving().then(() => setTimeout(() => answer(lookUp()))),
    async *chunks() {
      yield 'first';
      await leaving();
      lookUp();
      yield 'second';
    },
  });

  for (const how of ['leave', 'hangUp']) {
    for (const [path, headers] of [
      ['/'],
      ['/', { cancels: 'yes' }],
      ['/callback'],
      ['/stream'],
      ['/', { slow: 'yes', stay: 'yes' }],
    ]) {
      const { working, done } = counts;
      const call = client.post(path, {}, headers);
      await until(() => counts.working > working);
      call[how]();
      await until(() => counts.done > done);
    }
    const [{ arrived }, { closes }] = [counts, client.seen];
    const unfinished = client.begin('/', { stay: 'yes' });
    await until(() => counts.arrived > arrived);
    unfinished[how]();
    await until(() => client.seen.closes > closes);
  }
  const { status } = await client.post('/', {}, { stay: 'yes' }).answer;
  client.close();
  process.on('exit', () =>
    console.log(`${kind} answers ${status}, and leaks ${counts.built - counts.disposed}`),
  );
}

for (const kind of Object.keys(SERVERS)) await exercise(kind);
