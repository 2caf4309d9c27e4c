import { dirname } from 'node:path/posix';
import { GitMemoError, MemoMissError } from '../errors.js';
import type { Pin } from '../git/snapshot.js';
import { addressOf, callIdOf, CLEAN, idOf, NONE, resultIdOf, scopeOf } from '../address.js';
import { digest } from '../digest.js';
import type { Header } from '../store/header.js';
import type { Call } from './call.js';
import type { Hit } from './local-tier.js';
import { deliver, type Strategy, type MethodContext } from './method-context.js';

const REMEMBERED_CALLS = 10_000;

/** An entry of the pinned commit, and the result that it is or leads to. */
interface Candidate {
  readonly first: Hit;
  readonly hit: Hit;
}

function isTarget(hit: Hit | undefined, first: Hit | undefined): hit is Hit {
  return !!hit && hit.header.link === undefined && hit.header.record === first?.header.record;
}

/** The ids that `find` gives for a call's arguments, or else for the key that format 1 gave them. */
function idsFor(call: Call, find: (args: string) => string[]): string[] {
  const ids = find(call.args);
  const key = ids.length === 0 ? call.format1Key() : undefined;
  return key ? find(key.args) : ids;
}

/** A method with a `version`: it loads what that commit stored from a clean tree, and never runs. */
export class Pinned implements Strategy {
  readonly #scope: string;
  /** The variants that are known to hold entries. An emptied one only makes us more careful. */
  readonly #filled = new Set<string>();
  /** The digests of the arguments for which the shared store's results have been fetched. */
  readonly #asked = new Set<string>();

  constructor(
    private readonly context: MethodContext,
    private readonly pin: Pin,
    /** Whether its `version` is anything but the start of the commit's hash. */
    private readonly isMoving: boolean,
  ) {
    this.#scope = scopeOf(pin.commit);
  }

