import { types } from 'node:util';
import { isStandIn } from '../container/internals.js';
import type { AbstractClass } from '../keys/key.js';
import { originals } from '../weaving/originals.js';
import type { HostWeaver } from './host-weaver.js';

/** What a binding of any inversify says of itself. */
export interface HostBinding {
  readonly type: string;
  readonly scope: string;
  readonly serviceIdentifier: unknown;
  readonly onActivation?: unknown;
  implementationType?: AbstractClass;
}

/** What an injector hears of a container that is attached to it. */
export interface Observer {
  noteLookup(): void;
  noteChange(): void;
}

/** The tie between one container, of any version, and an injector. It lasts until that is closed. */
export class Attachment {
  constructor(
    readonly host: HostWeaver,
    readonly observer: Observer,
    /** Whether the container has an activation handler for the key. */
    private readonly activates: (id: unknown) => boolean,
  ) {}

  get isLive(): boolean {
    return !this.host.weaver.isClosed;
  }

  /** What to construct in place of the binding's class. Only a plain transient's objects can be alike. */
  classFor(binding: HostBinding, isComplete: boolean): AbstractClass | undefined {
    const type = binding.type === 'Instance' ? binding.implementationType : undefined;
    if (typeof type !== 'function' || isStandIn(type)) return undefined;
    // A class may be annotated after it has been bound.
    if (!isComplete && this.host.weaver.plan(type).length === 0) return undefined;
    const { weaver } = originals.get(type) ?? {};
    if (weaver && weaver !== this.host.weaver && !weaver.isClosed) return undefined;
    return this.host.standIn(
      type,
      isComplete && binding.scope === 'Transient' && !this.#isActivated(binding),
    );
  }

  /** For what a binding gives that it has not constructed. An activation handler may be about to intercept it. */
  inspect(binding: HostBinding, value: unknown): unknown {
    if (this.#isActivated(binding)) return value;
    if (types.isPromise(value) && binding.type !== 'ConstantValue')
      return value.then((settled) => this.inspect(binding, settled));
    this.host.inspect(value);
    return value;
  }

  #isActivated({ onActivation, serviceIdentifier }: HostBinding): boolean {
    return !!onActivation || this.activates(serviceIdentifier);
  }
}
