import { Closure } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { findMember, homeOf, isFunction, isObject, nameOf, type Woven } from '../heap/members.js';
import { located, type Located } from './paths.js';
import type { View, Walker } from './walker.js';

/** Takes in the project's interceptors of a woven method: all of them, or those inside `after`. */
export function takeInterceptors(
  walker: Walker,
  woven: Woven,
  label: string,
  view: View,
  after?: object,
): void {
  const all = woven.interceptors();
  const inner: View = { ...view, counts: view.counts === 'all' ? 'settings' : view.counts, owner: label };
  let count = 0;
  for (const value of all.slice(after ? all.indexOf(after) + 1 : 0)) {
    const key = 'wrap' in value ? 'wrap' : 'invoke';
    const { holder, descriptor } = findMember(value, key) ?? {};
    const method: unknown = descriptor?.value;
    if (!isFunction(method) || !walker.isOurs(Closure.of(method))) continue;
    const name = nameOf(lineageOf(value).type ?? method) || 'interceptor';
    walker.method(
      located({ value, name }, key, holder, descriptor),
      inner,
      `interceptor ${++count} of ${label}`,
    );
  }
  for (const [{ name }, value] of count > 0 ? woven.annotations() : [])
    if (name !== 'Memoizable')
      walker.whole({ value, name: `@${name} on ${label}` }, { ...view, owner: label });
}

/** `@Fallback` and `@Retryable` name the method that answers in place of this one. */
function takeFallbacks(
  walker: Walker,
  woven: Woven,
  receiver: Located | undefined,
  label: string,
  view: View,
): void {
  for (const [{ name }, options] of woven.annotations()) {
    if (name !== 'Fallback' && name !== 'Retryable') continue;
    const { handler, recover = handler } = options as { handler?: unknown; recover?: unknown };
    const member =
      typeof recover === 'string' && isObject(receiver?.value) && findMember(receiver.value, recover);
    if (member && isFunction(member.descriptor?.value))
      walker.method(located(receiver as Located, recover, member.holder, member.descriptor), view);
    else if (isFunction(recover)) walker.whole({ value: recover, name: `the fallback of ${label}` }, view);
  }
}

/** A woven method stands for the method as written, its interceptors, and the methods that its annotations name. */
export function takeWoven(
  walker: Walker,
  woven: Woven,
  receiver: Located | undefined,
  label: string,
  outer: View,
): string {
  const [, memoizable = {}] = woven.annotations().find(([{ name }]) => name === 'Memoizable') ?? [];
  const { version, ignore } = memoizable as { version?: string; ignore?: string[] };
  // A pinned method never runs. It tells the calls around it which commit it loads from.
  if (version !== undefined) return `${label} at ${version}`;
  const view = ignore ? { ...outer, ignored: outer.ignored.with(ignore, receiver?.name ?? 'this') } : outer;
  walker.once(woven, receiver?.value, view, () => {
    takeInterceptors(walker, woven, label, view);
    takeFallbacks(walker, woven, receiver, label, view);
  });
  return walker.call(woven.original, receiver, label, view, homeOf(receiver?.value, woven.original));
}
