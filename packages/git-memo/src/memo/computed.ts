import { setTimeout as sleep } from 'node:timers/promises';
import { currentSignal, withCleanUp } from 'chili-di';
import { untilAborted } from '../../../common/dist/index.js';
import type { Locks } from '../store/locks.js';
import { isCancelled, type Call } from './call.js';
import type { Hit } from './local-tier.js';
import type { Results } from './results.js';
import type { SharedTier } from './shared-tier.js';
import { deliver, type Strategy } from './method-context.js';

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
  readonly #running = new Map<
    string,
    { promise: Promise<unknown>; signal: AbortSignal | undefined; call: Call }
  >();

  constructor(
    private readonly results: Results,
    private readonly locks: Locks,
    private readonly shared: SharedTier | undefined,
  ) {}

  callSync(call: Call, compute: () => unknown): unknown {
    const { results } = this;
    if (!results.admit(call)) return results.bypass(call, compute);
    const joined = this.#join(call, () => this.callSync(call, compute));
    if (joined) return joined;

    let unlock: (() => void) | undefined;
    for (let polls = 0; ; polls++) {
      const hit = results.find(call);
      if (hit) {
        unlock?.();
        return deliver(hit);
      }
      const id = results.keyOf(call);
      // Only a method that returned a promise has stored a result that takes waiting to check.
      const wait = results.catchUp(call);
      if (wait) {
        unlock?.();
        return this.#share(
          id,
          call,
          wait.then(() => this.#findOrCompute(id, call, compute, undefined)),
        );
      }
      if (unlock || results.isQuick) return this.#computeSync(id, call, compute, unlock ?? (() => {}));
      unlock = this.locks.claim(id, true);
      if (unlock) continue;
      if (polls === 0) results.report('WAITING', call);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pollDelay(polls));
    }
  }

  callAsync(call: Call, compute: () => unknown): unknown {
    const { results, shared } = this;
    if (!results.admit(call)) return results.bypass(call, compute);
    const joined = this.#join(call, () => this.callAsync(call, compute));
    if (joined) return joined;
    const hit = shared ? undefined : results.find(call);
    if (hit) return hit.value;
    const id = results.keyOf(call);
    return this.#share(id, call, this.#findOrCompute(id, call, compute, shared, !shared));
  }

  /** Each caller gets a copy of its own, as from a load. If the first caller timed out, the others start again. */
  #join(call: Call, again: () => unknown): Promise<unknown> | undefined {
    const running = this.#running.size === 0 ? undefined : this.#running.get(this.results.keyOf(call));
    if (!running) return undefined;
    call.isDelayed = true;
    const own = currentSignal();
    const settle = (): unknown => {
      const hasLeft = running.signal?.aborted || isCancelled(running.call);
      if (hasLeft && !own?.aborted && !isCancelled(call)) return again();
      const copy = this.results.copyOf(call);
      if (copy) return copy.value;
      return this.results.mayShare(call, running.call) ? running.promise : again();
    };
    const joined = running.promise.then(settle, settle);
    if (!own || own === running.signal) return joined;
    // A caller who cancels stops waiting, and the run goes on for the others.
    return untilAborted(joined, own);
  }

  #share(id: string, call: Call, run: Promise<unknown>): Promise<unknown> {
    const shared = run.finally(atEndOrAbort(() => void this.#running.delete(id)));
    this.#running.set(id, { promise: shared, signal: currentSignal(), call });
    return shared;
  }

  #computeSync(id: string, call: Call, compute: () => unknown, unlock: () => void): unknown {
    let isPending = false;
    const work = (): unknown => {
      const { computation, keep } = this.results.compute(call, compute);
      if (!computation.isPromise) {
        keep(computation.result);
        return computation.result;
      }
      const run = computation.settled().then((value) => (keep(value), value));
      isPending = true;
      this.locks.prolong(id);
      return this.#share(id, call, run.finally(atEndOrAbort(unlock)));
    };
    return withCleanUp(work, () => isPending || unlock());
  }

  async #findOrCompute(
    id: string,
    call: Call,
    compute: () => unknown,
    shared: SharedTier | undefined,
    hasLooked = false,
  ): Promise<unknown> {
    const { results } = this;
    call.isDelayed ||= !!shared;
    let unlock: (() => void) | undefined;
    let endLease: (() => Promise<void>) | undefined;
    let hasWaited = false;
    let release = async (): Promise<void> => {
      unlock?.();
      await endLease?.();
    };
    try {
      for (let polls = 0, hasClaim = false; ; polls++) {
        let hit: Hit | undefined;
        if (polls > 0 || !hasLooked)
          hit = shared ? await results.findAnywhere(call, shared) : results.find(call);
        if (hit) return hit.value;
        const wait = results.catchUp(call);
        if (wait) {
          await wait;
          continue;
        }
        if (hasClaim || results.isQuick) break;
        unlock ??= this.locks.claim(id, false);
        if (unlock && shared) endLease = await shared.claim(id);
        hasClaim = !!unlock && (!shared || !!endLease);
        if (hasClaim) continue;
        if (!hasWaited) results.report('WAITING', call);
        hasWaited = call.isDelayed = true;
        await sleep(pollDelay(polls));
        currentSignal()?.throwIfAborted();
      }

      release = atEndOrAbort(release) as typeof release;
      const { computation, keep } = results.compute(call, compute);
      const value = await computation.settled();
      const entries = keep(value);
      if (shared) await shared.save(entries, call);
      return value;
    } finally {
      await release();
    }
  }
}
