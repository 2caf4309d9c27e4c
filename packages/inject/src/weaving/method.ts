import { types } from 'node:util';
import { HOOKS, KIN, type Kin } from '../../../common/dist/index.js';
import { isAnnotation, type AnnotationType } from '../annotations/annotation.js';
import type { Overlay } from '../annotations/overlay.js';
import { memberName } from '../annotations/site.js';
import type { AbstractClass } from '../keys/key.js';

/** A method's body, or what an interceptor replaces it with. Call it with the right `this`. */
export type MethodFunction = (this: object, ...args: unknown[]) => unknown;

/** What makes the instances of one binding differ. See {@link Method.variesBy}. */
export type Variance = 'nothing' | 'context' | 'arguments';

/** A method or getter, as matchers and interceptors see it. */
export interface Method {
  /** The method's name; a symbol reads as `[description]`. */
  readonly name: string;
  readonly key: string | symbol;
  readonly kind: 'method' | 'getter';
  /** The class being constructed, which may have inherited the method. */
  readonly type: AbstractClass;
  readonly className: string;
  /** `Class.method`, for messages and labels. */
  readonly fullName: string;
  /** The method as written, with no interceptor. */
  readonly original: MethodFunction;
  /** Whether it is declared `async`. A plain method may return a promise all the same. */
  readonly isAsync: boolean;
  /**
   * The object that holds the woven methods: the prototype shared by the instances of one binding, or an object
   * literal itself. It is the key for state that belongs to the binding.
   */
  readonly host: object;
  /**
   * What makes the binding's instances differ by design, so that they must not share results: the `context`, if each
   * belongs to a request, session or custom scope or holds an object that does; or their `arguments`, if
   * those are assisted or chosen by inversify's contextual bindings.
   */
  readonly variesBy: Variance;
  /** The options of an annotation on the method, or `undefined` if it is not there. */
  annotation<Options>(annotation: AnnotationType<Options>): Options | undefined;
}

/** What interceptors are told of the objects that will have the woven methods. */
export interface Objects {
  readonly variesBy: Variance;
  readonly kin?: Kin | undefined;
}

export interface Candidate {
  readonly method: Method;
  readonly descriptor: PropertyDescriptor;
  /** The prototype, or object literal, that declares the method. */
  readonly holder: object;
  readonly isFromObject: boolean;
}

/** True for `Object.prototype` of any realm. */
export function isObjectPrototype(holder: object): boolean {
  return Object.getPrototypeOf(holder) === null && Object.hasOwn(holder, 'isPrototypeOf');
}

/** Calls whatever the class has under the method's name at the time, so that a spy on its prototype is seen. */
export function bodyOf({ key, kind, original, host }: Method, start: object): MethodFunction {
  if (host === start) return original;
  if (kind === 'getter')
    return function () {
      return Reflect.get(start, key, this);
    };
  const prototype = start as Record<string | symbol, MethodFunction>;
  return function (...args) {
    const current = prototype[key] as MethodFunction;
    // The first call can be inlined, as its target is a constant.
    return current === original ? original.apply(this, args) : current.apply(this, args);
  };
}

/** Every method and annotated getter that `start` has or inherits, with or without those of `Object`. */
export function candidatesOf(
  type: AbstractClass,
  start: object,
  host: object,
  { variesBy, kin }: Objects,
  objectMethods: boolean,
  overlay: Overlay,
): Candidate[] {
  const optionsOf = (annotation: object, member: string | symbol): unknown =>
    overlay.marksInForce(type, member).find(({ decorator }) => decorator === annotation)?.value;
  const candidates: Candidate[] = [];
  const seen = new Set<string | symbol>();
  for (let holder: object | null = start; holder; holder = Reflect.getPrototypeOf(holder)) {
    const isFromObject = holder === Object.prototype || isObjectPrototype(holder);
    if (isFromObject && !objectMethods) break;
    for (const key of Reflect.ownKeys(holder)) {
      if (key === 'constructor' || seen.has(key)) continue;
      seen.add(key);
      const descriptor = Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor;
      const isAnnotatedGetter =
        descriptor.get && overlay.marksInForce(type, key).some(({ decorator }) => isAnnotation(decorator));
      const original: unknown = isAnnotatedGetter ? descriptor.get : descriptor.value;
      if (typeof original !== 'function') continue;
      const method: Method = {
        name: memberName(key),
        key,
        kind: descriptor.get ? 'getter' : 'method',
        type,
        className: type.name,
        fullName: `${type.name}.${memberName(key)}`,
        original: original as MethodFunction,
        isAsync: types.isAsyncFunction(original) && !types.isGeneratorFunction(original),
        host,
        variesBy,
        annotation: (annotation) => optionsOf(annotation, key) as never,
      };
      Object.defineProperty(method, HOOKS, { value: optionsOf });
      if (kin) Object.defineProperty(method, KIN, { value: kin });
      candidates.push({ method, descriptor, holder, isFromObject });
    }
  }
  return candidates;
}
