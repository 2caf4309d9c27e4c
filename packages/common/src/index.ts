// The root import's bundles each hold a copy of these helpers, so none of them may keep state of its own.
export { activity, noteLookup, noteTake } from './activity.js';
export { around } from './around.js';
export { isThenable, startTimer, untilAborted } from './async.js';
export { callback, flag, lintMode, listOf, oneOf, strings } from './checks.js';
export { hashInPieces } from './hash.js';
export { annotationBeside, handledBy, HANDLER, HOOKS, hooksOf, KIN, MISTAKE } from './hooks.js';
export { kindOfReadOnce, partsOf, readOnceIn } from './read-once.js';
export { guard, guardOptions, guardWork, habitOf } from './results/guard.js';
export { GuardedCall } from './results/guarded-call.js';
export { hasExtras, isQuery, observe, refuseGenerator } from './results/kinds.js';
export { membersOf, withMembers } from './results/members.js';
export { QueryCache } from './results/query-cache.js';
export { isWithdrawal } from './results/query-slot.js';
export { isStandIn } from './results/stand-in.js';
export { holdsSecret, isSecretParameter, REDACTED, redactsAnything, secretTest } from './secrets/names.js';
export { redactSql } from './secrets/redact-sql.js';
export { redactText } from './secrets/redact-text.js';
export { signalOf, underSignals } from './signals.js';
export { printable, truncate } from './text.js';
export {
  classOf,
  dataOf,
  hasMethods,
  INTERNAL,
  isFunction,
  hasNativeCode,
  isObject,
  isPlain,
  textOf,
} from './values.js';

export type { ActivityListener, Lifetime, OpenedRequest } from './activity.js';
export type { SecretTest } from './secrets/names.js';
export type { Lint } from './results/guard.js';
export type { Attempt, GuardOptions, Policy } from './results/guarded-call.js';
export type { Handler, HandlerLink, InjectorHooks, Kin, Overseer, RequestHandler } from './hooks.js';
