import { classOf, HANDLER, isObject, KIN } from '../../../common/dist/index.js';
import { isAnnotation } from '../annotations/annotation.js';
import { lineage, type Mark } from '../annotations/marks.js';
import { Overlay } from '../annotations/overlay.js';
import { disclose } from '../disclosure.js';
import type { Fault } from '../errors/exceptions.js';
import { isClass, labelOf, show } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import { InjectedInterceptor } from './injected-interceptor.js';
import { bindAgain, install, isBoundCopy } from './install.js';
import { compose, isInterceptorClass, toLink, type Interceptor, type Link } from './interceptor.js';
import { lintsOf, type Maker } from './lints.js';
import {
  bodyOf,
  candidatesOf,
  isObjectPrototype,
  type Candidate,
  type Method,
  type Objects,
  type Variance,
} from './method.js';

/** One call of `bindInterceptor`. */
export interface Rule {
  readonly matchesClass: (type: AbstractClass) => boolean;
  readonly matchesMethod: (method: Method) => boolean;
  /** Set if the matchers pick nothing in a class with no annotations. */
  readonly isForAnnotated: boolean;
  /** The annotations that the matchers look for. */
  readonly sought: readonly object[];
  readonly interceptor: Interceptor;
  readonly order: number;
  readonly objectMethods: boolean;
}

/** What the modules of one injector say about annotations. */
export interface Instructions {
  readonly rules: readonly Rule[];
  /** From `binder.annotate`. */
  readonly marks: readonly Mark[];
  readonly listeners: readonly object[];
}

/** The woven prototypes of one binding, by the prototype they extend. */
export type Prototypes = WeakMap<object, object>;

const ALIKE: Objects = { variesBy: 'nothing' };

/** Which weaver made each host. */
const weavers = new WeakMap<object, Weaver>();

function assertObject(object: unknown): void {
  if (!isObject(object)) throw new TypeError(`Only an object can be intercepted, not ${show(object)}.`);
}

/** Applies one injector's interceptors to classes and objects. */
export class Weaver {
  /** The interceptor classes that this injector's own modules bound. */
  readonly ownInterceptors: InjectedInterceptor[] = [];
  /** Set if an interceptor asks which objects were built from the same things. */
  readonly isComparing: boolean;
  readonly overlay: Overlay;
  readonly handled: ReadonlySet<unknown>;
  readonly #rules: readonly Rule[];
  readonly #isForAnnotated: boolean;
  readonly #injected: Map<unknown, InjectedInterceptor>;
  /** The weaver at the top of this one's family of injectors. */
  readonly #root: Weaver;
  #isClosed = false;

  constructor(
    { rules, marks, listeners }: Instructions,
    construct: (type: Class) => unknown,
    parent?: Weaver,
  ) {
    const all = [...(parent ? parent.#rules : []), ...rules];
    this.#rules = all.toSorted((a, b) => (a.order === b.order ? 0 : a.order - b.order));
    this.#isForAnnotated = all.every((rule) => rule.isForAnnotated);
    this.overlay = new Overlay([...(parent?.overlay.all ?? []), ...marks]);
    const features = [...rules.map(({ interceptor }) => interceptor), ...listeners].flatMap(
      (handler) => (handler as { [HANDLER]?: string })[HANDLER] ?? [],
    );
    this.handled = new Set([
      ...(parent?.handled ?? []),
      ...features,
      ...rules.flatMap(({ sought }) => sought),
    ]);
    this.isComparing = all.some(({ interceptor }) => KIN in interceptor);
    this.#injected = new Map(parent ? parent.#injected : []);
    this.#root = parent ? parent.#root : this;
    for (const { interceptor } of rules) {
      if (!isInterceptorClass(interceptor) || this.#injected.has(interceptor)) continue;
      const injected = new InjectedInterceptor(interceptor, construct);
      this.#injected.set(interceptor, injected);
      this.ownInterceptors.push(injected);
    }
  }

  isInterceptor(type: unknown): boolean {
    return this.#injected.has(type);
  }

  /** Whether a method of the class gets such an interceptor. */
  compares(type: AbstractClass): boolean {
    const prototype = type.prototype as object;
    return this.#matches(type, prototype, prototype).some(([, all]) => all.some((each) => KIN in each));
  }

  /** The names of the interceptors that each method of the class gets, outermost first. */
  plan(type: AbstractClass): { name: string; interceptors: string[] }[] {
    const nameOf = (interceptor: Interceptor): string =>
      (typeof interceptor === 'function'
        ? interceptor.name
        : classOf(interceptor).name.replace(/^Object$/, '')) || 'anonymous';
    const prototype = type.prototype as object;
    return this.#matches(type, prototype, prototype).map(([{ method }, interceptors]) => ({
      name: method.name,
      interceptors: interceptors.map(nameOf),
    }));
  }

