// Node's functions are watched only while a recorded call is running, and for a moment after.
import Module, { isBuiltin, syncBuiltinESMExports } from 'node:module';
import { setTimeout } from 'node:timers';
import { bestEffort } from '../../fallible.js';
import { currentRecording, hearingAll, releaseContext, running, unwatched } from './context.js';
import { endListing, watchCloning, watchEnvironment } from './environment.js';
import { watchFiles } from './files.js';
import { replaceMethod, type Undo } from './patch.js';
import { watchProcesses } from './processes.js';
import { Recording, type Supply } from './recording.js';

/** Calls tend to come in runs, and putting the hooks in takes longer than storing a small result. */
const LINGER_MS = 50;
/** What a `require` that threw has supplied. */
export const FAILED = Symbol('failed');

/** What `@Memoize` tells of one load, which is watched from the moment that this is made. */
export interface Watch {
  /** The load's function has returned or thrown. */
  leave(): void;
  /** Returns what to tell of the hits, if the load used anything. */
  end(): Watch | undefined;
  hit(): void;
}

/** The hooks that the `inject` and `chili` packages call. They find them by the same registered symbol. */
interface Watchers {
  supplied?: ((source: object, key: unknown, value: unknown) => void) | undefined;
  load?: () => Watch;
}

export const watchers = ((globalThis as Record<symbol, Watchers>)[Symbol.for('chili-di.watchers')] ??= {});
let undos: Undo[] | undefined;
let undoEnvironment: Undo | undefined;
let isLingering = false;

function noteSupply(supply: Supply): void {
  const recording = currentRecording();
  if (recording) unwatched(() => recording.supply(supply));
}

/** What a module does as it loads is not the call's doing. The call depends on what the module then exports. */
function watchRequire(): Undo {
  return replaceMethod(
    Module.prototype,
    'require',
    (original) =>
      function (...args) {
        const [key, source] = [args[0], (this as Module | undefined)?.filename];
        if (!currentRecording() || !source || typeof key !== 'string' || isBuiltin(key))
          return original.apply(this, args);
        let value: unknown = FAILED;
        try {
          return (value = unwatched(() => original.apply(this, args)));
        } finally {
          noteSupply({ source, key, value });
        }
      },
  );
}

function noteLookup(source: object, key: unknown, value: unknown): void {
  noteSupply({ source, key, value });
}

function removeHooks(): void {
  isLingering = false;
  if (running.size > 0) return;
  for (const undo of undos?.reverse() ?? []) undo();
  undos = undefined;
  bestEffort(syncBuiltinESMExports);
  releaseContext();
}

export function startRecording(parent: Recording | undefined): Recording {
  if (!undos) {
    undos = [...watchFiles(), ...watchProcesses(), watchRequire(), watchCloning()];
    bestEffort(syncBuiltinESMExports);
  }
  undoEnvironment ??= watchEnvironment();
  watchers.supplied = noteLookup;
  const recording = new Recording(parent);
  running.add(recording);
  return recording;
}

export function endRecording(recording: Recording): void {
  if (!running.delete(recording)) return;
  if (recording.hasListedEnvironment) endListing(recording);
  hearingAll.delete(recording);
  recording.isOpen = false;
  recording.onSupply = recording.onInput = undefined;
  if (running.size > 0) return;
  undoEnvironment?.();
  undoEnvironment = watchers.supplied = undefined;
  if (!isLingering) setTimeout(removeHooks, LINGER_MS).unref();
  isLingering = true;
}
