import { types } from 'node:util';
import { bestEffort } from '../fallible.js';
import { digest } from '../digest.js';
import { lineageOf } from './heap/kinds.js';
import { isObject, ownProperty } from './heap/members.js';
import { Contents, textOfPrimitive } from './reach/contents.js';
import { memberName } from './reach/paths.js';
import { LARGE, type Part } from '../record.js';
import type { Root } from './root.js';

const DEEPEST = 3;
const MOST_FIELDS = 32;
const MOST_PARTS = 100;
const LARGEST_DIGESTED = 100_000;

function fieldsOf(value: unknown): string[] | undefined {
  if (!isObject(value) || types.isProxy(value) || Array.isArray(value) || lineageOf(value).owner !== 'plain')
    return undefined;
  const keys = Object.keys(value);
  return keys.length > 0 && keys.length <= MOST_FIELDS ? keys : undefined;
}

/** The digests of the fields of small plain objects, so that `why` can name the one that changed. */
export function partsOf(
  values: readonly (readonly [name: string, value: unknown])[],
  root: Root,
  takesWhole: boolean,
): Part[] {
  const parts: Part[] = [];
  const queue = values.map(([name, value]) => ({ name, value, depth: 0 }));
  for (const { name, value, depth } of queue) {
    const fields = depth < DEEPEST && queue.length < MOST_PARTS ? fieldsOf(value) : undefined;
    for (const key of fields ?? [])
      queue.push({
        name: memberName(name, key),
        value: ownProperty(value as object, key)?.value,
        depth: depth + 1,
      });
    if (fields || typeof value === 'function' || (depth === 0 && !takesWhole)) continue;
    const text = isObject(value)
      ? bestEffort(() => new Contents(value, root, LARGEST_DIGESTED).digest)
      : textOfPrimitive(value, root);
    parts.push([name, text === undefined ? LARGE : digest(`${name}=${text}`, 8)]);
  }
  return parts;
}
