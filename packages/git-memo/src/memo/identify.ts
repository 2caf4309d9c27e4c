// Turns a method's arguments into the call that they identify.
import { UnstorableError } from '../codec/writer.js';
import { GitMemoError } from '../errors.js';
import { bestEffort, messageOf } from '../fallible.js';
import { digestArguments, type ArgumentDigests } from '../keys/arguments.js';
import { format1KeyOf, type ArgumentKey } from '../keys/format-1-arguments.js';
import type { MemoizableOptions } from '../memoizable.js';
import type { Call } from './call.js';
import type { MethodContext } from './method-context.js';

const IN_REPOSITORY = Symbol.for('chili-di.path');

function placeOfArgument(path: string): string {
  return path.replace(/^\[(\d+)\]/, 'arguments[$1]');
}

function placeInKey(path: string): string {
  return path.replace(/^\[0\]/, 'key()');
}

/** @throws GitMemoError if an argument has no stable value. */
export function callOf(
  { workspace, reporter, tracking }: MethodContext,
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
