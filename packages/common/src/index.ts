// The root import's bundles each hold a copy of these helpers, so none of them may keep state.
export { isThenable, startTimer, untilAborted } from './async.js';
export { callback, flag, lintMode, listOf, oneOf, strings } from './checks.js';
export { hashInPieces } from './hash.js';
export { printable } from './text.js';
export { classOf, hasMethods, INTERNAL, isFunction, hasNativeCode, isObject, textOf } from './values.js';
