import type { EntryInfo } from 'chili-di/git-memo';
import { Exit, ExitError } from '../exit.js';
import { print, printJson } from '../output.js';
import { printTable } from '../table.js';
import { formatDuration, formatSize } from '../units.js';
import { openCache, results, select, type Flags } from './context.js';
import { listMethods } from './known-methods.js';
import { keyOf, printEntries, shortCommit, summaryOf, totalOf } from './tables.js';

const LISTED_FILES = 20;

export async function ls(flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const entries = cache.followLinks(await select(cache, flags));
  if (flags.json) {
    const subjects = await cache.subjects(entries.map(({ commit }) => commit));
    return printJson(entries.map((entry) => ({ ...entry, subject: subjects.get(entry.commit) })));
  }
  await printEntries(cache, entries);
  print(entries.length > 0 ? `${summaryOf(entries)}.` : `No matching entries in ${cache.path}.`);
}

export async function show(id: string, flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const entries = results(await select(cache, flags));
  const [listed, ...others] = entries.filter(
    (found) => found.id === id || (id !== '' && found.shortId.startsWith(id)),
  );
  if (!listed) throw new ExitError(Exit.FINDING, `There is no entry ${id}. \`chili memo ls\` lists the ids.`);
  if (others.length > 0)
    throw new ExitError(Exit.USAGE, `${others.length + 1} ids start with ${id}. Give more of it.`);

  const entry = cache.verify([listed])[0] ?? listed;
  const subject = (await cache.subjects([entry.commit])).get(entry.commit);
  const value = entry.problem ? undefined : cache.preview(entry);
  if (entry.problem) process.exitCode = Exit.FINDING;
  const uses = entry.problem ? undefined : cache.uses(entry);
  if (flags.json) return printJson({ ...entry, subject, value, uses });
  const facts = {
    Method: entry.method,
    Arguments: entry.args,
    Commit: `${entry.commit} ${subject ?? ''}`,
    'Keyed by': keyOf(entry),
    Stored: new Date(entry.createdAt).toISOString(),
    Size: formatSize(entry.bytes),
    Saves: formatDuration(entry.computeMs),
    Pinned: entry.isPinned ? 'yes' : 'no',
    Id: entry.id,
    ...(entry.problem ? { Problem: entry.problem.message } : { Value: value }),
  };
  print(...Object.entries(facts).map(([name, fact]) => `${`${name}:`.padEnd(11)}${fact}`.trimEnd()));
  if (!entry.problem) print(uses ? 'Uses:' : 'Uses:      not recorded');
  for (const { kind, name, version } of uses ?? [])
    print(`  ${kind.padEnd(13)}${name} ${version ?? ''}`.trimEnd());
}

function countsOf(
  entries: readonly EntryInfo[],
): Record<'entries' | 'commits' | 'pinned' | 'bytes' | 'computeMs', number> {
  return {
    entries: entries.length,
    commits: new Set(entries.map(({ commit }) => commit)).size,
    pinned: entries.filter(({ isPinned }) => isPinned).length,
    bytes: totalOf(entries, 'bytes'),
    computeMs: totalOf(entries, 'computeMs'),
  };
}

export async function stats(flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const entries = cache.followLinks(await select(cache, flags));
  const groups = new Map(entries.map(({ method }) => [method, [] as EntryInfo[]]));
  for (const entry of entries) groups.get(entry.method)?.push(entry);
  const methods = [...groups]
    .map(([method, group]) => ({ method, ...countsOf(group) }))
    .sort((a, b) => b.bytes - a.bytes);

  if (flags.json) return printJson({ path: cache.path, ...countsOf(entries), methods });
  if (methods.length > 0) {
    printTable<(typeof methods)[number]>(
      [
        { title: 'METHOD', kind: 'text', cell: (row) => row.method },
        { title: 'ENTRIES', kind: 'number', cell: (row) => String(row.entries) },
        { title: 'COMMITS', kind: 'number', cell: (row) => String(row.commits) },
        { title: 'PINNED', kind: 'number', cell: (row) => String(row.pinned) },
        { title: 'SIZE', kind: 'number', cell: (row) => formatSize(row.bytes) },
        { title: 'SAVES', kind: 'number', cell: (row) => formatDuration(row.computeMs) },
      ],
      methods,
    );
  }
  print(`${summaryOf(entries)}, in ${cache.path}.`);
}

export async function why(method: string, flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const report = cache.why(method);
  if (!report) {
    const known = (await cache.list()).map((entry) => entry.method);
    const hint = known.length > 0 ? ` The cache has ${listMethods(known, method)}.` : '';
    throw new ExitError(Exit.FINDING, `No miss of ${method} is on record in ${cache.path}.${hint}`);
  }
  if (flags.json) return printJson(report);

  const { args, commit, at, reasons, nearest } = report;
  print(`${method}(${args}) last missed ${formatDuration(Date.now() - at)} ago, at ${shortCommit(commit)}:`);
  for (const { message, files: all = [] } of reasons) {
    const files = all.length === 1 && message.includes(all[0] as string) ? [] : all;
    const more = files.length - LISTED_FILES;
    print(`  ${message}`, ...files.slice(0, LISTED_FILES).map((file) => `    ${file}`));
    if (more > 0) print(`    ... and ${more} more`);
  }
  if (nearest) print(`Compared with the nearest entry, ${nearest.shortId}.`);
}
