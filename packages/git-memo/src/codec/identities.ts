import { getHeapStatistics } from 'node:v8';
import { resourceLimits } from 'node:worker_threads';
import { TooLargeError } from './dissector.js';

export const MAX_OBJECTS = 100_000_000;
/** A Map takes no more than 2 ** 24 keys, and while it grows it needs its old table and its new one. */
const SHARD_SIZE = 1 << 23;
const CHECKED_FROM = 1 << 18;
const BYTES_PER_KEY = 28;

/** The heap's limit counts the young generation too, which is of no use here. By default that is under a tenth of it. */
function oldSpaceBytes(heapLimit: number): number {
  const flags = `${process.env.NODE_OPTIONS ?? ''} ${process.execArgv.join(' ')}`;
  const given = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  const megabytes = given ?? resourceLimits.maxOldGenerationSizeMb;
  return megabytes === undefined ? 0.9 * heapLimit : Math.min(heapLimit, Number(megabytes) * 2 ** 20);
}

/** Running out of heap would end the process, and lose the result that is being stored. */
function assertRoomFor(keys: number): void {
  const { heap_size_limit: limit, used_heap_size: used } = getHeapStatistics();
  if (used + keys * BYTES_PER_KEY > 0.95 * oldSpaceBytes(limit))
    throw new TooLargeError(
      'too little of the heap is free to number its objects; raise --max-old-space-size',
    );
}

/** The numbers of the objects that have been written. */
export class Identities {
  #current = new Map<object, number>();
  readonly #full: Map<object, number>[] = [];

  get(object: object): number | undefined {
    let number = this.#current.get(object);
    for (let at = 0; number === undefined && at < this.#full.length; at++)
      number = this.#full[at]?.get(object);
    return number;
  }

  set(object: object, number: number): void {
    const { size } = this.#current;
    if (size >= CHECKED_FROM && (size & (size - 1)) === 0) {
      if (size < SHARD_SIZE) assertRoomFor(2 * size);
      else [this.#current] = [new Map(), this.#full.push(this.#current)];
    }
    if (number >= MAX_OBJECTS) throw new TooLargeError(`it has more than ${MAX_OBJECTS} objects`);
    this.#current.set(object, number);
  }
}
