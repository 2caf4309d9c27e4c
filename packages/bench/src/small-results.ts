// The 1 KB results that the disk benchmarks load and store, and the peer that they are timed beside.
import { join } from 'node:path';
import cacache from 'cacache';
import { check, scratchFolder } from './benchmark.js';

export const ENTRIES = 1000;
export const WARM_UP = 3000;
export const CALLS = 5000;

export interface Report {
  readonly id: number;
  readonly rows: readonly { name: string; count: number; share: number }[];
}

/** About 1 KB as JSON. */
export function report(id: number): Report {
  const rows = Array.from({ length: 16 }, (_, row) => ({
    name: `src/feature-${row}/file-${id}.ts`,
    count: id + row,
    share: row / 16,
  }));
  return { id, rows };
}

/** Microseconds a call, one call at a time. */
export async function timed(call: (index: number) => Promise<unknown>): Promise<number> {
  for (let index = 0; index < WARM_UP; index++) await call(index);
  const start = performance.now();
  for (let index = WARM_UP; index < WARM_UP + CALLS; index++) await call(index);
  return ((performance.now() - start) * 1000) / CALLS;
}

/** Visits the ids in an order that jumps about. */
export function timedLoads(entries: number, load: (id: number) => Promise<Report>): Promise<number> {
  return timed(async (index) => {
    const id = (index * 7919) % entries;
    check((await load(id)).rows[15]?.count === id + 15, 'a load');
  });
}

export async function cacacheLoad(folder: string, id: number): Promise<Report> {
  return JSON.parse(
    (await cacache.get(join(scratchFolder(), folder), `report:${id}`)).data.toString(),
  ) as Report;
}

export function cacacheStore(folder: string, id: number): Promise<unknown> {
  return cacache.put(join(scratchFolder(), folder), `report:${id}`, JSON.stringify(report(id)));
}
