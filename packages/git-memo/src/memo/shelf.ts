import { performance } from 'node:perf_hooks';
import { currentSignal } from 'chili-di';
import { encode, UnstorableError } from '../codec/encode.js';
import { messageOf } from '../fallible.js';
import { CLEAN, idOf, INPUTS, NONE, scopeOf, type Address } from '../keys/address.js';
import type { Inputs } from '../keys/inputs.js';
import { NO_PAYLOAD, serialize, type Header } from '../store/entry.js';
import type { Call } from './call.js';
import type { Hit } from './local-tier.js';
import type { MemoEvent } from './reporter.js';
import type { Serialized, SharedTier } from './shared-tier.js';
import { isThenable, type Subject } from './subject.js';

const QUICK_MS = 1;
const QUICK_RUNS = 10;

/** Why a result might not be the one that its key stands for. */
function doubtAbout({ inputs }: Call, signal: AbortSignal | undefined): string | undefined {
  if (signal?.aborted) return "it came after the call's signal was aborted, and may be incomplete";
  if (inputs?.editedSource !== undefined)
    return `${inputs.editedSource}, which it depends on, changed after GitMemoModule.open()`;
  return inputs?.hasChanged() ? 'a file that it depends on changed while it ran' : undefined;
}

/** Finds and makes the entries of one method, for the code as it is now. */
export class Shelf {
  readonly #scope: string;
  /** How many computations in a row have been too quick to be worth a lock. */
  #quickRuns = 0;

  constructor(
    private readonly subject: Subject,
    private inputs: Inputs | undefined,
  ) {
    this.#scope = scopeOf(subject.workspace.snapshot.commit);
  }

  /** Whether the method has lately been so quick that waiting for another process would cost more than running it. */
  get isQuick(): boolean {
    return this.#quickRuns >= QUICK_RUNS;
  }

  /** Fixes the `dependsOn` files of a new call, which an earlier step may have written, and gives its id. */
  admit(call: Call): string {
    call.inputs = this.inputs &&= this.inputs.refreshed();
    return this.idOf(call);
  }

  /** The id that the call's result is stored under. */
  idOf(call: Call, tree = this.subject.workspace.snapshot.tree): string {
    return idOf(this.inputs ? this.#address(call, NONE, INPUTS) : this.#address(call, tree));
  }

  find(call: Call): Hit | undefined {
    const hit = this.#findLocally(call);
    if (hit) this.#use('LOADED', hit.header, call);
    return hit;
  }

  async findAnywhere(call: Call, shared: SharedTier): Promise<Hit | undefined> {
    let hit = this.#findLocally(call);
    for (const id of this.#readableIds(call)) hit ??= await shared.load(id, call);
    if (hit) await shared.save(this.#use('LOADED', hit.header, call));
    return hit;
  }

  /** Notes the miss and runs the method. `keep` stores what it gave in the end, and returns the new entries. */
  compute(
    call: Call,
    method: () => unknown,
    isDelayed: boolean,
  ): { result: unknown; keep(value: unknown): Serialized[] } {
    const { workspace, misses, local } = this.subject;
    const { commit, edits } = workspace.snapshot;
    const id = this.idOf(call);
    misses.note(
      { id, commit, args: call.text, at: Date.now(), problem: call.problem },
      call.inputs?.files ?? edits,
    );

    // The caller may change its arguments while we wait, or while an async method has yet to read them.
    const wasIntact = !isDelayed || call.digestNow() === call.args;
    const signal = currentSignal();
    const start = performance.now();
    const result = method();
    const isPromise = isThenable(result);
    const digestAtStart = isPromise && call.digestNow();

    const keep = (value: unknown): Serialized[] => {
      const elapsed = performance.now() - start;
      this.#quickRuns = elapsed < QUICK_MS ? this.#quickRuns + 1 : 0;
      const isIntact = wasIntact && (!isPromise || call.digestNow() === digestAtStart);
      const doubt = isIntact ? doubtAbout(call, signal) : 'its arguments were changed while it ran';
      const header = this.#header(id, call, Math.round(elapsed), isPromise);
      const parts = doubt === undefined ? this.#serialize(header, value) : this.#decline(doubt, doubt);
      if (!parts) return [];
      const isSaved = local.save(header, parts, elapsed < QUICK_MS && !isDelayed && !call.problem);
      return [{ id, parts }, ...(isSaved ? this.#use('STORED', header, call) : [])];
    };
    return { result, keep };
  }

  /** A copy of what another call has just stored. It is not logged, being that call's event. */
  copyOf(call: Call): Hit | undefined {
    return this.#findLocally(call);
  }

  report(event: MemoEvent, call: Call): void {
    this.subject.reporter.event(event, this.subject.workspace.snapshot.commit, call);
  }

  #address({ args, argumentTypes, inputs }: Call, tree: string, scope = this.#scope): Address {
    const { folder: method, source } = this.subject;
    return { method, scope, tree, source, argumentTypes, inputs: inputs?.digest ?? NONE, args };
  }

  #readableIds(call: Call): string[] {
    if (call.inputs) return call.inputs.editedSource === undefined ? [this.idOf(call)] : [];
    return this.subject.workspace.snapshot.readableTrees.map((tree) => this.idOf(call, tree));
  }

  #findLocally(call: Call): Hit | undefined {
    let hit: Hit | undefined;
    for (const id of this.#readableIds(call)) hit ??= this.subject.local.load(id, call);
    return hit;
  }

  #header(id: string, call: Call, computeMs: number, promise: boolean): Header {
    const { name: method, workspace } = this.subject;
    const { commit, usesGit } = workspace.snapshot;
    const header = { id, method, commit, args: call.text, createdAt: Date.now(), computeMs, promise };
    return usesGit ? header : { ...header, revision: true };
  }

  #decline(topic: string, reason: string): undefined {
    this.subject.reporter.warn(topic, `the result is returned but not stored, because ${reason}.`);
  }

  #serialize(header: Header, value: unknown): Uint8Array[] | undefined {
    const { workspace } = this.subject;
    try {
      return serialize({ header, payload: encode(value, workspace.types) }, workspace.options.secret);
    } catch (error) {
      return this.#decline(
        'unstorable',
        error instanceof UnstorableError ? error.message : `of this error: ${messageOf(error)}`,
      );
    }
  }

  /** Logs the event. For a `dependsOn` entry it also links this commit to the entry, so that a pin finds it. */
  #use(event: MemoEvent, target: Header, call: Call): Serialized[] {
    const { snapshot, options } = this.subject.workspace;
    const id = this.inputs && snapshot.tree === CLEAN ? idOf(this.#address(call, CLEAN)) : undefined;
    const links: Serialized[] = [];
    if (id !== undefined && !this.subject.local.load(id, call)) {
      const header = { ...this.#header(id, call, 0, target.promise), link: target.id };
      const parts = serialize({ header, payload: NO_PAYLOAD }, options.secret);
      this.subject.local.save(header, parts);
      links.push({ id, parts });
    }
    this.report(event, call);
    return links;
  }
}
