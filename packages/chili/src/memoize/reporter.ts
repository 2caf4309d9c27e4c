import { Scopes, type Method } from 'chili-di/inject';
import type { InjectorHooks, Lifetime } from '../../../common/dist/index.js';
import type { Meter, Meters } from '../meters.js';
import type { Audience } from './takings.js';

/** The events and lints of one memoized method. */
export class Reporter {
  readonly hit: Meter;
  readonly miss: Meter;

  constructor(
    private readonly method: Method,
    private readonly meters: Meters,
    private readonly hooks: InjectorHooks,
  ) {
    [this.hit, this.miss] = [this.#meter('hit'), this.#meter('miss')];
  }

  refreshed(): void {
    this.#meter('refreshed').mark();
  }

  reloadStarted(): void {
    this.#meter('refresh').mark();
  }

  reloadFailed(error: unknown): void {
    this.#meter('refresh-failed').mark({ error });
  }

  /** `error` is absent while the source is being left alone. */
  stale(error?: unknown): void {
    this.#meter('stale').mark(error === undefined ? undefined : { error });
  }

  taking(scope: Lifetime, audience: Audience): void {
    const isBuiltIn = scope === Scopes.REQUEST || scope === Scopes.SESSION;
    const source = isBuiltIn ? "the caller's request or session" : `the ${scope.name} scope`;
    const fate = audience === 'request' ? 'is kept for that request alone' : 'is not kept';
    this.#lint(
      `it takes something from ${source}, so its result ${fate}.\n` +
        "Remedy: pass that as an argument, or name it in `key`. Write scope: 'request' to keep results for one " +
        "request, or scope: 'binding' if they are the same for everyone.",
    );
  }

  readOnce(why: string): void {
    this.#lint(
      `its result ${why}, so it is neither kept nor shared.\n` +
        'Remedy: read it in the method, and return the data, such as `await response.json()` or an array.',
    );
  }

  reloadNeedsRequest(): void {
    try {
      this.#lint(
        'it needs a request, and the reload for `refreshAfter` runs outside any. The old result is dropped instead.\n' +
          'Remedy: pass what it needs as an argument, or use `time` alone.',
      );
    } catch (error) {
      // Nobody waits for a reload.
      this.reloadFailed(error);
    }
  }

  #lint(text: string): void {
    this.hooks.lint(this.method.fullName, `@Memoize on ${this.method.fullName}: ${text}`);
  }

  #meter(event: string): Meter {
    return this.meters.meter('memoize', this.method.fullName, event);
  }
}