  callSync(call: Call): unknown {
    return deliver(this.#settle(call, this.#localCandidates(call)));
  }

  async callAsync(call: Call): Promise<unknown> {
    const { shared, folder } = this.context;
    const candidates = this.#localCandidates(call);
    if (!shared || this.#isAnswered(call, candidates)) return this.#settle(call, candidates).value;

    const listed = (await shared.list(`${folder}/${this.#scope}/${CLEAN}.`)).filter(addressOf);
    for (const id of listed) this.#filled.add(dirname(callIdOf(id)));
    const theirs: (Candidate | undefined)[] = [];
    for (const id of idsFor(call, (args) => listed.filter((each) => addressOf(each)?.args === args))) {
      const first = await shared.load(id, call);
      let hit = first;
      for (const place of this.#targetsOf(first))
        if (isTarget((hit = await shared.load(place, call)), first)) break;
      theirs.push(first && isTarget(hit, first) ? { first, hit } : undefined);
    }
    // What was lost here may have been found there.
    const all = theirs.length === 0 ? candidates : [...candidates.filter(Boolean), ...theirs];
    this.#assertOneSource(all);
    if (this.#asked.size === REMEMBERED_CALLS) this.#asked.clear();
    this.#asked.add(call.args);
    return this.#settle(call, all).value;
  }

  /** `undefined` stands for an entry that is there but leads to no result. */
  #localCandidates(call: Call): (Candidate | undefined)[] {
    const { workspace, folder, local } = this.context;
    const { store } = workspace;
    for (const variant of store.variantsOf(folder, this.#scope)) {
      const isClean = addressOf(`${variant}/${call.args}`)?.tree === CLEAN;
      if (isClean && !this.#filled.has(variant) && store.hasEntriesIn(variant)) this.#filled.add(variant);
    }
    const ids = idsFor(call, (args) =>
      [...this.#filled]
        .map((variant) => `${variant}/${args}`)
        .flatMap((id) => [...(store.has(id) ? [id] : []), ...store.resultsOf(id)]),
    );
    this.#assertOneSource(ids);
    return ids.map((id) => {
      const first = local.load(id, call);
      let hit = first;
      for (const place of this.#targetsOf(first)) if (isTarget((hit = local.load(place, call)), first)) break;
      return first && isTarget(hit, first) ? { first, hit } : undefined;
    });
  }

  /** Whether the shared store can have nothing better: it has been asked, or a result here was made as things are now. */
  #isAnswered(call: Call, candidates: readonly (Candidate | undefined)[]): boolean {
    if (candidates.length === 0 || candidates.includes(undefined)) return false;
    const { tracking } = this.context;
    const fits = (uses: Header['uses']): boolean =>
      !uses ||
      !tracking ||
      !!tracking.guarded(call, () => tracking.method.choose(call, [uses, []]))?.fitting.includes(0);
    return this.#asked.has(call.args) || candidates.some((each) => fits(each?.hit.header.uses));
  }

  /** The ids at which the result that a link leads to may be. */
  #targetsOf(hit: Hit | undefined): string[] {
    const { link, record } = hit?.header ?? {};
    if (link === undefined || addressOf(link)?.method !== this.context.folder) return [];
    return record === undefined ? [link] : [resultIdOf(link, record), link];
  }

  /** With two classes of one name, an entry that only one of them has may still be the wrong one's. */
  #assertOneSource(found: readonly unknown[]): void {
    const sources = new Set(
      [...this.#filled].map((variant) => addressOf(`${variant}/${'0'.repeat(32)}`)?.source),
    );
    if (found.length === 0 || sources.size === 1) return;
    const { store } = this.context.workspace;
    throw this.#ambiguity(
      'from different classes or builds. If classes share a name, set `name` on each. Otherwise remove the ' +
        `unwanted folder, in ${store.entriesFolder}: ${[...this.#filled].join(', ')}`,
    );
  }

  #ambiguity(rest: string): GitMemoError {
    const { title } = this.context.reporter;
    return new GitMemoError(
      'ambiguous-pin',
      `@Memoizable on ${title}: commit ${this.pin.commit} stored several candidates, ${rest}`,
    );
  }

  /** Of several results, the one whose values and environment are as they are now. Code and files are the pin's to ignore. */
  #pick(call: Call, candidates: readonly Candidate[]): Candidate | undefined {
    const keyOfResult = ({ hit: { id, header } }: Candidate): string =>
      header.record === undefined
        ? id
        : `${addressOf(id)?.argumentTypes} ${addressOf(id)?.inputs} ${header.record}`;
    const distinct = [...new Map(candidates.map((each) => [keyOfResult(each), each])).values()];
    if (distinct.length <= 1) return distinct[0];
    const { tracking } = this.context;
    const records = distinct.map(({ hit }) => hit.header.uses);
    const { fitting = [], telling = [] } =
      tracking?.guarded(call, () => tracking.method.choose(call, records)) ?? {};
    if (fitting.length === 1) return distinct[fitting[0] as number];
    const ids = distinct.map(({ hit }) => digest(hit.id, 12)).join(', ');
    throw this.#ambiguity(
      fitting.length === 0 && telling.length > 0
        ? `and cannot choose, as none was made with ${telling.join(', ')} as now. Give these the values that they had. The entries are ${ids}.`
        : `from different input files, code or argument classes, and cannot choose. Remove the unwanted ones; \`chili memo show\` tells them apart: ${ids}.`,
    );
  }

  #settle(call: Call, candidates: readonly (Candidate | undefined)[]): Hit {
    const { workspace, reporter, name, folder, source } = this.context;
    const { commit, unknown } = this.pin;
    // An entry that cannot be used may be the one that was meant.
    const sound = candidates.filter((each) => each !== undefined);
    const { first, hit } = (sound.length === candidates.length && this.#pick(call, sound)) || {};
    if (first && hit) {
      workspace.store.pin(first.id);
      workspace.store.pin(hit.id);
      // A name such as `main` or `HEAD~1` may lead to another result at the next commit.
      if (this.isMoving) call.caller?.note({ kind: 'process', name, state: '' });
      workspace.progress?.loaded(reporter.title, call.text, hit.header.computeMs);
      reporter.event('LOADED', commit, call);
      return hit;
    }

    const { args, argumentTypes, text, problem } = call;
    const id = idOf({
      method: folder,
      scope: this.#scope,
      tree: CLEAN,
      source,
      argumentTypes,
      inputs: NONE,
      args,
    });
    this.context.misses.note({ id, commit, args: text, at: Date.now(), isPinned: true, problem });
    if (unknown && !problem)
      throw new GitMemoError(unknown.reason, `@Memoizable on ${reporter.title}: ${unknown.message}`);
    throw new MemoMissError(
      name,
      commit,
      `${reporter.title}(${text}) is pinned to ${commit}, ` +
        (problem
          ? `whose entry cannot be used: ${problem}. `
          : 'which stored no result for these arguments. ') +
        'Run the call at that commit with no uncommitted edits, or remove `version`.',
    );
  }
}
