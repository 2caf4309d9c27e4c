import { createInterface } from 'node:readline/promises';
import type { EntryInfo, MemoCache } from 'chili-di/git-memo';
import { Exit, ExitError } from '../exit.js';
import { plural, print, printJson } from '../output.js';
import { withProgress } from '../progress.js';
import { filterOf, openCache, results, select, type Flags } from './context.js';
import { printEntries, printProblems, summaryOf } from './tables.js';

function isNewer({ problem }: EntryInfo): boolean {
  return problem?.kind === 'newer';
}

async function remove(cache: MemoCache, entries: readonly EntryInfo[], { dryRun }: Flags): Promise<void> {
  if (!dryRun) await withProgress('Removing', (onProgress) => cache.remove(entries, onProgress));
}

/** Removes the entries, but for those that `keep` protects and those of a newer format. */
async function removeAndReport(
  cache: MemoCache,
  entries: readonly EntryInfo[],
  flags: Flags,
  keep: (entry: EntryInfo) => boolean,
): Promise<void> {
  const doomed = entries.filter((entry) => !keep(entry) && !isNewer(entry));
  const removed = results(doomed);
  const kept = results(entries.filter((entry) => keep(entry) || isNewer(entry)));
  await remove(cache, doomed, flags);

  if (flags.json)
    return printJson({ dryRun: !!flags.dryRun, removed, kept, links: doomed.filter(({ link }) => link) });
  if (flags.dryRun) await printEntries(cache, removed);
  print(`${flags.dryRun ? 'Would remove' : 'Removed'} ${summaryOf(removed)}.`);
  const links = doomed.length - removed.length;
  if (links > 0) print(`With them: ${plural(links, 'link')} by which a pin to a commit finds a result.`);
  const newer = kept.filter(isNewer).length;
  if (kept.length > newer) print(`Kept ${kept.length - newer} that a pin has used.`);
  if (newer > 0) print(`Kept ${newer} from a newer chili-di.`);
}

export async function prune(flags: Flags): Promise<void> {
  if (!flags.unreachable && Object.values(filterOf(flags)).every((value) => value === undefined)) {
    throw new ExitError(
      Exit.USAGE,
      'prune needs --unreachable or a filter. `chili memo clear` removes everything.',
    );
  }
  const cache = await openCache(flags);
  const entries = await select(cache, flags);
  await removeAndReport(
    cache,
    flags.unreachable ? await cache.unreachable(entries) : entries,
    flags,
    ({ isPinned }) => isPinned,
  );
}

async function confirm(question: string): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${question} [y/N] `).catch(() => undefined);
  terminal.close();
  // Ctrl+C and Ctrl+D leave the cursor after the question.
  if (answer === undefined) process.stderr.write('\n');
  return /^y(es)?$/i.test(answer?.trim() ?? '');
}

export async function clear(flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const entries = await select(cache, flags);
  const shown = results(entries);
  if (shown.length > 0 && process.stdin.isTTY && process.stderr.isTTY && !flags.yes && !flags.dryRun) {
    const pinned = shown.filter(({ isPinned }) => isPinned).length;
    const isConfirmed = await confirm(
      `Remove ${summaryOf(shown)}${pinned > 0 ? `, ${pinned} used by a pin` : ''}?`,
    );
    if (!isConfirmed) throw new ExitError(Exit.FINDING, 'Nothing was removed.');
  }
  await removeAndReport(cache, entries, flags, () => false);
}

export async function verify(flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const entries = await select(cache, flags);
  const problems = await withProgress('Verifying', (onProgress) => cache.verify(entries, onProgress));
  const damaged = problems.filter((entry) => !isNewer(entry));
  const removed = flags.delete ? problems.filter(({ problem }) => problem?.kind === 'damaged') : [];
  if (flags.delete) await remove(cache, removed, flags);
  if (damaged.length > 0) process.exitCode = Exit.FINDING;

  const checked = new Set([...results(entries), ...problems].map(({ id }) => id)).size;
  if (flags.json) return printJson({ checked, problems, dryRun: !!flags.dryRun, removed });
  printProblems(problems);
  print(`Checked ${plural(checked, 'entry', 'entries')}: ${damaged.length} damaged.`);
  if (flags.delete) print(`${flags.dryRun ? 'Would remove' : 'Removed'} ${removed.length}.`);
  else if (damaged.length > 0)
    print('A damaged entry is computed again when it is next needed. --delete removes them now.');
}
