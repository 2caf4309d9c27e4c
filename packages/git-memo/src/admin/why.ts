import { addressOf, CLEAN, INPUTS, methodFolder, NONE, UNCHECKED, type Address } from '../keys/address.js';
import type { FileStates } from '../keys/digest.js';
import type { FileStore } from '../store/file-store.js';
import { filesOf, lastMiss, type Miss } from '../store/notes.js';
import { inspectEntry, type EntryInfo } from './entries.js';

/** Why a method's last miss was one. */
export interface MissReport {
  readonly method: string;
  readonly args: string;
  readonly commit: string;
  /** In milliseconds since the epoch. */
  readonly at: number;
  /** The earlier entry that came closest, which the reasons compare the call with. */
  readonly nearest?: EntryInfo | undefined;
  readonly reasons: readonly {
    readonly kind: 'first-call' | 'arguments' | 'commit' | 'edits' | 'inputs' | 'source' | 'unusable' | 'pin';
    readonly message: string;
    /** The files that differ, where they are known. */
    readonly files?: readonly string[];
  }[];
}

type Reason = MissReport['reasons'][number];

function statesOf(store: FileStore, id: string, { tree }: Address): FileStates | undefined {
  if (tree === UNCHECKED) return undefined;
  return tree === CLEAN ? new Map() : filesOf(store, id);
}

function differences(store: FileStore, miss: Miss, entry: EntryInfo): Reason[] {
  const [now, then] = [addressOf(miss.id), addressOf(entry.id)] as [Address, Address];
  const reasons: Reason[] = [];
  const files = (): Pick<Reason, 'files'> => {
    const [a, b] = [statesOf(store, miss.id, now), statesOf(store, entry.id, then)];
    if (!a || !b) return {};
    return {
      files: [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path)).sort(),
    };
  };

  if ((now.scope === INPUTS) !== (then.scope === INPUTS)) {
    reasons.push({ kind: 'inputs', message: `dependsOn was ${now.inputs === NONE ? 'removed' : 'added'}.` });
  } else {
    if (now.scope !== then.scope) {
      reasons.push({ kind: 'commit', message: `Another commit: the result was stored at ${entry.commit}.` });
    }
    if (now.tree !== then.tree)
      reasons.push({ kind: 'edits', message: 'The uncommitted edits differ.', ...files() });
    if (now.inputs !== then.inputs)
      reasons.push({ kind: 'inputs', message: 'Its dependsOn files changed.', ...files() });
  }
  if (now.source !== then.source) {
    reasons.push({ kind: 'source', message: 'The class source changed, or another compiler built it.' });
  }
  if (now.argumentTypes !== then.argumentTypes) {
    reasons.push({ kind: 'source', message: "The source of an argument's class changed." });
  }
  return reasons;
}

export function explainLastMiss(store: FileStore, method: string): MissReport | undefined {
  const folder = methodFolder(method);
  const miss = lastMiss(store, folder);
  if (!miss || !addressOf(miss.id)) return undefined;
  const report = (reasons: Reason[], nearest?: EntryInfo): MissReport => {
    return { method, args: miss.args, commit: miss.commit, at: miss.at, nearest, reasons };
  };
  if (miss.problem)
    return report([{ kind: 'unusable', message: `There was an entry, but ${miss.problem}.` }]);
  if (miss.isPinned) {
    const message =
      'The method is pinned, and its commit stored nothing for these arguments from a clean tree.';
    return report([{ kind: 'pin', message }]);
  }

  const earlier = (id: string): EntryInfo[] => {
    const entry = inspectEntry(store, id);
    return entry && !entry.problem && !entry.link && entry.createdAt <= miss.at ? [entry] : [];
  };
  const others = [...store.ids(folder)].filter((id) => id !== miss.id);
  const [closest] = others
    .filter((id) => addressOf(id)?.args === addressOf(miss.id)?.args)
    .flatMap(earlier)
    .map((entry) => ({ entry, reasons: differences(store, miss, entry) }))
    .sort((a, b) => a.reasons.length - b.reasons.length || b.entry.createdAt - a.entry.createdAt);
  if (closest) return report(closest.reasons, closest.entry);

  return others.some((id) => earlier(id).length > 0)
    ? report([
        { kind: 'arguments', message: 'New arguments: the cache had results for other arguments only.' },
      ])
    : report([{ kind: 'first-call', message: 'The cache had no result of this method.' }]);
}
