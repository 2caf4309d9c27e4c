import type { EntryInfo, MemoCache } from 'chili-di/git-memo';
import { plural, print } from '../output.js';
import { printTable } from '../table.js';
import { formatDuration, formatSize } from '../units.js';

export function totalOf(entries: readonly EntryInfo[], field: 'bytes' | 'computeMs'): number {
  return entries.reduce((sum, entry) => sum + entry[field], 0);
}

export function summaryOf(entries: readonly EntryInfo[]): string {
  const [bytes, computeMs] = [totalOf(entries, 'bytes'), totalOf(entries, 'computeMs')];
  return `${plural(entries.length, 'entry', 'entries')}, ${formatSize(bytes)}, ${formatDuration(computeMs)} of computing`;
}

export function shortCommit(commit: string): string {
  return /^[0-9a-f]{40,}$/.test(commit) ? commit.slice(0, 7) : commit;
}

export function keyOf({ keyedBy, reuse }: EntryInfo): string {
  return reuse ? 'uses' : keyedBy;
}

function notesOf(entry: EntryInfo): string {
  const { keyedBy, isPinned, problem } = entry;
  return [keyedBy !== 'commit' && keyOf(entry), isPinned && 'pinned', problem?.kind]
    .filter(Boolean)
    .join(' ');
}

export async function printEntries(cache: MemoCache, entries: readonly EntryInfo[]): Promise<void> {
  if (entries.length === 0) return;
  const subjects = await cache.subjects(entries.map(({ commit }) => commit));
  const now = Date.now();
  const hasNotes = entries.some(notesOf);
  printTable<EntryInfo>(
    [
      { title: 'ID', cell: ({ shortId }) => shortId },
      { title: 'METHOD', kind: 'text', cell: ({ method }) => method },
      { title: 'ARGUMENTS', kind: 'text', cell: ({ args }) => args },
      {
        title: 'COMMIT',
        kind: 'text',
        cell: ({ commit }) => `${shortCommit(commit)} ${subjects.get(commit) ?? ''}`,
      },
      { title: 'SIZE', kind: 'number', isOptional: true, cell: ({ bytes }) => formatSize(bytes) },
      {
        title: 'AGE',
        kind: 'number',
        isOptional: true,
        cell: ({ createdAt }) => formatDuration(now - createdAt),
      },
      {
        title: 'SAVES',
        kind: 'number',
        isOptional: true,
        cell: ({ computeMs }) => formatDuration(computeMs),
      },
      ...(hasNotes ? [{ title: 'NOTES', cell: notesOf }] : []),
    ],
    entries,
  );
}

export function printProblems(entries: readonly EntryInfo[]): void {
  for (const { shortId, method, problem } of entries) print(`${shortId}  ${method}: ${problem?.message}`);
}
