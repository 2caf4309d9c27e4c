import { Closers } from '../container/closers.js';
import { resolverOf } from '../container/resolver.js';
import type { Fault } from '../errors/exceptions.js';
import type { Binding } from '../graph/binding.js';
import { idleOnClose, ownerOf } from '../graph/ownership.js';
import { isContextual } from '../injection/scope.js';

function handTo(owner: Binding, declarer: Binding): void {
  const resolver = resolverOf(owner.environment);
  const producer = resolver.producerOf(owner);
  const closers = (producer.closers ??= new Closers(owner, resolver.requests));
  (resolver.closers ??= new Map()).set(owner, closers);
  const isOfAncestor = !declarer.environment.family.includes(owner.environment);
  // The ancestor may have compiled a plan that calls the constructor without its producer.
  if (closers.add(declarer) && isOfAncestor && isContextual(owner.scope)) resolver.table.noteChange(false);
}

/** Gives each binding's `onClose` to the binding that owns its value. Returns the lints for those that could never run. */
export function assignClosers(declarers: readonly Binding[], isRehearsal: boolean): Fault[] {
  return declarers.flatMap((declarer) => {
    const owner = ownerOf(declarer);
    const lint = idleOnClose(declarer, owner);
    if (!lint && !isRehearsal) handTo(owner, declarer);
    return lint ?? [];
  });
}
