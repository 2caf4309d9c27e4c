import { classOf } from '../../common/dist/index.js';

export type Member = string | symbol;

/** `Class.member`, for messages. */
export function describeMember(object: object, member: Member): string {
  return `${classOf(object).name}.${String(member)}`;
}

export function readMember(object: object, member: Member): unknown {
  return (object as Record<Member, unknown>)[member];
}

/** Throws for a frozen object, where `Reflect.set` would fail in silence. */
export function writeMember(object: object, member: Member, value: unknown): void {
  (object as Record<Member, unknown>)[member] = value;
}

export function callMember(object: object, member: Member, ...args: unknown[]): unknown {
  return Reflect.apply(readMember(object, member) as () => unknown, object, args);
}
