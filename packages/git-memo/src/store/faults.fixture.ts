// Trials that faults.test.ts runs briefly, and faults.soak.ts at length.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from '@jest/globals';
import { MemoCache } from 'chili-di/git-memo';
import fc from 'fast-check';
import { filesUnder, Folder, program, start } from '../repo.fixture.js';

export const GITLESS = { revision: 'r' };
export const OPEN_GITLESS = { open: "{ revision: 'r' }" };

export const entriesIn = (folder) => filesUnder(folder.path, '.memo');
export const leftoversIn = (folder) => [
  ...filesUnder(folder.path, '.part'),
  ...filesUnder(folder.path, '.lock'),
];

/** Cuts an entry off, and flips a bit of it, at every `stride`th byte. */
export async function expectDamageRepaired(stride) {
  const folder = new Folder();
  const session = await start(folder, (n) => ({ n, bytes: new Uint8Array([n, 2]) }), GITLESS);
  session.steps.sync(1);
  const [file] = entriesIn(folder);
  session.steps.sync(2);
  const sound = readFileSync(file);
  const variants = [...sound.keys()]
    .filter((at) => at % stride === 0)
    .flatMap((at) => [
      sound.subarray(0, at),
      sound.map((byte, index) => (index === at ? byte ^ (1 << (at % 8)) : byte)),
    ]);
  for (const bytes of [...variants, Buffer.concat([sound, sound])]) {
    writeFileSync(file, bytes);
    const before = session.runs;
    expect([1, 1, 2].map((n) => session.steps.sync(n).bytes[0])).toEqual([1, 1, 2]);
    expect(session.runs).toBe(before + 1);
  }
  expect(session.warnings).toEqual([
    expect.stringMatching(/Steps\.sync: the entry .*\.memo is not used: it is damaged/),
  ]);
}

export async function expectRightWhilePruned({ processes, calls, leastRemoved }) {
  const main = program(
    `import { isMainThread, Worker } from 'node:worker_threads';
       class Demo { get(n) { return new Uint32Array(1 + n * 500).fill(n); } }`,
    `const worker = isMainThread && new Worker(new URL(import.meta.url));
       for (let call = 0; call < ${calls}; call++) {
         const n = (call * 7) % 50;
         const value = service.get(n);
         if (value.length !== 1 + n * 500 || value.at(-1) !== n) throw new Error('wrong value');
       }`,
    OPEN_GITLESS,
  );
  const folder = new Folder().write({ 'main.mjs': main });
  const cache = await MemoCache.open({ repoPath: folder.path, cachePath: folder.at('.chili-memo') });
  const state = { results: undefined, removed: 0 };
  void Promise.all(Array.from({ length: processes }, () => folder.node('main.mjs'))).then(
    (results) => (state.results = results),
  );
  while (!state.results) {
    const entries = await cache.list();
    cache.remove(entries);
    state.removed += entries.length;
    await sleep(10);
  }
  expect(state.results).toEqual(Array(processes).fill({ status: 0, stdout: '', stderr: '' }));
  expect([state.removed > leastRemoved, leftoversIn(folder)]).toEqual([true, []]);
}

/** Returns how many of the writers were caught with a file half written. */
export async function expectKillsSurvived(writers) {
  const main = program(
    `const valueOf = (writer, n) => ({ writer, n, bytes: new Uint8Array(n % 3 ? 100 : 300_000).fill(n) });
       let runs = 0;
       class Demo { get(writer, n) { runs++; return valueOf(writer, n); } }`,
    `const { isDeepStrictEqual } = await import('node:util');
       const { readFileSync, writeSync } = await import('node:fs');
       if (process.argv[2] !== 'check') {
         service.get(Number(process.argv[2]), 0);
         writeSync(1, 'writing');
         for (let n = 1; n < 500; n++) service.get(Number(process.argv[2]), n);
         setTimeout(() => {}, 30_000);
       } else {
         const stored = [...readFileSync('.chili-memo/memolog.txt', 'utf8').matchAll(/STORED: .* (\\d+), (\\d+)\\n/g)];
         const isRight = (writer, n) => isDeepStrictEqual(service.get(writer, n), valueOf(writer, n));
         let wrong = stored.filter(([, writer, n]) => !isRight(Number(writer), Number(n))).length;
         const lost = runs;
         // The entry that each writer had in hand when it died.
         const last = new Map(stored.map(([, writer, n]) => [Number(writer), Number(n)]));
         for (const [writer, n] of last) if (!isRight(writer, n + 1)) wrong++;
         console.log(JSON.stringify({ writers: last.size, wrong, lost }));
       }`,
    OPEN_GITLESS,
  );
  const folder = new Folder().write({ 'main.mjs': main });
  const delays = fc.sample(fc.integer({ min: 0, max: 10 }), { seed: 1, numRuns: writers });
  const statuses = new Set();
  const leftovers = new Set();
  const killWriters = async () => {
    while (delays.length > 0) {
      const delay = delays.pop();
      const writer = folder.node('main.mjs', String(delays.length));
      writer.child.stdout.once('data', () => setTimeout(() => writer.child.kill('SIGKILL'), delay));
      statuses.add((await writer).status);
      for (const name of readdirSync(folder.at('.chili-memo/tmp'))) leftovers.add(name.split('-')[1]);
    }
  };
  await Promise.all([killWriters(), killWriters()]);

  const { stdout, stderr } = await folder.node('main.mjs', 'check');
  expect([JSON.parse(stdout), stderr]).toEqual([{ writers, wrong: 0, lost: 0 }, '']);
  expect([[...statuses], leftoversIn(folder)]).toEqual([['SIGKILL'], []]);
  return leftovers.size;
}
