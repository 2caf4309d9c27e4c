import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { bestEffort, codeOf } from '../fallible.js';
import { digest } from '../digest.js';

/** The state and start time of a process, where /proc tells them. With the start time, a reused pid cannot mislead. */
function statusOf(pid: number): { state: string; started: string } | undefined {
  const text = bestEffort(() => readFileSync(`/proc/${pid}/stat`, 'latin1'));
  const fields = text?.slice(text.lastIndexOf(')') + 2).split(' ');
  return fields && { state: fields[0] ?? '', started: fields[19] ?? '' };
}

let self: string | undefined;

/** Names this process in the files it leaves: `<machine>-<pid>-<start time>`. */
export function thisOwner(): string {
  // Containers may share a host name and a folder, but not their process numbers.
  const machine = (): string =>
    digest(hostname() + (bestEffort(() => readlinkSync('/proc/self/ns/pid')) ?? ''), 8);
  return (self ??= `${machine()}-${process.pid}-${statusOf(process.pid)?.started ?? 0}`);
}

/**
 * `listed` is all that can be told with no /proc: some process has that number, which may be suspended, or be another
 * that was given it since. A process of another machine or container is `unknown`.
 */
export type Fate = 'running' | 'suspended' | 'listed' | 'gone' | 'unknown';

/** Whether the process that a name starts with could read its own start time. */
export function hasStartTime(owner: string): boolean {
  return owner.split('-')[2] !== '0';
}

/** What has become of the process that a name starts with. */
export function fateOf(owner: string): Fate {
  const [machine, pid, started] = owner.split('-');
  if (!thisOwner().startsWith(`${machine}-`) || !(Number(pid) > 0)) return 'unknown';
  const status = hasStartTime(owner) ? statusOf(Number(pid)) : undefined;
  if (status) {
    if (status.started !== started || /[ZX]/.test(status.state)) return 'gone';
    return /t/i.test(status.state) ? 'suspended' : 'running';
  }
  try {
    // Signal 0 is not sent; it only asks whether the process exists.
    process.kill(Number(pid), 0);
    return 'listed';
  } catch (error) {
    return codeOf(error) === 'ESRCH' ? 'gone' : 'unknown';
  }
}
