import { closeSync, fstatSync, openSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { setTimeout } from 'node:timers';
import { bestEffort } from '../fallible.js';
import { inFolderOf, PRIVATE_FILE } from './files.js';

const HOLD_MS = 50;

/**
 * A file that stays open through a burst of small writes, which would otherwise spend most of their time opening
 * it. It is let go soon, so that no descriptor leaks and a file that was moved or deleted is made anew.
 */
export class HeldFile {
  #descriptor: number | undefined;
  #openedAt = 0;
  #hasTimer = false;

  constructor(
    private readonly path: string,
    private readonly flags: string | number,
    private readonly onOpen?: (descriptor: number) => void,
  ) {}

  /** A descriptor for use at once. With `mustExist`, a deletion is noticed even within a burst. */
  descriptor(mustExist: boolean): number {
    const held = this.#descriptor;
    const isFresh = held !== undefined && performance.now() - this.#openedAt < HOLD_MS;
    if (isFresh && (!mustExist || fstatSync(held).nlink > 0)) return held;

    this.release();
    const opened = (this.#descriptor = inFolderOf(this.path, () =>
      openSync(this.path, this.flags, PRIVATE_FILE),
    ));
    this.#openedAt = performance.now();
    if (!this.#hasTimer) {
      setTimeout(() => {
        this.#hasTimer = false;
        this.release();
      }, HOLD_MS).unref();
      this.#hasTimer = true;
    }
    this.onOpen?.(opened);
    return opened;
  }

  release(): void {
    const held = this.#descriptor;
    this.#descriptor = undefined;
    if (held !== undefined) bestEffort(() => closeSync(held));
  }
}
