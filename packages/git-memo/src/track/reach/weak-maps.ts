import { types } from 'node:util';
import { isObject } from '../heap/members.js';
import { loweredFields } from './paths.js';
import type { Walker } from './walker.js';

/**
 * Takes in what each WeakMap and WeakSet holds for the objects that count whole, as it does for #private fields
 * that a compiler has lowered. Their other entries cannot be asked for by the code.
 */
export function readWeakMaps(walker: Walker, args: readonly unknown[]): void {
  const { weakMaps, bulks, expanded } = walker.leads;
  for (const [map, lead] of weakMaps) {
    const isFirst = !lead.read;
    const read = (lead.read ??= new Set());
    const value: unknown[] = [];
    const take = (owner: unknown, name: string, at = 0): void => {
      if (!isObject(owner) || !(map as WeakSet<object>).has(owner) || read.has(owner)) return;
      read.add(owner);
      value.push(name, at, types.isWeakMap(map) && map.get(owner));
    };
    for (const [{ objects }, name] of bulks) objects.forEach((object, at) => take(object, name, at));
    for (const [fn, name] of walker.found.functions.all) take(fn, name);
    args.forEach((argument, at) => take(argument, 'arguments', at));
    // The methods of an object that counts field by field have found its lowered fields by name.
    const isLowered = loweredFields.has(map);
    if (!isLowered) for (const [object, { name }] of expanded) take(object, name);

    // An empty cache counts too, so that filling it is a change and not a new use.
    const place = { holder: map, key: isFirst ? 0 : read.size };
    if (value.length > 0 || (isFirst && !isLowered))
      walker.whole({ value, name: `${lead.name}[…]`, place }, lead.view, true);
  }
}
