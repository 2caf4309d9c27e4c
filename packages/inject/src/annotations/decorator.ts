import { captureOrigin, type Origin } from '../errors/source.js';
import { isClass, show } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { addMark, type Mark } from './marks.js';
import { classSite, describeSite, memberSite, siteOf, type Site, type SiteKind } from './site.js';

interface Definition {
  readonly name: string;
  readonly targets: readonly SiteKind[];
  /** Set where `@Name(SomeClass)` is a call, which looks the same as a bare legacy class decorator. */
  readonly takesKeys?: boolean;
  /** Set if the member is later found by its name, which a #private one has not. */
  readonly refusesPrivate?: boolean;
  /** Set if `read` needs the file and line of the call. */
  readonly recordsOrigin?: boolean;
  /** The decorators that go with a recorded value. */
  implies?(value: unknown): readonly object[];
  /** Turns the call's arguments into the recorded value. What it throws is reported with the member's name. */
  read(args: unknown[], site: Site, origin: Origin): unknown;
}

/** Any decorator of this library, bare or called. */
export type AnyDecorator = (...args: never[]) => unknown;

type Recorder = (mark: Mark) => void;

const appliers = new WeakMap<object, (site: Site, record: Recorder) => void>();

function checkTarget({ targets, refusesPrivate }: Definition, site: Site): void {
  if (site.isStatic) {
    throw new TypeError('It is static, and the injector only handles instances. Make it an instance member.');
  }
  if (!targets.includes(site.kind)) {
    const allowed = new Intl.ListFormat('en', { type: 'disjunction' }).format(targets);
    const hint =
      site.kind === 'field' && targets.includes('method')
        ? ' Check the name, and write an arrow function as a method.'
        : '';
    throw new TypeError(`It goes on a ${allowed}, and this is a ${site.kind}.${hint}`);
  }
  if (site.isPrivate && (refusesPrivate || !site.assign)) {
    throw new TypeError(
      "A #private member cannot be reached from outside. Use TypeScript's `private` instead.",
    );
  }
}

/** Makes a decorator that records a mark, bare or called. The caller gives it its public type. */
export function defineDecorator(definition: Definition): unknown {
  const { name } = definition;

  function apply(args: unknown[], site: Site, origin: Origin, record: Recorder = addMark): void {
    try {
      checkTarget(definition, site);
      const value = definition.read(args, site, origin);
      const mark = { decorator, site, value };
      record(mark);
      for (const implied of definition.implies?.(value) ?? [])
        appliers.get(implied)?.({ ...site, impliedBy: site.impliedBy ?? mark }, record);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      const Failure = cause instanceof RangeError ? RangeError : TypeError;
      throw new Failure(`@${name} on ${describeSite(site)}: ${reason}`, { cause });
    }
  }

  function decorator(...args: unknown[]): unknown {
    const origin = definition.recordsOrigin ? captureOrigin(decorator) : {};
    const bareSite = definition.takesKeys && args.length === 1 ? undefined : siteOf(args);
    if (bareSite) return apply([], bareSite, origin);

    function called(...target: unknown[]): void {
      const site = siteOf(target);
      if (new.target || !site) {
        throw new TypeError(
          `@${name}(${args.map(show).join(', ')}) was not used as a decorator. ` +
            `Under experimentalDecorators a bare @${name} cannot go on a class: write @${name}().`,
        );
      }
      apply(args, site, origin);
    }
    appliers.set(called, (site, record) => apply(args, site, origin, record));
    return called;
  }

  appliers.set(decorator, (site, record) => apply([], site, {}, record));
  return Object.defineProperty(decorator, 'name', { value: name });
}

function findDescriptor(start: object, member: string | symbol): PropertyDescriptor | undefined {
  for (let holder: object | null = start; holder; holder = Reflect.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, member);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/**
 * Applies decorators without decorator syntax: from plain JavaScript, or to a class you do not own.
 * @example annotate(Calc, 'power', Log, Memoize({ size: 3 }));
 */
export function annotate(type: AbstractClass, member: string | symbol, ...decorators: AnyDecorator[]): void;
/** The same, for the class itself. */
export function annotate(type: AbstractClass, ...decorators: AnyDecorator[]): void;
export function annotate(type: AbstractClass, ...rest: (string | symbol | AnyDecorator)[]): void {
  applyAll(type, rest, addMark);
}

/** `rest` is the decorators, after the member if there is one. */
export function applyAll(type: AbstractClass, [...rest]: readonly unknown[], record: Recorder): void {
  if (!isClass(type)) throw new TypeError(`annotate() takes a class first, not ${show(type)}.`);
  let site = classSite(type);
  const [member] = rest;
  if (typeof member === 'string' || typeof member === 'symbol') {
    rest.shift();
    const descriptor = findDescriptor(type.prototype as object, member);
    const isStatic = !descriptor && !(member in Function.prototype) && member in type;
    site = memberSite(type, member, descriptor, isStatic);
  }
  for (const decorator of rest) {
    const apply = appliers.get(decorator as object);
    if (!apply) {
      throw new TypeError(
        `annotate() on ${describeSite(site)}: ${show(decorator)} is not a decorator of chili-di. ` +
          'Make your own with createAnnotation().',
      );
    }
    apply(site, record);
  }
}
