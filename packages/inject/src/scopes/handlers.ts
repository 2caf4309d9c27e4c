import { startTimer, type HandlerLink, type RequestHandler } from '../../../common/dist/index.js';

/** How long a closing injector waits for handlers, if its stop has no deadline. */
const LIMIT_MS = 10_000;
const MOST_NAMED = 3;

/** Runs a step of a stop under a name, and rejects if the stop gives up on it. */
export type Watch = (name: () => string, step: () => unknown) => unknown;

/** The handlers of a server's requests, which a closing injector waits for once their server does not. */
export class Handlers<Request> {
  readonly #all = new Map<Request, RequestHandler>();
  readonly #excused = new WeakSet<RequestHandler>();
  #hasWaited = false;
  #wake: (() => void) | undefined;

  get lingering(): Request[] {
    return [...this.#all].filter(([, handler]) => handler.isLingering).map(([request]) => request);
  }

  add(request: Request, handler: RequestHandler): HandlerLink {
    this.#all.set(request, handler);
    const changed = (): void => this.#wake?.();
    return { changed, ended: () => (this.#all.delete(request), changed()) };
  }

  /** Leaves the handlers of these requests out of the wait. */
  excuse(isExcused: (request: Request) => boolean): void {
    for (const [request, handler] of this.#all) if (isExcused(request)) this.#excused.add(handler);
    this.#wake?.();
  }

  /** Waits until no lingering handler is busy. Only the first call waits, so that the limit holds for the whole stop. */
  async finish(watch: Watch, hasDeadline: boolean, warn: (message: string) => void): Promise<void> {
    if (this.#hasWaited) return;
    this.#hasWaited = true;
    if (this.#isDone()) return;

    let stopWaiting: () => void;
    const done = new Promise<void>((resolve) => (stopWaiting = resolve));
    this.#wake = () => this.#isDone() && stopWaiting();
    const giveUp = (): void => {
      stopWaiting();
      warn(
        `${this.#describe()} did not finish within ${LIMIT_MS / 1000} s, so the injector closed without waiting. ` +
          "To wait longer, set a lifecycle injector's stopTimeoutMs.",
      );
    };
    const cancelLimit = hasDeadline ? undefined : startTimer(LIMIT_MS, giveUp);
    try {
      await watch(
        () => this.#describe(),
        () => done,
      );
    } finally {
      cancelLimit?.();
      this.#wake = undefined;
    }
  }

  *#awaited(): Generator<RequestHandler> {
    for (const handler of this.#all.values())
      if (handler.isBusy && handler.isLingering && !this.#excused.has(handler)) yield handler;
  }

  #isDone(): boolean {
    return !!this.#awaited().next().done;
  }

  #describe(): string {
    const labels = Array.from(new Set(this.#awaited()), ({ label }) => label);
    const more = labels.length > MOST_NAMED ? ` and ${labels.length - MOST_NAMED} more` : '';
    return `The ${labels.length > 1 ? 'handlers' : 'handler'} of ${labels.slice(0, MOST_NAMED).join(', ')}${more}`;
  }
}
