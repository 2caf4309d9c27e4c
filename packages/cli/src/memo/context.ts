import { MemoCache, type EntryFilter, type EntryInfo } from 'chili-di/git-memo';
import { withProgress } from '../progress.js';

/** The flags that the memo commands have between them. */
export interface Flags {
  readonly repo?: string;
  readonly cache?: string;
  readonly json?: boolean;
  readonly method?: string;
  readonly commit?: string;
  readonly olderThan?: number;
  readonly newerThan?: number;
  readonly largerThan?: number;
  readonly smallerThan?: number;
  readonly dryRun?: boolean;
  readonly yes?: boolean;
  readonly unreachable?: boolean;
  readonly delete?: boolean;
  readonly redis?: string;
  readonly prefix?: string;
}

export function openCache({ repo, cache }: Flags): Promise<MemoCache> {
  return MemoCache.open({ repoPath: repo, cachePath: cache });
}

export function filterOf(flags: Flags): EntryFilter {
  return {
    method: flags.method,
    commit: flags.commit,
    olderThanMs: flags.olderThan,
    newerThanMs: flags.newerThan,
    largerThanBytes: flags.largerThan,
    smallerThanBytes: flags.smallerThan,
  };
}

export function select(cache: MemoCache, flags: Flags): Promise<EntryInfo[]> {
  return withProgress('Reading', (onProgress) => cache.list(filterOf(flags), onProgress));
}

/** Links are bookkeeping. They move and go with the rest, but people are told about results. */
export function results(entries: readonly EntryInfo[]): EntryInfo[] {
  return entries.filter(({ link }) => link === undefined);
}
