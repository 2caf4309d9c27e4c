import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { digest } from '../digest.js';
import { namesIn } from './files.js';
import { Heartbeat } from './heartbeat.js';
import { createLock, readLock, removeLock } from './lock-file.js';
import { isAbandoned, judge } from './lock-holder.js';
import { thisOwner } from './owner.js';

/** The locks that this thread holds, and whether each is for sync work. */
const held = new Map<string, boolean>();
const heartbeat = new Heartbeat();
let releasesAtExit = false;

function take(path: string, isSync: boolean): boolean {
  // A worker thread can be ended while its process lives on, so it waits for locks but takes none.
  if (!isMainThread || !createLock(path, thisOwner(), heartbeat.start())) return false;
  held.set(path, isSync);
  heartbeat.add(path);
  if (!releasesAtExit) process.on('exit', () => [...held.keys()].forEach(release));
  releasesAtExit = true;
  return true;
}

function release(path: string): void {
  if (!held.delete(path)) return;
  heartbeat.delete(path);
  removeLock(path, thisOwner());
}

/**
 * Lets the processes that share a folder wait for each other instead of computing one result twice. A lock only saves
 * work and never guards data, so whenever one is in doubt the caller goes ahead.
 */
export class Locks {
  constructor(private readonly folder: string) {}

  /** The function that ends the claim, or `undefined` if a running process has the lock. */
  claim(id: string, isSync: boolean): (() => void) | undefined {
    const path = this.#pathOf(id);
    // The second turn is for a lock that has just gone, which another waiter may be quicker to take.
    for (let turn = 0; turn < 2; turn++) {
      if (take(path, isSync)) return () => release(path);
      const lock = readLock(path);
      if (!lock) continue;
      const verdict = lock.owner === thisOwner() ? 'pass' : judge(lock);
      // Blocking the event loop while async work holds a lock could deadlock with the process that we wait for.
      if (verdict === 'wait' && !(isSync && [...held.values()].includes(false))) return undefined;
      if (verdict !== 'replace' || !removeLock(path, lock.owner)) break;
    }
    return () => {};
  }

  /** Says that sync work has turned out to go on, in a promise. */
  prolong(id: string): void {
    const path = this.#pathOf(id);
    if (held.has(path)) held.set(path, false);
  }

  /** Removes the locks of processes that have died. */
  sweep(): void {
    for (const name of namesIn(this.folder).filter((found) => /^[0-9a-f]{32}\.lock$/.test(found))) {
      const path = join(this.folder, name);
      const lock = readLock(path);
      if (lock && isAbandoned(lock)) removeLock(path, lock.owner);
    }
  }

  #pathOf(id: string): string {
    return join(this.folder, `${digest(id, 32)}.lock`);
  }
}
