import { signalOf } from '../../../common/dist/index.js';
import type { ArgumentDigests } from '../keys/arguments.js';
import type { ArgumentKey } from '../keys/format-1-arguments.js';
import type { Inputs } from '../keys/inputs.js';
import type { Header } from '../store/header.js';
import type { TrackedCall } from '../track/index.js';
import type { Use } from '../record.js';
import type { Recording } from '../track/watch/recording.js';

/** The facts of one call that go into the log and the entry, and what its lookup has met. */
export interface Call extends ArgumentDigests {
  readonly self: unknown;
  readonly given: readonly unknown[];
  /** What identifies it: the arguments, or the result of `key`. */
  readonly values: readonly unknown[];
  /** The digest of the arguments in which a path inside the repository is as it would be in any clone. */
  readonly portableArgs: string;
  /** The arguments as text, taken before the method could change them. */
  readonly text: string;
  /** The recording of the memoized call that this one is made in. */
  readonly caller: Recording | undefined;
  /** The digest of the arguments as they are now, or `undefined` if they no longer have one. */
  digestNow(): string | undefined;
  /** The same, apart from what they work out lazily and keep. */
  coreDigestNow(): string | undefined;
  /** The key that format 1 gave them, if that is another. */
  format1Key(): ArgumentKey | undefined;
  /** The `dependsOn` files as they were at the call. */
  inputs?: Inputs | undefined;
  tracked?: TrackedCall | undefined;
  /** Whether it has waited, so that its caller may have changed things meanwhile. */
  isDelayed?: boolean;
  /** How long it took to find what the call can reach. */
  checkMs?: number;
  /** The entries that were there and sound, but made from other uses, by id. */
  readonly passedOver: Map<string, Header>;
  /** The ids at which an entry could not be used, which a new result may replace. */
  rejected?: Set<string>;
  /** Why the last of these could not. */
  problem?: string;
  /** Why its own result was not stored. */
  refusal?: string;
  /** Set if its result is used up by reading it, so that no other call may have it. */
  isReadOnce?: boolean;
  /** The record of the result that it got. */
  uses?: readonly Use[] | undefined;
}

/** Whether a signal among its arguments has aborted. */
export function isCancelled({ given }: Call): boolean {
  return given.some((argument) => signalOf(argument)?.aborted);
}
