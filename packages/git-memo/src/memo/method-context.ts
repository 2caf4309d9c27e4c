import type { MissNotes } from '../store/notes.js';
import type { Call } from './call.js';
import type { Hit, LocalTier } from './local-tier.js';
import type { Reporter } from './reporter.js';
import type { SharedTier } from './shared-tier.js';
import type { Tracking } from './tracking.js';
import type { Workspace } from './workspace.js';

/** One memoized method or function, and what it works with. */
export interface MethodContext {
  readonly name: string;
  /** The name as it stands in ids. */
  readonly folder: string;
  /** The digest of its source text. */
  readonly source: string;
  readonly workspace: Workspace;
  readonly reporter: Reporter;
  readonly misses: MissNotes;
  readonly local: LocalTier;
  readonly shared: SharedTier | undefined;
  /** `undefined` under `track: false`. */
  readonly tracking: Tracking | undefined;
}

/** How calls are answered. A plain method goes through `callSync`, even if it returns a promise. */
export interface Strategy {
  callSync(call: Call, compute: () => unknown): unknown;
  /** Its caller is an async function, so it need not make a promise of a value that it has at hand. */
  callAsync(call: Call, compute: () => unknown): unknown;
}

/** A result that came as a promise is handed out as one. */
export function deliver({ header, value }: Hit): unknown {
  return header.promise ? Promise.resolve(value) : value;
}
