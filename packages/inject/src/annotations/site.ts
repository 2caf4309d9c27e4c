import { isObject } from '../../../common/dist/index.js';
import { isClass } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';

// Compilers hand standard decorators a metadata object only if this symbol exists, and Node 20 lacks it.
// esbuild and SWC fall back on the same registered symbol.
(Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata');

export type SiteKind = 'class' | 'method' | 'getter' | 'setter' | 'field' | 'parameter';

/** Where a decorator stands, the same under legacy decorators, standard decorators and `annotate`. */
export interface Site {
  readonly kind: SiteKind;
  /** The class, or its metadata object where a standard decorator cannot see the class. */
  readonly owner: object;
  readonly className?: string | undefined;
  /** Absent for the class and its constructor's parameters. */
  readonly member?: string | symbol | undefined;
  readonly index?: number;
  readonly isStatic?: boolean;
  readonly isPrivate?: boolean;
  /** The mark of the annotation that brought this one with it, if one did. */
  readonly impliedBy?: object;
  /** The method's function, if the class itself declares it. */
  readonly body?: object | undefined;
  /** Writes the member; absent if it cannot be written. */
  readonly assign?: ((target: object, value: unknown) => void) | undefined;
}

export function memberName(member: string | symbol): string {
  return typeof member === 'symbol' ? `[${member.description ?? ''}]` : member;
}

export function ordinal(index: number): string {
  const position = index + 1;
  const isTeen = Math.floor(position / 10) % 10 === 1;
  return `${position}${(!isTeen && ['th', 'st', 'nd', 'rd'][position % 10]) || 'th'}`;
}

export function describeSite({ className, member, index }: Site): string {
  const place = [className, member === undefined ? undefined : memberName(member)].filter(Boolean).join('.');
  return index === undefined ? place || 'an anonymous class' : `the ${ordinal(index)} parameter of ${place}`;
}

export function assignerOf(member: string | symbol): (target: object, value: unknown) => void {
  return (target, value) => {
    (target as Record<string | symbol, unknown>)[member] = value;
  };
}

export function classSite(type: AbstractClass): Site {
  return { kind: 'class', owner: type, className: type.name };
}

export function memberSite(
  type: AbstractClass,
  member: string | symbol,
  descriptor: PropertyDescriptor | undefined,
  isStatic: boolean,
): Site {
  const base = { ...classSite(type), member, isStatic };
  if (typeof descriptor?.value === 'function')
    return {
      ...base,
      kind: 'method',
      body: Object.hasOwn(type.prototype as object, member) ? (descriptor.value as object) : undefined,
    };
  if (descriptor?.get) return { ...base, kind: 'getter', assign: descriptor.set && assignerOf(member) };
  return { ...base, kind: descriptor?.set ? 'setter' : 'field', assign: assignerOf(member) };
}

function isContext(value: unknown): value is DecoratorContext {
  return isObject(value) && 'kind' in value && 'addInitializer' in value;
}

function standardSite(value: unknown, context: DecoratorContext): Site {
  if (context.kind === 'class') return { ...classSite(value as AbstractClass), className: context.name };
  if (!context.metadata) {
    throw new TypeError(
      `The compiler gave the decorator on ${memberName(context.name)} no metadata. ` +
        'Use TypeScript 5.2 or later, or set experimentalDecorators.',
    );
  }
  const { access } = context;
  return {
    kind: context.kind === 'accessor' ? 'field' : context.kind,
    owner: context.metadata,
    member: context.name,
    isStatic: context.static,
    isPrivate: context.private,
    body: context.kind === 'method' ? (value as object) : undefined,
    assign: 'set' in access ? (target, injected) => access.set(target, injected) : undefined,
  };
}

function legacySite(target: unknown, member: unknown, third: unknown): Site | undefined {
  const isStatic = isClass(target);
  const type: unknown = isStatic ? target : (target as object | undefined)?.constructor;
  if (!isClass(type) || (!isStatic && type.prototype !== target)) return undefined;

  const key = typeof member === 'string' || typeof member === 'symbol' ? member : undefined;
  if (typeof third === 'number') {
    return { ...classSite(type), kind: 'parameter', member: key, index: third, isStatic: isStatic && !!key };
  }
  const isDescriptor = isObject(third) && 'configurable' in third;
  if (key === undefined || (third !== undefined && !isDescriptor)) return undefined;
  return memberSite(type, key, third as PropertyDescriptor | undefined, isStatic);
}

/** The site that a compiler passed as these arguments, or `undefined` if they are a user's options. */
export function siteOf(args: readonly unknown[]): Site | undefined {
  const [first, second, third] = args;
  if (args.length === 2 && isContext(second)) return standardSite(first, second);
  if (args.length === 1 && isClass(first)) return classSite(first);
  return args.length === 3 ? legacySite(first, second, third) : undefined;
}
