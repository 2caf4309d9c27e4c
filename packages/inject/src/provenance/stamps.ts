/** What is known of where an object came from. */
export interface Stamp {
  /** What it shares with the objects that are like it, or the object itself if none is. */
  provenance: object;
  /** The same, apart from what differs by design, such as a request's values. */
  readonly loose: object;
  /** Set while it is just a new object of an unscoped binding, so that any like it could stand in its place. */
  isFresh: boolean;
  /** Who must be told if it stops being like the others. */
  readonly kin: { diverge(): void };
  /** Set until it has been built. */
  making: { readonly isDisturbed: boolean } | undefined;
}

export const stamps = new WeakMap<object, Stamp>();

export function freshStamp(value: unknown): Stamp | undefined {
  const stamp = stamps.get(value as object);
  return stamp?.isFresh ? stamp : undefined;
}

/** For an object that a scope keeps. As a dependency, it counts as itself from now on. */
export function retire(value: unknown): void {
  const stamp = freshStamp(value);
  if (stamp) stamp.isFresh = false;
}

/** For an object that has been through the user's hands, who may have changed it in any way. It shares nothing now. */
export function setApart(value: unknown): void {
  const stamp = freshStamp(value);
  if (!stamp) return;
  [stamp.isFresh, stamp.provenance] = [false, value as object];
  stamp.kin.diverge();
}
