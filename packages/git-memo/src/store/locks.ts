import { readlinkSync, symlinkSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { bestEffort } from '../fallible.js';
import { digest } from '../digest.js';
import { inFolderOf, namesIn } from './files.js';
import { fateOf, thisOwner } from './owner.js';

/** The locks that this thread holds, and whether each is for sync work. */
const held = new Map<string, boolean>();
let releasesAtExit = false;

function release(path: string): void {
  if (held.delete(path)) bestEffort(() => unlinkSync(path));
}

/**
 * Lets the processes of one machine wait for each other instead of computing one result twice. A lock only saves
 * work and never guards data, so whenever one is in doubt the caller goes ahead. It is a symbolic link whose target
 * names its owner, because that is made in one step.
 */
export class Locks {
  constructor(private readonly folder: string) {}

  /** The function that ends the claim, or `undefined` if a running process has the lock. */
  claim(id: string, isSync: boolean): (() => void) | undefined {
    const path = this.#pathOf(id);
    // A worker thread can be ended with no trace that others could see, so it waits for locks but takes none.
    if (isMainThread && this.#take(path, isSync)) return () => release(path);

    const owner = bestEffort(() => readlinkSync(path));
    if (owner === undefined || owner === thisOwner()) return () => {};
    const fate = fateOf(owner);
    // Blocking the event loop while async work holds a lock could deadlock with the process that we wait for.
    if (fate === 'running' && !(isSync && [...held.values()].includes(false))) return undefined;
    if (fate !== 'gone') return () => {};
    bestEffort(() => readlinkSync(path) === owner && unlinkSync(path));
    return isMainThread && this.#take(path, isSync) ? () => release(path) : () => {};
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
      bestEffort(() => fateOf(readlinkSync(path)) === 'gone' && unlinkSync(path));
    }
  }

  #pathOf(id: string): string {
    return join(this.folder, `${digest(id, 32)}.lock`);
  }

  #take(path: string, isSync: boolean): boolean {
    try {
      inFolderOf(path, () => symlinkSync(thisOwner(), path));
    } catch {
      return false;
    }
    held.set(path, isSync);
    if (!releasesAtExit) process.on('exit', () => [...held.keys()].forEach(release));
    releasesAtExit = true;
    return true;
  }
}
