// The root import's bundles each hold a copy of these helpers, so none of them may keep state of its own.
export { activity, noteLookup, noteTake } from './activity.js';
export { around } from './around.js';
export { isThenable, startTimer, untilAborted } from './async.js';
export { callback, flag, lintMode, listOf, oneOf, strings } from './checks.js';
export { hashInPieces } from './hash.js';
export { annotationBeside, handledBy, HANDLER, HOOKS, hooksOf, KIN, MISTAKE } from './hooks.js';
export { partsOf, readOnceIn } from './read-once.js';
export { signalOf } from './signals.js';
export { printable } from './text.js';
export { classOf, hasMethods, INTERNAL, isFunction, hasNativeCode, isObject, textOf } from './values.js';

export type { ActivityListener, Lifetime, OpenedRequest } from './activity.js';
export type { Handler, InjectorHooks, Kin } from './hooks.js';
