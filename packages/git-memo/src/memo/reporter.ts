import type { Meter, Meters, ValueRenderer, Warnings } from 'chili-di';
import { redactText } from '../../../common/dist/index.js';
import { messageOf } from '../fallible.js';
import { isCommitHash } from '../address.js';
import type { MemoLog } from '../store/memo-log.js';
import type { Call } from './call.js';

export type MemoEvent = 'STORED' | 'LOADED' | 'WAITING';

/** The injector's means of reporting what a memoized method does. */
export interface Diagnostics {
  readonly warnings: Warnings;
  readonly renderer: ValueRenderer;
  readonly meters: Meters;
  /** For a mistake in the user's code. Without an injector, it is a warning like any other. */
  readonly lint?: (subject: string, message: string) => void;
}

const REMEMBERED_TOPICS = 1000;
const complainedAbout = new WeakSet<MemoLog>();

/** Speaks for one memoized method: to the memo log, and for warnings to the injector too. */
export class Reporter {
  /** The method's name, safe to print. */
  readonly title: string;
  readonly #meters: Record<MemoEvent, Meter>;
  readonly #said = new Set<string>();

  constructor(
    name: string,
    private readonly log: MemoLog,
    private readonly diagnostics: Diagnostics,
  ) {
    this.title = this.render([name]);
    const meter = (event: string): Meter => diagnostics.meters.meter('memoizable', name, event);
    this.#meters = { STORED: meter('stored'), LOADED: meter('loaded'), WAITING: meter('waiting') };
  }

  render(values: readonly unknown[]): string {
    return this.diagnostics.renderer.render(values);
  }

  event(event: MemoEvent, commit: string, call: Call): void {
    this.#meters[event].mark();
    this.#write(
      'INFO',
      `${event}: ${this.title} | ${isCommitHash(commit) ? commit : this.render([commit])} | ${call.text}`,
      event !== 'LOADED',
    );
  }

  /** Warns once for each topic. */
  warn(topic: string, text: string, isLint = false): void {
    const { warnings, lint } = this.diagnostics;
    const isNew = !this.#said.has(topic);
    if (!isNew && !isLint) return;
    if (this.#said.size === REMEMBERED_TOPICS) this.#said.clear();
    this.#said.add(topic);
    const message = `@Memoizable on ${this.title}: ${text.replace(/\p{Cc}+/gu, ' ')}`;
    if (isNew) this.#write('WARNING', redactText(message), true);
    if (isLint && lint) lint(this.title, message);
    else if (isNew) warnings.warn(message);
  }

  /** Lets a topic be warned about again, once its trouble has passed. */
  forget(topic: string): void {
    this.#said.delete(topic);
  }

  #write(level: 'INFO' | 'WARNING', text: string, followsMiss: boolean): void {
    try {
      this.log.write(level, text, followsMiss);
    } catch (error) {
      if (complainedAbout.has(this.log)) return;
      complainedAbout.add(this.log);
      this.diagnostics.warnings.warn(
        `The memo log cannot be written: ${messageOf(error)}. Set \`logPath\` to a writable file.`,
      );
    }
  }
}
