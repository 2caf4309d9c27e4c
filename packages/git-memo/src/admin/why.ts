import {
  addressOf,
  callIdOf,
  CLEAN,
  INPUTS,
  methodFolder,
  NONE,
  UNCHECKED,
  USES,
  type Address,
} from '../address.js';
import type { FileStates } from '../digest.js';
import type { FileStore } from '../store/file-store.js';
import { filesOf, lastMiss, type Miss } from '../store/notes.js';
import {
  differencesBetween,
  isReached,
  partsThatDiffer,
  type Described,
  type Difference,
} from '../record.js';
import { inspectEntry, type EntryInfo } from './entries.js';
import { listOf, reasonsFor } from './uses.js';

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
    /** `inputs` is for `dependsOn` files and for uses, and `unusable` also for a result that could not be stored. */
    readonly kind: 'first-call' | 'arguments' | 'commit' | 'edits' | 'inputs' | 'source' | 'unusable' | 'pin';
    /** Among `inputs`, the kind of use that differs. */
    readonly use?: 'value' | 'package' | 'file' | 'environment' | 'output';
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

/** How the ids of the miss and of an entry differ, but for their code. */
function reasonsInIds(store: FileStore, missId: string, entry: EntryInfo): Reason[] {
  const [now, then] = [addressOf(missId), addressOf(entry.id)] as [Address, Address];
  const files = (): Pick<Reason, 'files'> => {
    const [a, b] = [statesOf(store, missId, now), statesOf(store, entry.id, then)];
    if (!a || !b) return {};
    return {
      files: [...new Set([...a.keys(), ...b.keys()])].filter((path) => a.get(path) !== b.get(path)).sort(),
    };
  };
  if ((now.inputs === NONE) !== (then.inputs === NONE))
    return [{ kind: 'inputs', message: `dependsOn was ${now.inputs === NONE ? 'removed' : 'added'}.` }];
  if (then.scope === USES && now.scope !== USES)
    return [{ kind: 'commit', message: "The result was stored under reuse: 'unchanged'." }];

  const reasons: Reason[] = [];
  if (now.scope !== then.scope && then.scope !== INPUTS)
    reasons.push({ kind: 'commit', message: `Another commit: the result was stored at ${entry.commit}.` });
  if (now.tree !== then.tree && now.tree !== NONE)
    reasons.push({ kind: 'edits', message: 'The uncommitted edits differ.', ...files() });
  if (now.inputs !== then.inputs)
    reasons.push({ kind: 'inputs', message: 'Its dependsOn files changed.', ...files() });
  return reasons;
}

/** An earlier result of the same arguments, and how the miss differs from it. */
interface Comparison {
  readonly entry: EntryInfo | undefined;
  readonly reasons: Reason[];
  /** Another commit or other edits count for more than one use that differs. */
  readonly distance: number;
}

function compare(store: FileStore, miss: Miss, now: Described, entry: EntryInfo): Comparison {
  const header = store.headerOf(entry.id);
  const differences = differencesBetween(header ?? {}, now);
  const reasons = reasonsInIds(store, miss.id, entry);
  const distance = 1.5 * reasons.length + countOf(differences);
  reasons.push(...reasonsFor(differences));

  const [is, was] = [addressOf(miss.id), addressOf(entry.id)] as [Address, Address];
  const { length } = reasons;
  if (!reasons.some(({ kind }) => kind === 'source') && (is.scope === USES) === (was.scope === USES)) {
    if (is.source !== was.source && (is.scope !== USES || length === 0))
      reasons.push({ kind: 'source', message: 'The class source changed, or another compiler built it.' });
    if (is.argumentTypes !== was.argumentTypes)
      reasons.push({ kind: 'source', message: "The source of an argument's class changed." });
  }
  if (reasons.length === 0 && miss.uses && !header?.uses)
    reasons.push({
      kind: 'unusable',
      message: 'The result was stored with track: false, and has no record.',
    });
  return { entry, reasons, distance: distance + reasons.length - length };
}

/** One edit brings and takes many uses, and one upgrade changes many links. */
function countOf(differences: readonly Difference[]): number {
  const changed = differences.filter(
    ({ kind, was, is }) => kind !== 'link' && was !== undefined && is !== undefined,
  );
  return changed.length + Number(changed.length < differences.length) / 2;
}

