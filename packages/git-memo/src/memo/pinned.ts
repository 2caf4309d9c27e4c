import { dirname } from 'node:path/posix';
import { GitMemoError, MemoMissError } from '../errors.js';
import type { Pin } from '../git/snapshot.js';
import { addressOf, CLEAN, idOf, NONE, scopeOf } from '../keys/address.js';
import type { Call } from './call.js';
import type { Hit } from './local-tier.js';
import { deliver, type Strategy, type Subject } from './subject.js';

/** A method with a `version`: it loads what that commit stored from a clean tree, and never runs. */
export class Pinned implements Strategy {
  readonly #scope: string;
  /** The variants that are known to hold entries. An emptied one only makes us more careful. */
  readonly #filled = new Set<string>();
  #sharedIds: Set<string> | undefined;

  constructor(
    private readonly subject: Subject,
    private readonly pin: Pin,
  ) {
    this.#scope = scopeOf(pin.commit);
  }

  callSync(call: Call): unknown {
    const { local } = this.subject;
    const id = this.#choose(call);
    const first = id === undefined ? undefined : local.load(id, call);
    const link = this.#linkOf(first);
    return deliver(this.#settle(call, first, link === undefined ? first : local.load(link, call)));
  }

  async callAsync(call: Call): Promise<unknown> {
    const { local, shared, folder } = this.subject;
    const load = async (id: string): Promise<Hit | undefined> =>
      local.load(id, call) ?? shared?.load(id, call);
    let id = this.#choose(call);
    if (id === undefined && shared) {
      this.#sharedIds = new Set(await shared.list(`${folder}/${this.#scope}/${CLEAN}.`));
      for (const found of this.#sharedIds) if (addressOf(found)) this.#filled.add(dirname(found));
      id = this.#choose(call);
    }
    const first = id === undefined ? undefined : await load(id);
    const link = this.#linkOf(first);
    return this.#settle(call, first, link === undefined ? first : await load(link)).value;
  }

  #linkOf(hit: Hit | undefined): string | undefined {
    const link = hit?.header.link;
    return link !== undefined && addressOf(link)?.method === this.subject.folder ? link : undefined;
  }

  /** The one entry that the call can mean, if there is one. */
  #choose(call: Call): string | undefined {
    const { workspace, folder, reporter } = this.subject;
    const { store } = workspace;
    for (const variant of store.variantsOf(folder, this.#scope)) {
      const isClean = addressOf(`${variant}/${call.args}`)?.tree === CLEAN;
      if (isClean && !this.#filled.has(variant) && store.hasEntriesIn(variant)) this.#filled.add(variant);
    }
    const ids = [...this.#filled].map((variant) => `${variant}/${call.args}`);
    const found = ids.filter((id) => store.has(id) || this.#sharedIds?.has(id));
    // With two classes of one name, an entry that only one of them has may still be the wrong one's.
    const sources = new Set(ids.map((id) => addressOf(id)?.source));
    if (found.length === 0 || (found.length === 1 && sources.size === 1)) return found[0];

    throw new GitMemoError(
      'ambiguous-pin',
      `@Memoizable on ${reporter.title}: commit ${this.pin.commit} stored several candidates, from different ` +
        `${sources.size > 1 ? 'classes or builds' : 'input files or argument classes'}. If classes share a name, set ` +
        `\`name\` on each. Otherwise remove the unwanted folder, in ${store.entriesFolder}: ${[...this.#filled].join(', ')}`,
    );
  }

  #settle(call: Call, first: Hit | undefined, hit: Hit | undefined): Hit {
    const { workspace, reporter, name, folder, source } = this.subject;
    const { commit, unknown } = this.pin;
    if (first && hit && hit.header.link === undefined) {
      workspace.store.pin(first.header.id);
      workspace.store.pin(hit.header.id);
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
    this.subject.misses.note({ id, commit, args: text, at: Date.now(), isPinned: true, problem });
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
