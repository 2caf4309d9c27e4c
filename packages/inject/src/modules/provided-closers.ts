import { groupBy } from '../keys/maps.js';
import { DeclarationBuilder } from './declaration.js';

function lacksTarget(entry: unknown): entry is DeclarationBuilder {
  return entry instanceof DeclarationBuilder && !!entry.closers && !entry.target;
}

function isProviderMethod(entry: unknown): entry is DeclarationBuilder {
  return entry instanceof DeclarationBuilder && entry.marks.length > 0;
}

/**
 * A `@Provides` method has no chain to put `onClose` on, so `bind(key).onClose()` with no target takes the method of that
 * key as its target. Returns the methods' own declarations, which are then redundant.
 */
export function joinProviderMethods(entries: readonly unknown[]): DeclarationBuilder[] {
  if (!entries.some(lacksTarget)) return [];
  const methods = groupBy(entries.filter(isProviderMethod), ({ id }) => id);
  return entries.filter(lacksTarget).flatMap((declaration) => {
    const method = methods.get(declaration.id)?.find(({ name }) => name === declaration.name);
    if (!method?.target) return [];
    declaration.aim(method.target).marks = method.marks;
    return [method];
  });
}
