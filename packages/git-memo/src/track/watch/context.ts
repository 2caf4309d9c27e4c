import { AsyncLocalStorage } from 'node:async_hooks';
import { withCleanUp } from 'chili-di';
import { messageOf } from '../../fallible.js';
import type { Recording } from './recording.js';

/** `null` stands for the memo's own work, which nobody hears of. */
const context = new AsyncLocalStorage<Recording | null | undefined>();

/** The recordings of the calls that are running. */
export const running = new Set<Recording>();

/** The recording of the innermost running call that the code now running is part of. */
export function currentRecording(): Recording | undefined {
  let recording = running.size === 0 ? undefined : (context.getStore() ?? undefined);
  while (recording && !recording.isOpen) recording = recording.parent;
  return recording;
}

interface Entered {
  readonly outer: Recording | null | undefined;
  /** Called if the code that was to leave has been cut off. */
  readonly abandon: (() => void) | undefined;
}

/** The contexts that sync code has entered and not left. A sync timeout skips `finally` blocks, so some may be dead. */
const entered: Entered[] = [];
let isSweepDue = false;

function abandonAbove(depth: number): void {
  while (entered.length > depth) entered.pop()?.abandon?.();
}

/** Makes the code that follows part of a call, without adding to the stack. Returns what to give {@link leave}. */
export function enter(recording: Recording | null | undefined, abandon?: () => void): number {
  if (abandon && !isSweepDue) {
    isSweepDue = true;
    void Promise.resolve().then(() => ((isSweepDue = false), abandonAbove(0)));
  }
  const depth = entered.push({ outer: context.getStore(), abandon });
  context.enterWith(recording);
  return depth;
}

export function leave(depth: number): void {
  abandonAbove(depth);
  if (entered.length === depth) context.enterWith(entered.pop()?.outer);
}

/** Runs `work` as part of a call. Unlike `context.run`, it gives the context back after a sync timeout too. */
export function runUnder<T>(recording: Recording | null | undefined, work: () => T): T {
  if (running.size === 0 || context.getStore() === recording) return work();
  const depth = enter(recording);
  return withCleanUp(work, () => leave(depth));
}

export function unwatched<T>(work: () => T): T {
  return runUnder(null, work);
}

/** The module loader is at work, and is not running a module's code. */
function isLoading(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const stack = String(new Error().stack);
  Error.stackTraceLimit = stackTraceLimit;
  const [sinceModuleCode = ''] = stack.split(/^.*(?:ModuleJob\w*\.run|Module\._compile)/m, 1);
  return sinceModuleCode.includes('node:internal/modules/');
}

/** The running calls that share a queue, a limiter or a stream with other code, which may read on their behalf. */
export const hearingAll = new Set<Recording>();

/** Whom a read may be for. Work that an ended call left behind, such as a queue's loop, may be for any running call. */
export function readers(): Recording[] {
  const given = running.size === 0 ? null : context.getStore();
  if (given === null) return [];
  const own = currentRecording();
  if (given && !own) return [...running];
  return own && !hearingAll.has(own) ? [own, ...hearingAll] : [...hearingAll];
}

/** Has `note` write to the recordings of the calls that something is done for. It never throws. */
export function observe(what: 'read' | 'write', note: (recording: Recording) => void): void {
  if (running.size === 0) return;
  const own = currentRecording();
  if (own?.mayImport && isLoading()) return;
  for (const recording of what === 'read' ? readers() : own ? [own] : []) {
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
