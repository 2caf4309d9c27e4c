// A template engine compiles a file into a function, and keeps that. If it counted, a call would reach other code when
// the calls before it have run than when they are loaded. The file is a use, and stands for it.
import { types } from 'node:util';
import { Closure } from '../heap/closure.js';
import { isFunction, isObject, ownProperty } from '../heap/members.js';
import type { Contents } from './contents.js';
import { mask } from './masks.js';

const DEEPEST = 2;
const MOST_FIELDS = 50;

/** Whether it is, or has near its top, a function that was made from a string. */
function holdsCompiled(value: unknown, depth = 0): boolean {
  if (isFunction(value)) {
    const { origin, script } = Closure.of(value);
    return origin.kind === 'project' && !script;
  }
  if (!isObject(value) || types.isProxy(value) || ArrayBuffer.isView(value) || depth === DEEPEST)
    return false;
  const keys = Object.keys(value).slice(0, MOST_FIELDS);
  return keys.some((key) => holdsCompiled(ownProperty(value, key)?.value, depth + 1));
}

/** Leaves out from now on the compiled code that has been added to a package's values since they were listed. */
export function maskCompiled(contents: Contents): void {
  for (const { object, keys, added, onlyAdds, isInPackageValue } of contents.types.length > 0
    ? contents.changes()
    : []) {
    if (!onlyAdds || !isInPackageValue) continue;
    for (const key of keys) {
      const value: unknown = ownProperty(object, key)?.value;
      if (holdsCompiled(value)) mask(object, key, value);
    }
    for (let at = 0; types.isMap(object) && at < added.length; at += 2)
      if (holdsCompiled(added[at + 1])) mask(object, added[at], added[at + 1]);
  }
}
