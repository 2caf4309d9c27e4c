import { fstatSync, renameSync, statSync, writeSync } from 'node:fs';
import { bestEffort } from '../fallible.js';
import { HeldFile } from './held-file.js';

/** Past this size the log becomes `<name>.1`, replacing the one before. */
const MAX_BYTES = 4 * 1024 * 1024;

/** The text log. Each line is written before the call returns, so `process.exit` loses none. */
export class MemoLog {
  readonly #file: HeldFile;
  /** The size when the file was last opened, and what we have added. */
  #size = 0;

  constructor(
    readonly path: string,
    private readonly header: string,
  ) {
    this.#file = new HeldFile(path, 'a', (descriptor) => {
      const stats = fstatSync(descriptor);
      this.#size = stats.isFile() ? stats.size : NaN;
    });
  }

  owns(path: string): boolean {
    return path === this.path || path === `${this.path}.1`;
  }

  /** @throws if the log cannot be written. */
  start(): void {
    this.#append(this.header, true);
    this.#file.release();
  }

  /** Set `followsMiss` unless an entry has just been read, which shows that the cache is still there. @throws */
  write(level: 'INFO' | 'WARNING', text: string, followsMiss: boolean): void {
    this.#append(`${level} - ${text}\n`, followsMiss);
  }

  #append(text: string, mustExist: boolean): void {
    const { path, header } = this;
    const descriptor = this.#file.descriptor(mustExist);
    this.#size += writeSync(descriptor, this.#size === 0 && text !== header ? header + text : text);
    if (!(this.#size > MAX_BYTES)) return;
    // Another process may have rotated it already.
    bestEffort(() => statSync(path).ino === fstatSync(descriptor).ino && renameSync(path, `${path}.1`));
    this.#file.release();
  }
}
