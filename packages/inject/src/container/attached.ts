import type { Attached, Constraints } from '../graph/binding.js';
import { withCleanUp } from '../scopes/clean-up.js';

/** The containers that are attached to one injector. */
export class AttachedContainers {
  /** Set while they are asked what they have. One may be a child of the injector's own, and ask that in turn. */
  isAsking = false;
  readonly #all: Attached[] = [];

  add(container: Attached): void {
    this.#all.push(container);
  }

  /** The first that has the key. */
  for(request: Constraints): Attached | undefined {
    if (this.#all.length === 0 || this.isAsking || request.tags.size > 0) return undefined;
    return withCleanUp(
      () => (
        (this.isAsking = true),
        this.#all.find((each) => each.has(request.serviceIdentifier, request.name))
      ),
      () => (this.isAsking = false),
    );
  }
}
