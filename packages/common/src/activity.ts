// What injectors tell caches, so that these can learn what a result was made from. None of it is public API.

/** A scope, as `chili-di/inject` has them. */
export interface Lifetime {
  readonly name: string;
}

/** A request, open or ended. */
export interface OpenedRequest {
  /** The value of `activity.requests` once it was opened. */
  readonly serial: number;
  readonly isOpen: boolean;
}

export interface ActivityListener {
  lookedUp(): void;
  /** Something has been asked of a request, a session or a custom scope, whether or not there was one. */
  took(scope: Lifetime, request: OpenedRequest | undefined): void;
}

interface Activity {
  /** How many loads and constructions are being watched. While there are none, lookups and takes go uncounted. */
  watching: number;
  lookups: number;
  takes: number;
  /** The takes that found no request open. */
  takesOutside: number;
  /** Rises when the bindings change that a counted lookup has used. */
  revision: number;
  requests: number;
  hasCustomScopes: boolean;
  readonly listeners: Set<ActivityListener>;
}

/** It belongs to the process, so every copy of this file has the same. */
export const activity = ((globalThis as Record<symbol, Activity>)[Symbol.for('chili-di.activity')] ??= {
  watching: 0,
  lookups: 0,
  takes: 0,
  takesOutside: 0,
  revision: 0,
  requests: 0,
  hasCustomScopes: false,
  listeners: new Set<ActivityListener>(),
});

export function noteLookup(): void {
  activity.lookups++;
  for (const listener of activity.listeners) listener.lookedUp();
}

export function noteTake(scope: Lifetime, request: OpenedRequest | undefined): void {
  if (activity.watching === 0) return;
  activity.takes++;
  if (!request) activity.takesOutside++;
  for (const listener of activity.listeners) listener.took(scope, request);
}
