import { currentRecording, enter, leave, unwatched } from './context.js';
import type { Recording } from './recording.js';
import { endRecording, startRecording, watchers, type Watch } from './watch.js';

const REMEMBERED = 1000;
/** Most loads that read anything read the same, so they share what is kept. */
const kept = new Map<string, Load>();

/** One `@Memoize` load. Each call that gets its result, then or later, answers for what it did. */
class Load implements Watch {
  readonly #recording = startRecording(currentRecording());
  #joiners: Set<Recording> | undefined;
  readonly #depth = enter(this.#recording, () => this.end());

  leave(): void {
    leave(this.#depth);
  }

  end(): Watch | undefined {
    const recording = this.#recording;
    endRecording(recording);
    if (recording.isEmpty) return undefined;
    for (const caller of [recording.parent, ...(this.#joiners ?? [])])
      if (caller?.isOpen) unwatched(() => caller.absorb(recording));
    this.#joiners = undefined;

    const { signature } = recording;
    if (signature === undefined) return this;
    if (kept.size === REMEMBERED) kept.clear();
    if (!kept.has(signature)) kept.set(signature, this);
    return kept.get(signature);
  }

  hit(): void {
    const caller = currentRecording();
    if (caller && this.#recording.isOpen) (this.#joiners ??= new Set()).add(caller);
    else if (caller) unwatched(() => caller.absorb(this.#recording));
  }
}

export function watchMemoizeLoads(): void {
  watchers.load = () => new Load();
}
