import { isDeepStrictEqual } from 'node:util';
import type { AbstractClass } from 'chili-di';
import { isObject } from '../../../common/dist/index.js';
import { factsOf, isNative, methodsOf, writtenChainOf } from './class-facts.js';
import type { BuiltInCodec, Codec } from './codec.js';
import { Kind, NULL_PROTOTYPE, USUAL_PROTOTYPE, type Shape } from './format.js';
import { hidingOf, type Hiding } from './hidden-state.js';
import type { SideTable } from './insight.js';
import { knownClassOf } from './libraries/index.js';
import type { KnownClass } from './libraries/library.js';
import { kindOf } from './properties.js';
import { NAMELESS, type Reference } from './references.js';
import type { ShapeNode } from './shapes.js';
import type { Types } from './types.js';

/** Why an object cannot be stored, as the end of a sentence about it, or about its member `key`. */
export class Refusal extends Error {
  constructor(
    reason: string,
    readonly key?: PropertyKey,
    /** Set if a codec would not help. */
    readonly remedy?: string,
  ) {
    super(reason);
  }
}

/** A class, prototype, function or symbol that a value holds. */
export interface Referent {
  readonly thing: object | symbol;
  readonly reference: Reference;
  /** Whether objects will be given its prototype, with no constructor run. */
  hasInstances: boolean;
}

/** How one walk treats the objects of one prototype. */
export class Plan {
  /** Their class, if it is not built in. */
  type: AbstractClass | undefined;
  name = '';
  /** Set if it is not built in. */
  isWritten = false;
  /** Set if there is nothing to them but their properties, and they are all of this kind. */
  simpleKind: number | undefined;
  /** Why none of them can be stored by its properties. */
  refusal: string | undefined;
  codec: Codec | undefined;
  known: KnownClass | undefined;
  hiding: Hiding | undefined;
  /** The convention that served for the last one. */
  convention: BuiltInCodec | undefined;
  /** The instances that the class has as static fields. */
  statics: Map<unknown, string> | undefined;
  index: number | undefined;
  /** By kind and state. */
  readonly heads: (
    { readonly head: Omit<Shape, 'keys' | 'attributes'>; readonly root: ShapeNode } | undefined
  )[] = [];

  readonly #twins = new Map<unknown, boolean>();

  constructor(readonly prototype: object | null) {}

  /** Whether only its identity tells one of the statics from another. */
  hasTwin(member: object): boolean {
    let has = this.#twins.get(member);
    has ??= [...(this.statics?.keys() ?? [])].some(
      (other) => other !== member && isDeepStrictEqual(other, member),
    );
    this.#twins.set(member, has);
    return has;
  }
}

function staticsOf(type: AbstractClass): Map<unknown, string> | undefined {
  const statics = Object.getOwnPropertyNames(type)
    .map((key) => [Object.getOwnPropertyDescriptor(type, key)?.value as unknown, key] as const)
    .filter(([value, key]) => isObject(value) && key !== 'prototype');
  return statics.length === 0 ? undefined : new Map(statics.reverse());
}

/** The prototypes, functions and symbols that one walk has met. */
export class Plans {
  readonly referents: Referent[] = [];
  /** The tables in which the packages that were met may number other objects. */
  readonly foreignTables: SideTable[] = [];
  readonly #plans = new Map<object | null, Plan>();
  readonly #indices = { class: new Map<unknown, number>(), other: new Map<unknown, number>() };
  readonly #classes: object[] = [];

  /** For a key, an object is only read, so it need not be one that could be made again. */
  constructor(
    private readonly types: Types,
    private readonly isForKey: boolean,
  ) {}

  of(prototype: object | null, sample: object): Plan {
    let plan = this.#plans.get(prototype);
    if (!plan) this.#plans.set(prototype, (plan = this.#make(prototype, sample)));
    return plan;
  }

  /** What stands for a plan's prototype in a shape. @throws Refusal */
  prototypeIndex(plan: Plan, hasInstances: boolean): number {
    const { prototype, name } = plan;
    if (plan.index === undefined) {
      const { type } = factsOf(prototype as object);
      plan.index = type ? this.#indexOf(type, undefined) : this.#indexOf(prototype as object, 'prototype');
      if (plan.index === undefined && type)
        throw new Refusal(`is a ${name}, and another class has the same name and source; rename one of them`);
      if (plan.index === undefined && this.types.hasHome(prototype as object))
        throw new Refusal('has methods with state that cannot be read, such as a WeakMap');
      if (plan.index === undefined)
        throw new Refusal(`has a prototype that belongs to no class${this.#because()}`);
    }
    if (hasInstances && plan.index >= 0) (this.referents[plan.index] as Referent).hasInstances = true;
    return plan.index;
  }

