import type { AbstractClass } from '../keys/key.js';
import type { Weaver } from './weaver.js';

/** For each class that was made for another container: the user's class, and who wove it. */
export const originals = new WeakMap<object, { readonly type: AbstractClass; readonly weaver: Weaver }>();
