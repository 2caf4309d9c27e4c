import { UnstorableError } from '../codec/writer.js';
import { GitMemoError } from '../errors.js';
import { bestEffort, messageOf } from '../fallible.js';
import { digestArguments, type ArgumentDigests } from '../keys/arguments.js';
import { format1KeyOf, type ArgumentKey } from '../keys/format-1-arguments.js';
import type { Inputs } from '../keys/inputs.js';
import type { MemoizableOptions } from '../memoizable.js';
import type { Header } from '../store/header.js';
import type { TrackedCall } from '../track/index.js';
import type { Use } from '../track/record.js';
import type { Recording } from '../track/watch/recording.js';
import type { Subject } from './subject.js';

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
  /** The record of the result that it got. */
  uses?: readonly Use[] | undefined;
}

const IN_REPOSITORY = Symbol.for('chili-di.path');

function placeOfArgument(path: string): string {
  return path.replace(/^\[(\d+)\]/, 'arguments[$1]');
}

function placeInKey(path: string): string {
  return path.replace(/^\[0\]/, 'key()');
}

/** @throws GitMemoError if an argument has no stable value. */
export function callOf(
  { workspace, reporter, tracking }: Subject,
  key: MemoizableOptions['key'],
  self: object,
  args: unknown[],
): Call {
  const values = (): unknown[] => (key ? [Reflect.apply(key, self, args)] : args);
  const digestOf = (list: unknown[], purpose?: 'core'): ArgumentDigests =>
    digestArguments(list, workspace.types, key ? placeInKey : placeOfArgument, purpose);
  const given = values();
  try {
    const digests = digestOf(given);
    const digested = digests.args;
    const canChange = !!key || args.some((value) => typeof value === 'object');
    const digestNow = (purpose?: 'core'): string | undefined =>
      canChange ? bestEffort(() => digestOf(values(), purpose).args) : digested;
    let format1: ArgumentKey | undefined | null = digests.format1 && null;
    const portable = (value: unknown): string | undefined =>
      typeof value === 'string' ? workspace.root.portable(value) : undefined;
    const hasPaths = tracking?.isByUses && given.some(portable);
    return {
      args: digested,
      argumentTypes: digests.argumentTypes,
      prototypes: digests.prototypes,
      functions: digests.functions,
      hasNamesakes: digests.hasNamesakes,
      keyOrder: digests.keyOrder,
      format1: digests.format1,
      portableArgs: hasPaths
        ? digestOf(given.map((value) => (portable(value) ? { [IN_REPOSITORY]: portable(value) } : value)))
            .args
        : digested,
      self,
      given: args,
      values: given,
      text: reporter.render(args),
      caller: workspace.track.currentRecording(),
      digestNow,
      coreDigestNow: () => digestNow('core'),
      format1Key() {
        if (format1 === null) {
          const isIntact = !this.isDelayed || digestNow() === digested;
          format1 = isIntact ? bestEffort(() => format1KeyOf(given, workspace.types)) : undefined;
        }
        return format1;
      },
      passedOver: new Map(),
    };
  } catch (cause) {
    const advice = cause instanceof UnstorableError && cause.advice ? ` Or: ${cause.advice}` : '';
    throw new GitMemoError(
      'bad-argument',
      `@Memoizable on ${reporter.title}: an argument has no value that is the same in every process. ` +
        `${messageOf(cause).replace(/\.?$/, '.')} Pass plain data, or use the \`key\` option to pick what identifies a call.${advice}`,
      { cause },
    );
  }
}