  /** Whether the class is an interceptor only here, or gets one here that it would not get from `ancestor`. */
  addsTo(ancestor: Weaver, type: AbstractClass): boolean {
    if (this.overlay.countOn(type) > ancestor.overlay.countOn(type)) return true;
    if (this.#rules.length === ancestor.#rules.length) return false;
    if (this.isInterceptor(type) !== ancestor.isInterceptor(type)) return true;
    const count = (weaver: Weaver): number =>
      weaver.plan(type).flatMap(({ interceptors }) => interceptors).length;
    return count(this) > count(ancestor);
  }

  lintsOf(type: AbstractClass, maker: Maker): Fault[] {
    return lintsOf(this, type, maker);
  }

  /** A new subclass with the interceptors woven in, or `type` itself if none applies. */
  subclass(
    type: Class<object>,
    objects: Objects,
    onBuilt?: (object: object, args: unknown[]) => void,
  ): Class<object> {
    // Most classes have nothing to weave, and a subclass is costly to make.
    if (this.#matches(type, type.prototype as object, type.prototype as object, objects).length === 0)
      return type;
    const Woven = onBuilt
      ? class extends type {
          constructor(...args: never[]) {
            super(...args);
            onBuilt?.(this, args);
          }
        }
      : class extends type {};
    Object.defineProperty(Woven, 'name', { value: type.name });
    // Libraries that keep metadata by `instance.constructor` must find the user's class there.
    Object.defineProperty(Woven.prototype, 'constructor', { value: type });
    return this.#weave(type, type.prototype as object, Woven.prototype, objects) ? Woven : type;
  }

  /** Weaves an existing object in place, once, by giving it a woven prototype. */
  intercept(object: object, objects: Objects = ALIKE, prototypes: Prototypes = new WeakMap()): void {
    assertObject(object);
    const type = classOf(object);
    let prototype = Reflect.getPrototypeOf(object);
    const earlier = weavers.get(object) ?? (prototype && weavers.get(prototype));
    if (earlier && earlier.#root === this.#root) return;
    if (earlier) {
      if (!earlier.#isClosed || weavers.has(object)) {
        throw new TypeError(
          `This ${labelOf(type)} is already woven by another injector. Give each injector an object of its own.`,
        );
      }
      prototype = Reflect.getPrototypeOf(prototype as object);
    }
    this.#assertExtensible(object);

    if (prototype === null || isObjectPrototype(prototype)) {
      this.#weave(type, object, object, objects);
      return;
    }
    if (!prototypes.has(prototype)) {
      const host = Object.create(prototype) as object;
      prototypes.set(prototype, this.#weave(type, prototype, host, objects) ? host : prototype);
    }
    const host = prototypes.get(prototype) as object;
    Object.setPrototypeOf(object, host);
    if (host !== prototype) bindAgain(object, host);
  }

  /** Throws what `subclass` would, as far as that shows while no interceptor class has been built. */
  rehearse(type: AbstractClass, variesBy: Variance, start = type.prototype as object): void {
    for (const [{ method }, interceptors] of this.#matches(type, start, Object.create(start) as object, {
      variesBy,
    })) {
      for (const interceptor of interceptors.toReversed()) {
        const injected = this.#injected.get(interceptor);
        if (injected) injected.rehearse(method);
        else compose([toLink(interceptor)], method, method.original);
      }
    }
  }

  /** The same for `intercept`. The object is left as it is. */
  rehearseOn(object: object): void {
    assertObject(object);
    this.#assertExtensible(object);
    this.rehearse(classOf(object), 'nothing', object);
  }

  /** The annotated methods that interceptors would handle if objects with this prototype were woven. */
  idleMethods(prototype: object): string[] {
    if (weavers.has(prototype) || isObjectPrototype(prototype)) return [];
    const type = classOf(Object.create(prototype) as object);
    const isAnnotated = (member?: string | symbol): boolean =>
      this.overlay.marksInForce(type, member).some(({ decorator }) => isAnnotation(decorator));
    return this.#matches(type, prototype, prototype)
      .filter(([{ method }]) => isAnnotated(method.key) || isAnnotated())
      .map(([{ method }]) => method.name);
  }

  /** For objects with this prototype, which the injector did not construct. With no `remedy` they are about to be woven. */
  lintsOfUnwoven(prototype: object, remedy: string | undefined): Fault[] {
    if (weavers.has(prototype) || isObjectPrototype(prototype)) return [];
    const type = classOf(Object.create(prototype) as object);
    const lints = isClass(type) ? this.lintsOf(type, 'user') : [];
    const methods = remedy === undefined ? [] : this.idleMethods(prototype);
    if (methods.length === 0) return lints;
    const message =
      `The annotations on ${methods.map((name) => `${labelOf(type)}.${name}`).join(', ')} do nothing, because the injector ` +
      `did not construct this ${labelOf(type)}. ${remedy}`;
    return [...lints, { kind: 'bad-interceptor', message }];
  }

  /** Whether the object has functions of its own in place of all its annotated methods, as a test double has. */
  isStub(object: object): boolean {
    const prototype = Reflect.getPrototypeOf(object) as object;
    const members = [
      ...new Set(lineage(classOf(object)).flatMap((type) => this.overlay.markedMembers(type))),
    ];
    const methods = members.filter((key) => key in prototype);
    return (
      methods.length > 0 &&
      methods.every((key) => Object.hasOwn(object, key) && !isBoundCopy(object, prototype, key))
    );
  }

  /** Whether an injector that has since been closed wove the objects with this prototype. */
  isLeftByClosed(prototype: object): boolean {
    return !!weavers.get(prototype)?.isClosed;
  }

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Lets another injector take over the objects woven here. */
  close(): void {
    this.#isClosed = true;
  }

  #assertExtensible(object: object): void {
    const type = classOf(object);
    if (Object.isExtensible(object) || this.#matches(type, object, object).length === 0) return;
    throw new TypeError(
      `This ${labelOf(type)} is frozen or sealed, so it cannot be woven. Intercept it first.`,
    );
  }

  #matches(
    type: AbstractClass,
    start: object,
    host: object,
    objects: Objects = ALIKE,
  ): [Candidate, Interceptor[]][] {
    // An interceptor that intercepted its own `invoke` would never return.
    if (this.#injected.has(type) || (this.#isForAnnotated && !this.overlay.hasAnnotations(type))) return [];
    const rules = this.#rules.filter(({ matchesClass }) => matchesClass(type));
    if (rules.length === 0) return [];
    const objectMethods = rules.some((rule) => rule.objectMethods);
    return candidatesOf(type, start, host, objects, objectMethods, this.overlay).flatMap(
      (candidate): [Candidate, Interceptor[]][] => {
        const interceptors = rules
          .filter(
            (rule) => (rule.objectMethods || !candidate.isFromObject) && rule.matchesMethod(candidate.method),
          )
          .map((rule) => rule.interceptor);
        return interceptors.length > 0 ? [[candidate, [...new Set(interceptors)]]] : [];
      },
    );
  }

  #weave(type: AbstractClass, start: object, host: object, objects: Objects): boolean {
    const matches = this.#matches(type, start, host, objects);
    for (const [candidate, interceptors] of matches) {
      const { method } = candidate;
      const links = (): Link[] => interceptors.map((each) => this.#injected.get(each)?.link ?? toLink(each));
      const body = bodyOf(method, start);
      const replacement = compose(links(), method, body);
      if (replacement === body) continue;
      install(replacement, candidate);
      disclose(replacement, {
        kind: 'woven',
        get original(): unknown {
          return method.kind === 'getter' || host === start
            ? method.original
            : Reflect.get(start, method.key);
        },
        interceptors: links,
        annotations: () =>
          [...this.overlay.marksInForce(type, method.key), ...this.overlay.marksInForce(type)]
            .filter(({ decorator }) => isAnnotation(decorator))
            .map(({ decorator, value }) => [decorator, value]),
      });
    }
    if (matches.length > 0) weavers.set(host, this);
    return matches.length > 0;
  }
}
