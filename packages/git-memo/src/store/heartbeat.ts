import { setTimeout } from 'node:timers';
import { Worker } from 'node:worker_threads';
import { bestEffort } from '../fallible.js';

const BEAT_MS = 500;
/** Misses come in runs, so the thread waits this long for the next before it ends. */
const IDLE_MS = 5000;

/** Text, because a bundler would leave a file behind. The files of one beat all get the same time. */
const PROGRAM = `
  const { lutimesSync } = require('node:fs');
  const paths = new Set();
  require('node:worker_threads').parentPort.on('message', ([path, isHeld]) => {
    if (isHeld) paths.add(path);
    else paths.delete(path);
  });
  setInterval(() => {
    const now = new Date();
    for (const path of paths) {
      try {
        lutimesSync(path, now, now);
      } catch {}
    }
  }, ${BEAT_MS});`;

/**
 * Keeps changing the modification time of some files, for as long as this process runs. It does so on a thread of its
 * own, since a memoized method may block the event loop for hours. It never keeps the process alive.
 */
export class Heartbeat {
  readonly #paths = new Set<string>();
  #thread: Worker | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #hasFailed = false;

  /** Returns false if there can be no thread, as under the permission model. */
  start(): boolean {
    this.#idleTimer?.refresh();
    if (this.#thread || this.#hasFailed) return !this.#hasFailed;
    this.#thread = bestEffort(() => this.#newThread());
    this.#hasFailed = !this.#thread;
    this.#endWhenIdle();
    return !this.#hasFailed;
  }

  add(path: string): void {
    this.#paths.add(path);
    this.#thread?.postMessage([path, true]);
  }

  delete(path: string): void {
    this.#paths.delete(path);
    this.#thread?.postMessage([path, false]);
    this.#idleTimer?.refresh();
  }

  #newThread(): Worker {
    // It takes none of the application's flags, preloaded modules or standard streams.
    const thread = new Worker(PROGRAM, { eval: true, execArgv: [], env: {}, stdout: true, stderr: true });
    thread.unref();
    return thread.on('error', () => (this.#hasFailed = true));
  }

  #endWhenIdle(): void {
    this.#idleTimer = setTimeout(() => {
      if (this.#paths.size > 0) return;
      void this.#thread?.terminate();
      this.#thread = this.#idleTimer = undefined;
    }, IDLE_MS).unref();
  }
}
