// Tells whether the holder of a lock is still at work, from its heartbeat and from what the system says of it.
import { performance } from 'node:perf_hooks';
import type { Lock } from './lock-file.js';
import { fateOf, hasStartTime, type Fate } from './owner.js';

/** Ten beats. */
const SILENCE_MS = 5000;
/** For a holder that is silent though the system says that it is there. */
const LONG_SILENCE_MS = 30_000;
/** Four beats, for a holder whose number no process has. */
const SHORT_SILENCE_MS = 2000;
/** A longer pause between two looks may mean that the whole machine slept, the holder too. */
const LONGEST_PAUSE_MS = 1000;
const REMEMBER_MS = 60_000;
/** More than a clock is ever wrong by. It only tidies: whoever wants such a lock sooner watches it for beats. */
const FORSAKEN_MS = 7 * 24 * 60 * 60 * 1000;

/** Whether to wait for a holder, to take its lock, or to compute beside it and leave it the lock. */
export type Verdict = 'wait' | 'replace' | 'pass';

/** By owner and time, so that all the locks which one process left cost one wait. */
const silences = new Map<string, { ms: number; seenAt: number }>();

/** For how long we have watched a lock stay as it is. Its own time cannot say: clocks differ, jump and run on in sleep. */
function silenceOf({ owner, touchedAt }: Lock): number {
  const now = performance.now();
  const key = `${owner} ${touchedAt}`;
  const last = silences.get(key);
  const ms = last ? last.ms + Math.min(now - last.seenAt, LONGEST_PAUSE_MS) : 0;
  silences.delete(key);
  silences.set(key, { ms, seenAt: now });
  for (const [oldest, { seenAt }] of silences) {
    if (now - seenAt < REMEMBER_MS) break;
    silences.delete(oldest);
  }
  return ms;
}

function ageOf({ touchedAt }: Lock): number {
  return Date.now() - touchedAt;
}

/** With no /proc, two containers of one host name cannot be told apart, so a recent beat outweighs a missing process. */
function hasDied(lock: Lock, fate: Fate): boolean {
  return (
    fate === 'gone' && (!lock.hasHeartbeat || hasStartTime(lock.owner) || ageOf(lock) > SHORT_SILENCE_MS)
  );
}

/** To be asked again and again while waiting. */
export function judge(lock: Lock): Verdict {
  const fate = fateOf(lock.owner);
  if (hasDied(lock, fate)) return 'replace';
  if (fate === 'suspended') return 'pass';
  if (lock.hasHeartbeat)
    return silenceOf(lock) < (fate === 'running' ? LONG_SILENCE_MS : SILENCE_MS) ? 'wait' : 'replace';
  if (fate === 'listed') return Math.max(ageOf(lock), silenceOf(lock)) < LONG_SILENCE_MS ? 'wait' : 'pass';
  return fate === 'running' ? 'wait' : 'pass';
}

/** Whether one look is enough to tell that nobody holds a lock. */
export function isAbandoned(lock: Lock): boolean {
  const fate = fateOf(lock.owner);
  if (fate === 'running' || fate === 'suspended') return false;
  return hasDied(lock, fate) || (lock.hasHeartbeat && ageOf(lock) > FORSAKEN_MS);
}
