import { AsyncLocalStorage } from 'node:async_hooks';
import { withCleanUp } from 'chili-di';
import { messageOf } from '../../fallible.js';
import type { Recording } from './recording.js';

const context = new AsyncLocalStorage<Recording | undefined>();

/** The recordings of the calls that are running. */
export const running = new Set<Recording>();

/** The recording of the innermost running call that the code now running is part of. */
export function currentRecording(): Recording | undefined {
  let recording = running.size === 0 ? undefined : context.getStore();
  while (recording && !recording.isOpen) recording = recording.parent;
  return recording;
}

/** Runs `work` as part of a call, or with `undefined` as part of none. */
export function runUnder<T>(recording: Recording | undefined, work: () => T): T {
  if (running.size === 0) return work();
  const outer = currentRecording();
  if (!outer) return context.run(recording, work);
  let hasEnded = false;
  const run = (): T => {
    try {
      return context.run(recording, work);
    } finally {
      hasEnded = true;
    }
  };
  // A sync timeout skips the `finally` in which Node gives the outer call its context back.
  return withCleanUp(run, () => hasEnded || (outer.doubt ??= 'a timeout cut off a memoized call inside it'));
}

export function unwatched<T>(work: () => T): T {
  return runUnder(undefined, work);
}

/** The module loader is at work, and is not running a module's code. */
function isLoading(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const stack = String(new Error().stack);
  Error.stackTraceLimit = stackTraceLimit;
  return stack.includes('node:internal/modules/') && !/ModuleJob\w*\.run|Module\._compile/.test(stack);
}

/**
 * Has `note` write to the recording of the call that is doing something. It never throws. A read by work that an
 * ended call left behind, such as a queue's loop, may be for any running call, so it is told to them all.
 */
export function observe(what: 'read' | 'write', note: (recording: Recording) => void): void {
  if (running.size === 0 || !context.getStore()) return;
  const own = currentRecording();
  if (own?.mayImport && isLoading()) return;
  for (const recording of own ? [own] : what === 'read' ? running : []) {
    try {
      unwatched(() => note(recording));
    } catch (error) {
      recording.doubt ??= `watching it failed: ${messageOf(error)}`;
    }
  }
}

/** Before Node 24, every promise of the process pays for the context until this is called. */
export function releaseContext(): void {
  context.disable();
}
