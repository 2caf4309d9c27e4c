import { performance } from 'node:perf_hooks';
import { bytesOf, type Bytes } from '../codec/format.js';
import { CLEAN, idOf, INPUTS, NONE, scopeOf, USES, type Address } from '../address.js';
import { digest } from '../digest.js';
import type { Inputs } from '../keys/inputs.js';
import { NO_PAYLOAD, serialize } from '../store/entry.js';
import type { Header } from '../store/header.js';
import { FileSpool } from '../store/spool.js';
import type { Call } from './call.js';
import { Computation, READ_ONCE } from './computation.js';
import { Format1Entries } from './format-1.js';
import type { Hit } from './local-tier.js';
import { findLocally, findShared } from './lookup.js';
import { Misses } from './misses.js';
import type { MemoEvent } from './reporter.js';
import type { Serialized, SharedTier } from './shared-tier.js';
import type { MethodContext } from './method-context.js';
import { verify } from './verify.js';

const QUICK_MS = 1;
const QUICK_RUNS = 10;
const REMEMBERED_LINKS = 10_000;
const LINK_TRUSTED_MS = 10_000;

/** A method that has been started. `keep` stores what it gave in the end, and returns the new entries. */
export interface Run {
  readonly computation: Computation;
  keep(value: unknown): Serialized[];
}

/** Finds and makes the entries of one method, for the code as it is now. */
export class Results {
  readonly #scope: string;
  readonly #misses: Misses;
  readonly #format1: Format1Entries;
  /** How many computations in a row have been too quick to be worth a lock. */
  #quickRuns = 0;
  /** When each link was last seen to be sound. */
  readonly #links = new Map<string, number>();
  /** Under `CHILI_MEMO=verify`, what each call would have loaded. */
  readonly #expected = new WeakMap<Call, Hit>();

