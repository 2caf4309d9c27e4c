import { redisStore } from 'chili-di/redis';
import { Exit } from '../exit.js';
import { print, printJson } from '../output.js';
import { withProgress } from '../progress.js';
import { filterOf, openCache, results, type Flags } from './context.js';
import { connect, disconnect, parseUrl } from './redis-client.js';
import { printEntries, printProblems, summaryOf } from './tables.js';

/** Someone is watching, and entries may be large, so a command gets much longer than it would in a program. */
const TIMEOUT_MS = 60_000;
/** The largest string that Redis takes by default. */
const LARGEST_ENTRY = 512 * 1024 * 1024;
/** That of `redisStore()`, which the memo format fixes. */
const DEFAULT_PREFIX = 'chili-memo:';

export async function transfer(direction: 'push' | 'pull', flags: Flags): Promise<void> {
  const cache = await openCache(flags);
  const { url, keyPrefix } = parseUrl(flags.redis ?? '');
  const client = await connect(url);
  const { dryRun = false } = flags;
  const prefix = keyPrefix + (flags.prefix ?? DEFAULT_PREFIX);
  const store = redisStore(client, { prefix, timeoutMs: TIMEOUT_MS, maxEntryBytes: LARGEST_ENTRY });
  const { copied, failed, isEmpty } = await withProgress('Copying', async (onProgress) => {
    const done = await cache[direction](store, filterOf(flags), { dryRun, onProgress });
    const isIdle = direction === 'pull' && !flags.json && done.copied.length + done.failed.length === 0;
    return { ...done, isEmpty: isIdle && (await store.list('')).length === 0 };
  }).finally(() => disconnect(client));

  if (failed.some(({ problem }) => problem?.kind !== 'newer')) process.exitCode = Exit.FINDING;
  if (flags.json) return printJson({ dryRun, copied: results(copied), failed });
  if (dryRun) await printEntries(cache, results(copied));
  printProblems(failed);
  const verb = dryRun ? `Would ${direction}` : { push: 'Pushed', pull: 'Pulled' }[direction];
  print(
    `${verb} ${summaryOf(results(copied))}${failed.length > 0 ? `; ${failed.length} could not be copied` : ''}.`,
  );
  if (isEmpty)
    print(
      `Redis has no entries under the prefix "${prefix}". If your program sets another, give it in --prefix.`,
    );
}
