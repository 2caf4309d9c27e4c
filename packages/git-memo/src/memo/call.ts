import { GitMemoError } from '../errors.js';
import { bestEffort, messageOf } from '../fallible.js';
import { digestArguments } from '../keys/arguments.js';
import type { Inputs } from '../keys/inputs.js';
import type { MemoizableOptions } from '../memoizable.js';
import type { Subject } from './subject.js';

/** The facts of one call that go into the log and the entry. */
export interface Call {
  /** The digests of the arguments. */
  readonly args: string;
  readonly argumentTypes: string;
  /** The arguments as text, taken before the method could change them. */
  readonly text: string;
  /** The digest of the arguments as they are now, or `undefined` if they no longer have one. */
  digestNow(): string | undefined;
  /** The `dependsOn` files as they were at the call. */
  inputs?: Inputs | undefined;
  /** Why an entry that was there could not be used. */
  problem?: string;
}

function placeOfArgument(path: string): string {
  return path.replace(/^\[(\d+)\]/, 'arguments[$1]');
}

function placeInKey(path: string): string {
  return path.replace(/^\[0\]/, 'key()');
}

/** @throws GitMemoError if an argument has no stable value. */
export function callOf(
  { workspace, reporter }: Subject,
  key: MemoizableOptions['key'],
  self: object,
  args: unknown[],
): Call {
  const values = (): unknown[] => (key ? [Reflect.apply(key, self, args)] : args);
  const digestOf = (list: unknown[]): Pick<Call, 'args' | 'argumentTypes'> =>
    digestArguments(list, workspace.types, key ? placeInKey : placeOfArgument);
  const given = values();
  try {
    const { args: digested, argumentTypes } = digestOf(given);
    const canChange = !!key || args.some((value) => typeof value === 'object');
    const digestNow = (): string | undefined =>
      canChange ? bestEffort(() => digestOf(values()).args) : digested;
    return { args: digested, argumentTypes, text: reporter.render(args), digestNow };
  } catch (cause) {
    throw new GitMemoError(
      'bad-argument',
      `@Memoizable on ${reporter.title}: an argument has no value that is the same in every process. ` +
        `${messageOf(cause)} Pass plain data, or use the \`key\` option to pick what identifies a call.`,
      { cause },
    );
  }
}