  constructor(
    private readonly context: MethodContext,
    private inputs: Inputs | undefined,
  ) {
    this.#scope = scopeOf(context.workspace.snapshot.commit);
    this.#misses = new Misses(context);
    this.#format1 = new Format1Entries(
      context.workspace.store,
      context.folder,
      inputs ? INPUTS : this.#scope,
    );
  }

  /** Whether the method has lately been so quick that waiting for another process would cost more than running it. */
  get isQuick(): boolean {
    return this.#quickRuns >= QUICK_RUNS;
  }

  /**
   * Fixes what a new call can reach, and its `dependsOn` files, which an earlier step may have written. Returns
   * false if the call must run without the memo.
   */
  admit(call: Call): boolean {
    const { tracking } = this.context;
    call.inputs = this.inputs &&= this.inputs.refreshed();
    if (call.inputs)
      call.caller?.note({
        kind: 'inputs',
        name: JSON.stringify(call.inputs.patterns),
        state: call.inputs.digest,
      });
    call.tracked = tracking?.start(call);
    if (call.refusal === undefined) return true;
    this.#misses.noteRefusal(this.#misses.note(this.#commitId(call), call, []), call.refusal);
    return false;
  }

  /** Runs a call that was not admitted. The memoized call that it is made in still answers for what it reads. */
  bypass(call: Call, method: () => unknown): unknown {
    return this.context.workspace.track.runUnder(call.caller, method);
  }

  /** Calls with the same key are likely to have the same result, so one may wait for the other. */
  keyOf(call: Call): string {
    return call.tracked ? `${this.#idOf(call)}-${call.tracked.likeness}` : this.#idOf(call);
  }

  find(call: Call): Hit | undefined {
    const hit = this.#unlessVerifying(this.#findLocally(call), call);
    if (hit) this.#load(hit, call);
    return hit;
  }

  async findAnywhere(call: Call, shared: SharedTier): Promise<Hit | undefined> {
    let hit = this.#findLocally(call);
    for (const id of this.#readableIds(call)) hit ??= await findShared(shared, id, call);
    if (!hit && (call.format1 === 'quick' || (call.format1 && (await this.#format1.mayBeIn(shared)))))
      for (const id of this.#format1Ids(call)) hit ??= await shared.load(id, call);
    hit = this.#unlessVerifying(hit, call);
    if (hit) await shared.save(this.#load(hit, call), call);
    return hit;
  }

  /** If a result could not be checked yet, a promise of when it can. */
  catchUp(call: Call): Promise<void> | undefined {
    const longest = Math.max(0, ...Array.from(call.passedOver.values(), ({ computeMs }) => computeMs));
    // What the method waited for has been given as long as the method took, and more.
    const wait = call.tracked?.catchUp(2 * longest + 1000);
    call.isDelayed ||= !!wait;
    return wait;
  }

  /** Notes the miss and starts the method. */
  compute(call: Call, method: () => unknown): Run {
    const { context } = this;
    const { isDelayed } = call;
    const { workspace, tracking, reporter, local } = context;
    const id = this.#idOf(call);
    if (isDelayed) tracking?.guarded(call, () => call.tracked?.refresh());
    const expected = this.#expected.get(call);
    const parts =
      tracking && call.tracked ? [...tracking.partsOfArguments(call), ...call.tracked.partsOfValues()] : [];
    const miss = expected ? undefined : this.#misses.note(id, call, parts);
    const explain = (): ReturnType<Misses['explain']> =>
      miss
        ? this.#misses.explain(miss)
        : { reasons: ['CHILI_MEMO is verify.'], lastMs: expected?.header.computeMs };
    const onComputed = workspace.progress?.started(reporter.title, call.text, explain);
    const computation = new Computation(context, call, method);

    const keepIn = (spool: FileSpool, value: unknown): Serialized[] => {
      const made = computation.finish(value, spool);
      const { elapsedMs, uses } = made;
      this.#quickRuns = elapsedMs < QUICK_MS ? this.#quickRuns + 1 : 0;
      if (expected) verify(context, call, expected, value, uses);
      const entries: Serialized[] = [];
      if (miss && 'refusal' in made) {
        call.refusal = `the result is returned but not stored, because ${made.refusal}.${made.advice ? ` ${made.advice}` : ''}`;
        reporter.warn(made.topic, call.refusal, made.topic === READ_ONCE);
      } else if (miss && 'payload' in made && call.refusal === undefined) {
        const { tracked } = call;
        const record = tracked &&
          uses && { record: tracked.idOf(uses), uses, parts: () => [...parts, ...tracked.partsOfSupplies] };
        const header = { ...this.#header(id, call, Math.round(elapsedMs), computation.isPromise), ...record };
        let bytes = serialize({ header, payload: made.payload }, workspace.options.secret);
        const shared = context.shared && [...bytes.pieces()];
        if (shared) bytes = bytesOf(shared);
        const isVacant = elapsedMs < QUICK_MS && !isDelayed && !call.problem && call.passedOver.size === 0;
        if (shared) entries.push({ header, parts: shared });
        if (local.save(header, bytes, call, isVacant)) entries.push(...this.#use('STORED', header, call));
      }
      if (miss && call.refusal !== undefined) this.#misses.noteRefusal(miss, call.refusal);
      onComputed?.(elapsedMs, call.refusal !== undefined);
      return entries;
    };
    const keep = (value: unknown): Serialized[] => {
      // A shared store takes an entry's bytes all at once.
      const spool = new FileSpool(context.shared ? undefined : () => workspace.store.openTemporary());
      try {
        return keepIn(spool, value);
      } finally {
        spool.discard();
      }
    };
    return { computation, keep };
  }

  /** A copy of what another call has just stored. It is not logged, being that call's event. */
  copyOf(call: Call): Hit | undefined {
    const hit = this.context.workspace.mode === 'verify' ? undefined : this.#findLocally(call);
    if (hit) this.#tellCaller(hit.header.uses, call);
    return hit;
  }

  /** Whether a call may have the outcome of another that it waited for, and that stored nothing for it. */
  mayShare(call: Call, { uses, isReadOnce }: Call): boolean {
    if (isReadOnce) return false;
    if (uses && call.tracked && !call.tracked.matches(uses)) return false;
    this.#tellCaller(uses, call);
    return true;
  }

  report(event: MemoEvent, call: Call): void {
    this.context.reporter.event(event, this.context.workspace.snapshot.commit, call);
  }

  #address({ args, argumentTypes, inputs }: Call, tree: string, scope = this.#scope): Address {
    const { folder: method, source } = this.context;
    return { method, scope, tree, source, argumentTypes, inputs: inputs?.digest ?? NONE, args };
  }

  #commitId(call: Call, tree = this.context.workspace.snapshot.tree): string {
    return idOf(this.inputs ? this.#address(call, NONE, INPUTS) : this.#address(call, tree));
  }

  /** The id that the call's result is stored under. */
  #idOf(call: Call): string {
    const { tracking } = this.context;
    if (!tracking?.isByUses || !call.tracked) return this.#commitId(call);
    // The record has the code of the arguments' classes, but not which of two namesakes stands where.
    const argumentTypes = call.hasNamesakes ? call.argumentTypes : NONE;
    const source = tracking.keyCode ? digest(call.tracked.code + tracking.keyCode) : call.tracked.code;
    return idOf({ ...this.#address(call, NONE, USES), source, argumentTypes, args: call.portableArgs });
  }

  #commitIds(call: Call): string[] {
    if (call.inputs?.editedSource !== undefined) return [];
    return call.inputs
      ? [this.#commitId(call)]
      : this.context.workspace.snapshot.readableTrees.map((tree) => this.#commitId(call, tree));
  }

  /** What this very commit stored can be loaded under `reuse: 'unchanged'` too. */
  #readableIds(call: Call): string[] {
    const isByUses = this.context.tracking?.isByUses && call.inputs?.editedSource === undefined;
    return isByUses ? [this.#idOf(call), ...this.#commitIds(call)] : this.#commitIds(call);
  }

  #format1Ids(call: Call): string[] {
    const key = call.format1Key();
    return key ? this.#commitIds({ ...call, ...key }) : [];
  }

  #findLocally(call: Call): Hit | undefined {
    let hit: Hit | undefined;
    for (const id of this.#readableIds(call)) hit ??= findLocally(this.context, id, call);
    if (!hit && (call.format1 === 'quick' || (call.format1 && this.#format1.mayBeHere)))
      for (const id of this.#format1Ids(call)) hit ??= this.context.local.load(id, call);
    return hit;
  }

  #unlessVerifying(hit: Hit | undefined, call: Call): Hit | undefined {
    if (!hit || this.context.workspace.mode !== 'verify') return hit;
    this.#expected.set(call, hit);
    return undefined;
  }

  #header(id: string, call: Call, computeMs: number, promise: boolean): Header {
    const { name: method, workspace } = this.context;
    const { commit, usesGit } = workspace.snapshot;
    const header = { id, method, commit, args: call.text, createdAt: Date.now(), computeMs, promise };
    return usesGit ? header : { ...header, revision: true };
  }

  /** A result with no record may have come from anything in its commit or its `dependsOn` files. */
  #tellCaller(uses: Header['uses'], { tracked, caller, inputs }: Call): void {
    if (uses && tracked) tracked.noteLoad(uses);
    else if (!inputs) caller?.note({ kind: 'process', name: this.context.name, state: '' });
  }

  #load({ header }: Hit, call: Call): Serialized[] {
    const { workspace, reporter } = this.context;
    call.uses = header.uses;
    this.context.tracking?.weigh(call, header.computeMs);
    this.#tellCaller(header.uses, call);
    workspace.progress?.loaded(reporter.title, call.text, header.computeMs);
    return this.#use('LOADED', header, call);
  }

  #use(event: MemoEvent, target: Header, call: Call): Serialized[] {
    const links = this.#link(target, call);
    this.report(event, call);
    return links;
  }

  /** Links a clean commit to a result that belongs to no commit, so that a pin finds it. */
  #link(target: Header, call: Call): Serialized[] {
    const { workspace, local, folder } = this.context;
    const { snapshot, options } = workspace;
    if (snapshot.tree !== CLEAN || target.id.startsWith(`${folder}/${this.#scope}/`)) return [];
    const { record } = target;
    const id = idOf({ ...this.#address(call, CLEAN), inputs: call.inputs?.digest ?? USES });
    const key = `${id} ${record}`;
    const now = performance.now();
    if (now - (this.#links.get(key) ?? -Infinity) < LINK_TRUSTED_MS) return [];
    const places = record === undefined ? [id] : [id, `${id}/${record}`];
    const isThere = (place: string): boolean => {
      const found = local.load(place, call)?.header;
      return !!found && found.record === record && (record === undefined || found.link === target.id);
    };
    const header = { ...this.#header(id, call, 0, target.promise), link: target.id, record };
    const found = places.find(isThere);
    const bytes = found ? undefined : serialize({ header, payload: NO_PAYLOAD }, options.secret);
    const place = found ?? local.save(header, bytes as Bytes, call);
    if (this.#links.size === REMEMBERED_LINKS) this.#links.clear();
    if (place !== undefined) this.#links.set(key, now);
    return bytes ? [{ header, parts: [...bytes.pieces()] }] : [];
  }
}
