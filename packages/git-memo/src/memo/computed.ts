import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal, withCleanUp } from 'chili-di';
import type { Locks } from '../store/locks.js';
import type { Call } from './call.js';
import type { SharedTier } from './shared-tier.js';
import type { Shelf } from './shelf.js';
import { deliver, isThenable, type Strategy } from './subject.js';

const FIRST_POLL_MS = 5;
const LONGEST_POLL_MS = 500;

function pollDelay(polls: number): number {
  return Math.min(FIRST_POLL_MS * 1.5 ** polls, LONGEST_POLL_MS);
}

/**
 * Runs `cleanUp` once: when the returned function is called, or before that if the caller's signal aborts. The
 * result of an aborted call is not stored, so nobody should go on waiting for it.
 */
function atEndOrAbort<T>(cleanUp: () => T): () => T | undefined {
  const signal = currentSignal();
  let isDone = false;
  const end = (): T | undefined => {
    if (isDone) return undefined;
    isDone = true;
    signal?.removeEventListener('abort', end);
    return cleanUp();
  };
  signal?.addEventListener('abort', end);
  return end;
}

/**
 * A method that is not pinned: load the result, wait for whoever is computing it, or compute it. After a claim
 * the entry is looked for once more, since its last holder may have finished between our look and our claim.
 */
export class Computed implements Strategy {
  /** Runs in progress, which equal calls join. */
  readonly #running = new Map<string, { promise: Promise<unknown>; signal: AbortSignal | undefined }>();

  constructor(
    private readonly shelf: Shelf,
    private readonly locks: Locks,
    private readonly shared: SharedTier | undefined,
  ) {}

  callSync(call: Call, compute: () => unknown): unknown {
    const id = this.shelf.admit(call);
    const joined = this.#join(id, call, () => this.callSync(call, compute));
    if (joined) return joined;

    let unlock: (() => void) | undefined;
    for (let polls = 0; ; polls++) {
      const hit = this.shelf.find(call);
      if (hit) {
        unlock?.();
        return deliver(hit);
      }
      if (unlock || this.shelf.isQuick) return this.#computeSync(id, call, compute, unlock ?? (() => {}));
      unlock = this.locks.claim(id, true);
      if (unlock) continue;
      if (polls === 0) this.shelf.report('WAITING', call);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pollDelay(polls));
    }
  }

  callAsync(call: Call, compute: () => unknown): Promise<unknown> {
    const id = this.shelf.admit(call);
    return (
      this.#join(id, call, () => this.callAsync(call, compute)) ??
      this.#share(id, this.#findOrCompute(id, call, compute))
    );
  }

  /** Each caller gets a copy of its own, as from a load. If the first caller timed out, the others start again. */
  #join(id: string, call: Call, again: () => unknown): Promise<unknown> | undefined {
    const running = this.#running.get(id);
    if (!running) return undefined;
    const own = currentSignal();
    const settle = (): unknown => {
      if (running.signal?.aborted && !own?.aborted) return again();
      const copy = this.shelf.copyOf(call);
      return copy ? copy.value : running.promise;
    };
    const joined = running.promise.then(settle, settle);
    if (!own || own === running.signal) return joined;
    // A caller who cancels stops waiting, and the run goes on for the others.
    return new Promise((resolve, reject) => {
      const leave = atEndOrAbort(() => own.aborted && reject(own.reason));
      if (own.aborted) leave();
      void joined.then(resolve, reject).finally(leave);
    });
  }

  #share(id: string, run: Promise<unknown>): Promise<unknown> {
    const shared = run.finally(atEndOrAbort(() => void this.#running.delete(id)));
    this.#running.set(id, { promise: shared, signal: currentSignal() });
    return shared;
  }

  #computeSync(id: string, call: Call, compute: () => unknown, unlock: () => void): unknown {
    let isPending = false;
    const work = (): unknown => {
      const { result, keep } = this.shelf.compute(call, compute, false);
      if (!isThenable(result)) {
        keep(result);
        return result;
      }
      const run = Promise.resolve(result).then((value) => (keep(value), value));
      isPending = true;
      this.locks.prolong(id);
      return this.#share(id, run.finally(atEndOrAbort(unlock)));
    };
    return withCleanUp(work, () => isPending || unlock());
  }

  async #findOrCompute(id: string, call: Call, compute: () => unknown): Promise<unknown> {
    const { shelf, shared } = this;
    let unlock: (() => void) | undefined;
    let endLease: (() => Promise<void>) | undefined;
    let hasWaited = false;
    let release = async (): Promise<void> => {
      unlock?.();
      await endLease?.();
    };
    try {
      for (let polls = 0, hasClaim = false; ; polls++) {
        const hit = shared ? await shelf.findAnywhere(call, shared) : shelf.find(call);
        if (hit) return hit.value;
        if (hasClaim || shelf.isQuick) break;
        unlock ??= this.locks.claim(id, false);
        if (unlock && shared) endLease = await shared.claim(id);
        hasClaim = !!unlock && (!shared || !!endLease);
        if (hasClaim) continue;
        if (!hasWaited) shelf.report('WAITING', call);
        hasWaited = true;
        await sleep(pollDelay(polls));
        currentSignal()?.throwIfAborted();
      }

      release = atEndOrAbort(release) as typeof release;
      const { result, keep } = shelf.compute(call, compute, hasWaited || !!shared);
      const value = await result;
      const entries = keep(value);
      if (shared) await shared.save(entries);
      return value;
    } finally {
      await release();
    }
  }
}