function reasonInArguments({ parameters = [] }: Miss, names: readonly string[]): Reason {
  const described = names.map((name) => {
    const [, at, rest = ''] = /^arguments\[(\d+)\](.*)$/s.exec(name) ?? [];
    const parameter = parameters[Number(at)];
    return parameter ? `${name} (${parameter}${rest})` : name;
  });
  const message =
    names.length > 0
      ? `New arguments: ${listOf(described)} changed.`
      : 'New arguments: the cache had results for other arguments only.';
  return { kind: 'arguments', message };
}

/** Compares a miss with the entries that there were at the time, or with `limit` of them. */
export function explainMiss(store: FileStore, method: string, miss: Miss, limit = Infinity): MissReport {
  const report = (reasons: Reason[], nearest?: EntryInfo): MissReport => {
    const refused: Reason[] =
      miss.refusal === undefined
        ? []
        : [{ kind: 'unusable', message: `Nothing was stored: ${miss.refusal}` }];
    return {
      method,
      args: miss.args,
      commit: miss.commit,
      at: miss.at,
      nearest,
      reasons: [...refused, ...reasons],
    };
  };
  if (miss.problem)
    return report([{ kind: 'unusable', message: `There was an entry, but ${miss.problem}.` }]);
  if (miss.isPinned) {
    const message =
      'The method is pinned, and its commit stored nothing for these arguments from a clean tree.';
    return report([{ kind: 'pin', message }]);
  }

  const ids = [...store.ids(methodFolder(method))];
  const { args } = addressOf(miss.id) as Address;
  const read = (wanted: readonly string[]): EntryInfo[] =>
    wanted
      .slice(0, limit)
      .flatMap((id) => inspectEntry(store, id) ?? [])
      .filter(({ problem, link }) => !problem && !link)
      .sort((a, b) => b.createdAt - a.createdAt);
  const same = read(ids.filter((id) => addressOf(id)?.args === args));
  const isEarlier = ({ id, createdAt }: EntryInfo): boolean =>
    createdAt < miss.at || (createdAt === miss.at && callIdOf(id) !== miss.id);
  // The entry that the miss went on to store knows of the files that only the run could show.
  const own = same.findLast((entry) => callIdOf(entry.id) === miss.id && entry.createdAt >= miss.at);
  const stored = own && store.headerOf(own.id);
  const observed = stored?.uses?.filter((use) => !isReached(use) && use[0] !== 'output') ?? [];
  const now = {
    uses: miss.uses && [...observed, ...miss.uses],
    parts: () => [...(stored?.parts?.() ?? []), ...(miss.parts ?? [])],
  };

  const comparisons = same.filter(isEarlier).map((entry) => compare(store, miss, now, entry));
  if (miss.closest) {
    const { id, differences } = miss.closest;
    comparisons.push({
      entry: inspectEntry(store, id),
      reasons: reasonsFor(differences),
      distance: countOf(differences),
    });
  }
  const [closest] = comparisons
    .filter(({ reasons }) => reasons.length > 0)
    .sort((a, b) => a.distance - b.distance);
  if (closest) return report(closest.reasons, closest.entry);

  const [other] = read(ids.filter((id) => addressOf(id)?.args !== args))
    .filter(({ createdAt }) => createdAt <= miss.at)
    .map((entry) => ({
      entry,
      names: partsThatDiffer(
        store.headerOf(entry.id) ?? {},
        { parts: () => miss.parts ?? [] },
        /^(arguments\[|key\(\))/,
      ),
    }))
    .sort((a, b) => (a.names.length || Infinity) - (b.names.length || Infinity) || 0);
  if (other)
    return report([reasonInArguments(miss, other.names)], other.names.length > 0 ? other.entry : undefined);
  return report(
    miss.refusal === undefined
      ? [{ kind: 'first-call', message: 'The cache had no result of this method.' }]
      : [],
  );
}

export function explainLastMiss(store: FileStore, method: string): MissReport | undefined {
  const miss = lastMiss(store, methodFolder(method));
  return miss && addressOf(miss.id) ? explainMiss(store, method, miss) : undefined;
}
