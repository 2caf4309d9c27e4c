import { writeSync } from 'node:fs';
import { printable } from '../../../common/dist/index.js';
import { bestEffort } from '../fallible.js';

/** A method that is called more often than this is left to the summary. */
const LINES_PER_METHOD = 20;
const LONGEST_ARGUMENTS = 40;
const LISTED_REASONS = 3;
/** In a terminal, a step is announced unless it is known to take less than this. */
const BRIEF_MS = 200;

function duration(ms: number): string {
  if (ms < 1000) return `${Math.round(ms)} ms`;
  if (ms < 120_000) return `${(ms / 1000).toFixed(1)} s`;
  return ms < 7_200_000 ? `${Math.round(ms / 60_000)} min` : `${(ms / 3_600_000).toFixed(1)} h`;
}

/** Written at once, as a sync step gives the event loop no turn. Names are the user's text, and must not steer a terminal. */
function show(line: string): void {
  bestEffort(() => writeSync(2, `${printable(line)}\n`));
}

/** Shows each step on stderr, and sums them up when the process ends. */
export class Progress {
  readonly #lines = new Map<string, number>();
  readonly #totals = { loaded: 0, computed: 0, savedMs: 0 };

  constructor() {
    process.once('exit', () => {
      const { loaded, computed, savedMs } = this.#totals;
      if (loaded + computed > 0)
        show(`memo: ${loaded} loaded, ${computed} computed, ${duration(savedMs)} saved`);
    });
  }

  loaded(title: string, args: string, savedMs: number): void {
    this.#totals.loaded++;
    this.#totals.savedMs += savedMs;
    const step = this.#stepOf(title, args);
    if (step) show(`loaded    ${step}  saved ${duration(savedMs)}`);
  }

  /** Returns the function to call when the step has been computed. */
  started(
    title: string,
    args: string,
    explain: () => { reasons: string[]; lastMs: number | undefined },
  ): (ms: number, isRefused: boolean) => void {
    const step = this.#stepOf(title, args);
    const { reasons, lastMs } = step ? explain() : { reasons: [], lastMs: undefined };
    const why = reasons.slice(0, LISTED_REASONS).join(' ') + (reasons.length > LISTED_REASONS ? ' …' : '');
    if (step && process.stderr.isTTY && (lastMs ?? Infinity) >= BRIEF_MS)
      show(`running   ${step}${lastMs === undefined ? '' : `  took ${duration(lastMs)} last time`}`);
    return (ms, isRefused) => {
      this.#totals.computed++;
      if (step)
        show(
          `computed  ${step}  in ${duration(ms)}  ${isRefused ? 'It could not be stored, so it will run again.' : why}`.trimEnd(),
        );
    };
  }

  #stepOf(title: string, args: string): string | undefined {
    const count = (this.#lines.get(title) ?? 0) + 1;
    this.#lines.set(title, count);
    if (count === LINES_PER_METHOD + 1) show(`          ${title}: further calls are only counted`);
    if (count > LINES_PER_METHOD) return undefined;
    return `${title}(${args.length > LONGEST_ARGUMENTS ? `${args.slice(0, LONGEST_ARGUMENTS - 1)}…` : args})`;
  }
}
