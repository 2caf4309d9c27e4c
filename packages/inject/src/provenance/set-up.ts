import type { Fault } from '../errors/exceptions.js';
import { describeBinding, type Binding } from '../graph/binding.js';
import { mentionsIn } from './hidden-state.js';

/** What a factory may do to the input that it passes on, where that hides its state. */
export interface SetUp {
  /** Set if it only hands that input variables, as in `(client) => client.connect(url)`, and reads nothing else. */
  readonly isPlain: boolean;
  readonly lints: readonly Fault[];
}

/** `at` is the place of that input among the factory's. */
export function setUpBy(binding: Binding, at: number): SetUp {
  const mentions = 'factory' in binding.recipe ? mentionsIn(binding.recipe.factory) : undefined;
  if (!mentions?.every(({ parameter, isHandedOn }) => parameter === at || isHandedOn))
    return { isPlain: false, lints: [] };
  const outside = mentions.find(({ parameter }) => parameter < 0);
  if (!outside) return { isPlain: true, lints: [] };
  const message =
    `${describeBinding(binding)}, hands "${outside.name}" to an object that has private state. ` +
    '@Memoize cannot see that value, so the objects share their results even if it changes.\n' +
    "Remedy: bind the value to a key, and make that one of the factory's inputs.";
  return { isPlain: true, lints: [{ kind: 'provision', message }] };
}
