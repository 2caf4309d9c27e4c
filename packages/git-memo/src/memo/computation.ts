import { performance } from 'node:perf_hooks';
import { currentSignal } from 'chili-di';
import { isThenable, partsOf, readOnceIn } from '../../../common/dist/index.js';
import { TooLargeError } from '../codec/dissector.js';
import { encode, type Spool } from '../codec/encode.js';
import type { Payload } from '../codec/format.js';
import type { Constants } from '../codec/insight.js';
import { UnstorableError } from '../codec/writer.js';
import { messageOf } from '../fallible.js';
import type { Use } from '../record.js';
import { isCancelled, type Call } from './call.js';
import type { MethodContext } from './method-context.js';

export const READ_ONCE = 'read once';

/** What is to be stored of a computation, or why nothing is. */
export type Outcome = { readonly elapsedMs: number; readonly uses: Use[] | undefined } & (
  | { readonly payload: Payload }
  | { readonly topic: string; readonly refusal: string; readonly advice?: string | undefined }
);

/** One run of a method, from its start until its result has been judged fit to store. */
export class Computation {
  /** What the method returned. */
  readonly result: unknown;
  readonly isPromise: boolean;
  readonly #signal = currentSignal();
  readonly #start: number;
  readonly #wasIntact: boolean;
  readonly #digestAtStart: string | undefined | false;
  readonly #constants: Constants | undefined;
  #elapsedMs: number | undefined;

  constructor(
    private readonly context: MethodContext,
    private readonly call: Call,
    method: () => unknown,
  ) {
    // The caller may change its arguments while we wait, or while an async method has yet to read them.
    this.#wasIntact = !call.isDelayed || call.digestNow() === call.args;
    // What the method makes is no constant, even if it leaves it in a variable.
    this.#constants = context.workspace.types.insight.constantsFor(context);
    this.#start = performance.now();
    this.result = call.tracked
      ? call.tracked.run(method)
      : context.workspace.track.runUnder(call.caller, method);
    this.isPromise = isThenable(this.result);
    this.#digestAtStart = this.isPromise && call.coreDigestNow();
  }

  /** The value that the method's promise came to. */
  async settled(): Promise<unknown> {
    const { call } = this;
    try {
      const value = await this.result;
      this.#elapsedMs = performance.now() - this.#start;
      const imports = call.tracked?.beforeEnd();
      if (imports) await imports;
      return value;
    } catch (error) {
      call.uses = call.tracked?.end(true).uses;
      throw error;
    }
  }

  finish(value: unknown, spool: Spool): Outcome {
    const outcome = this.#judge(value, spool);
    const why = readOnceIn(partsOf(value));
    this.call.isReadOnce = why !== undefined;
    if (!why) return outcome;
    const { elapsedMs, uses } = outcome;
    const also = 'refusal' in outcome ? `, and ${outcome.refusal}` : '';
    const advice = 'Read it in the method, and return the data.';
    return { elapsedMs, uses, topic: READ_ONCE, refusal: `it ${why}${also}`, advice };
  }

  #judge(value: unknown, spool: Spool): Outcome {
    const { call } = this;
    const { workspace, tracking } = this.context;
    const elapsedMs = this.#elapsedMs ?? performance.now() - this.#start;
    const { uses, doubt: unrecorded } = call.tracked?.end(this.isPromise) ?? {};
    call.uses = uses;
    tracking?.weigh(call, elapsedMs);
    const doubt =
      this.#doubt() ??
      (unrecorded && `${unrecorded}. If the result does not depend on that, add it to \`ignore\``);
    if (doubt !== undefined) return { elapsedMs, uses, topic: doubt, refusal: doubt };

    const { path } = workspace.root;
    try {
      const options = { spool, constants: this.#constants, isLasting: tracking?.isByUses, sought: path };
      const { payload, hasSought } = encode(value, workspace.types, options);
      const namesClone = hasSought || (call.portableArgs === call.args && call.text.includes(path));
      if (call.tracked && path.length > 1 && namesClone) uses?.push(call.tracked.rootUse);
      return { elapsedMs, uses, payload };
    } catch (error) {
      const refused = { elapsedMs, uses, topic: 'unstorable' };
      if (error instanceof UnstorableError)
        return {
          ...refused,
          refusal: error.message,
          advice: error.advice ?? 'Plain data would be stored.',
        };
      return {
        ...refused,
        refusal: `${error instanceof TooLargeError ? '' : 'of this error: '}${messageOf(error)}`,
      };
    }
  }

  /** Why the result might not be the one that its key stands for. */
  #doubt(): string | undefined {
    const { inputs } = this.call;
    const isIntact =
      this.#wasIntact && (!this.isPromise || this.call.coreDigestNow() === this.#digestAtStart);
    if (!isIntact) return 'its arguments were changed while it ran';
    if (this.#signal?.aborted || isCancelled(this.call))
      return "it came after the call's signal was aborted, and may be incomplete";
    if (inputs?.editedSource !== undefined)
      return `${inputs.editedSource}, which it depends on, changed after GitMemoModule.open()`;
    return inputs?.hasChanged() ? 'a file that it depends on changed while it ran' : undefined;
  }
}