  /** The index of a class that a codec is registered for. @throws Refusal */
  codecIndex({ type }: Codec): number {
    const index = this.#indexOf(type, factsOf(type.prototype).type === type ? undefined : 'value');
    if (index !== undefined) return index;
    throw new Refusal(
      `is a ${type.name}, and another class has the same name and source; rename one of them`,
    );
  }

  /** `undefined` if not every process has this function or symbol. */
  valueIndex(value: object | symbol): number | undefined {
    return this.#indexOf(value, 'value');
  }

  whyNoIndex(value: object | symbol): string {
    if (this.types.hasHome(value))
      return 'function with state that cannot be read, such as a WeakMap or the `this` of an arrow function';
    return typeof value === 'symbol'
      ? `symbol that is not from Symbol.for(), and that no module exports or uses from its top level${this.#because()}`
      : `function that no module exports or uses from its top level${this.#because()}`;
  }

  #because(): string {
    return this.types.insight.canInspect ? '' : ' as far as can be told without node:inspector';
  }

  #indexOf(thing: object | symbol, role: Reference['role']): number | undefined {
    const indices = this.#indices[role ? 'other' : 'class'];
    if (indices.has(thing)) return indices.get(thing);
    const near = role ? this.#classes.toReversed() : [];
    const reference =
      role === 'value' && this.isForKey
        ? this.types.keyReferenceTo(thing, near)
        : this.types.referenceTo(thing, role, near);
    if (!reference) return undefined;
    indices.set(thing, this.referents.push({ thing, reference, hasInstances: false }) - 1);
    return this.referents.length - 1;
  }

  #make(prototype: object | null, sample: object): Plan {
    const plan = new Plan(prototype);
    if (prototype === null) return Object.assign(plan, { index: NULL_PROTOTYPE });
    if (prototype === Object.prototype)
      return Object.assign(plan, { index: USUAL_PROTOTYPE, simpleKind: Kind.OBJECT });

    const facts = factsOf(prototype);
    const own: unknown = Object.getOwnPropertyDescriptor(sample, 'constructor')?.value;
    plan.name = facts.name || (typeof own === 'function' && own.name) || NAMELESS;
    plan.codec = this.types.codecOf(facts.type);
    if (facts.hasOpaqueBase) plan.refusal = `is a ${plan.name}, whose state cannot be read`;
    if (facts.type && facts.source === '') {
      // What Object.create(Map.prototype) makes is no Map, and says nothing of the real ones.
      const kind = kindOf(sample);
      if (!plan.refusal && !plan.codec && (kind !== Kind.OBJECT || facts.name === 'Object'))
        plan.simpleKind = kind;
      const usual = { Array: Kind.ARRAY, Object: Kind.OBJECT }[facts.name];
      if (usual !== undefined && usual === plan.simpleKind) plan.index = USUAL_PROTOTYPE;
      return plan;
    }

    const code = facts.type ? facts.written : methodsOf(writtenChainOf(prototype));
    if (code.length === 0 || (!facts.type && code.some(isNative))) {
      plan.refusal = 'has a prototype that belongs to no class';
      return plan;
    }
    if (facts.type && !facts.isExact && !this.isForKey)
      plan.refusal ??= `is a ${plan.name} whose prototype was replaced, as by weaving`;
    plan.type = facts.type;
    plan.isWritten = true;
    plan.known = knownClassOf(sample, prototype);
    if ((plan.codec && own === undefined) || plan.known?.codec) return plan;

    this.#classes.push(...(facts.type ? code : code.slice(0, 1)));
    plan.hiding = hidingOf(sample, this.types.insight);
    plan.statics = facts.type ? staticsOf(facts.type) : undefined;
    for (const side of this.isForKey ? [] : plan.hiding.foreignTables)
      if (!this.foreignTables.some(({ table }) => table === side.table)) this.foreignTables.push(side);
    return plan;
  }
}
