import { classOf, isObject, textOf } from '../../../common/dist/index.js';
import { describeThrown, type Fault } from '../errors/exceptions.js';
import { labelOf } from '../keys/dependency.js';
import type { AbstractClass, Class } from '../keys/key.js';
import { HostKin } from '../provenance/host-kin.js';
import { copyMetadata } from '../weaving/install.js';
import { originals } from '../weaving/originals.js';
import type { Weaver } from '../weaving/weaver.js';
import { tellTsyringe } from './tsyringe.js';

/** Weaves the classes and objects that other containers build, for one injector. */
export class HostWeaver {
  /** Those whose objects each have their own caches, and those whose objects share if they are alike. */
  readonly #woven = [new WeakMap<object, Class<object>>(), new WeakMap<object, Class<object>>()] as const;
  readonly #standIns = new WeakMap<object, AbstractClass>();
  readonly #prototypes = new WeakMap<object, object>();
  readonly #inspected = new WeakSet<object>();

  constructor(
    readonly weaver: Weaver,
    private readonly lint: (subject: string, lints: readonly Fault[]) => void,
  ) {}

  /** The same subclass each time, or the class itself if nothing applies to it. */
  subclass(given: AbstractClass, mayShare = false): AbstractClass {
    const type = (originals.get(given)?.type ?? given) as Class<object>;
    const known = this.#woven[mayShare ? 1 : 0];
    if (known.has(type)) return known.get(type) as AbstractClass;
    const { weaver } = this;
    const kin = weaver.isComparing && weaver.compares(type) ? new HostKin(type) : undefined;
    if (mayShare && !kin) return this.subclass(type);

    this.lint(labelOf(type), weaver.lintsOf(type, 'host'));
    const Woven = weaver.subclass(
      type,
      { variesBy: mayShare ? 'nothing' : 'arguments', kin },
      kin?.noteBuilt,
    );
    known.set(type, Woven);
    if (Woven === type) return type;
    // Containers find a constructor's parameters by its metadata, its length or its text.
    copyMetadata(type, Woven);
    Object.defineProperties(Woven, {
      length: { value: type.length },
      toString: { value: () => textOf(type), writable: true, configurable: true },
    });
    tellTsyringe(type, Woven);
    originals.set(Woven, { type, weaver });
    return Woven;
  }

  /** Looks like the class in every way, down to its base, which inversify reads too. `new` gives a woven object. */
  standIn(given: AbstractClass, mayShare: boolean): AbstractClass {
    const Woven = this.subclass(given, mayShare) as Class<object>;
    const { type } = originals.get(Woven) ?? {};
    if (!type) return Woven;
    let standIn = this.#standIns.get(Woven);
    if (!standIn) {
      standIn = new Proxy(type, { construct: (_, args) => new Woven(...(args as never[])) });
      copyMetadata(type, standIn);
      this.#standIns.set(Woven, standIn);
      originals.set(standIn, { type, weaver: this.weaver });
    }
    return standIn;
  }

  /** Weaves an object in place, if it has annotations. */
  adopt(value: unknown): void {
    const prototype = isObject(value) && Reflect.getPrototypeOf(value);
    if (!prototype || this.weaver.isStub(value)) return;
    const name = labelOf(classOf(value));
    this.lint(name, this.weaver.lintsOfUnwoven(prototype, undefined));
    if (this.weaver.idleMethods(prototype).length === 0 && !this.weaver.isLeftByClosed(prototype)) return;
    try {
      this.weaver.intercept(
        value,
        { variesBy: 'arguments', kin: new HostKin(classOf(value)) },
        this.#prototypes,
      );
    } catch (cause) {
      const message = `The annotations of a ${name} do nothing. ${describeThrown(cause)}`;
      this.lint(name, [{ kind: 'bad-interceptor', message, cause }]);
    }
  }

  /** For an object that the user has made and bound. */
  inspect(value: unknown): void {
    const prototype = isObject(value) && Reflect.getPrototypeOf(value);
    if (!prototype || this.#inspected.has(prototype) || this.weaver.isStub(value)) return;
    const remedy =
      'Bind the class itself, construct injector.weave(TheClass), or call injector.intercept(object).';
    this.lint(labelOf(classOf(value)), this.weaver.lintsOfUnwoven(prototype, remedy));
    this.#inspected.add(prototype);
  }
}
