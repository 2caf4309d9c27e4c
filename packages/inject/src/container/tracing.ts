import { activity } from '../../../common/dist/index.js';
import { lifetimeOf, type Binding } from '../graph/binding.js';
import { isContextual, Scopes } from '../injection/scope.js';
import { boxed } from '../provenance/provenance.js';
import { isUnplanned, sourcesOf, withFreshNeeds } from '../provenance/sources.js';
import { freshStamp, retire, setApart } from '../provenance/stamps.js';
import { Tracer } from '../provenance/tracer.js';

const tracings = new WeakMap<Binding, Tracing>();

/** `undefined` in an injector where nothing compares objects, which so pays nothing for it. */
export function tracingOf(binding: Binding): Tracing | undefined {
  if (!binding.environment.settings.weaver.isComparing) return undefined;
  if (!tracings.has(binding)) tracings.set(binding, new Tracing(binding));
  return tracings.get(binding);
}

/** Decides whether the provenance of one binding's values is wanted, for their own sake or for that of what they go into. */
export class Tracing {
  /** Holds the box of its latest value, so that objects built from an equal one later can share results. */
  box: object | undefined;
  #isCompared: boolean | undefined;
  #tracer: Tracer | undefined;
  /** The version of the bindings for which its needs were last traced. */
  #tracedAt = -1;

  constructor(private readonly binding: Binding) {
    if ('value' in binding.recipe) this.handOver(binding.recipe.value);
  }

  /** The tracer, if an interceptor asks it which objects are alike. */
  get kin(): Tracer | undefined {
    const { recipe, declaration, environment } = this.binding;
    this.#isCompared ??=
      'type' in recipe
        ? environment.settings.weaver.compares(recipe.type)
        : 'factory' in recipe && !!declaration?.isIntercepted;
    return this.#isCompared ? (this.#tracer ??= new Tracer(this.binding)) : undefined;
  }

  /** If its objects are compared, has what they are built from traced, and returns true. */
  traceNeeds(version: number): boolean {
    // A singleton is like no other, whatever it is built from.
    if (lifetimeOf(this.binding) === Scopes.SINGLETON || !this.kin) return false;
    if (this.#tracedAt === version) return true;
    this.#tracedAt = version;
    for (const need of withFreshNeeds(this.binding)) {
      const tracing = tracingOf(need);
      if (tracing) tracing.#trace();
    }
    return true;
  }

  /** For a value that is about to be made from these. */
  tracerFor(inputs: readonly unknown[], version: number): Tracer | undefined {
    this.traceNeeds(version);
    // If a constructor has asked for this, there is no telling what it got.
    if (isUnplanned(this.binding) && this.binding.scope !== Scopes.SINGLETON) activity.takes++;
    // A factory may fill in an object that it is given, and pass it on.
    if (!this.#tracer && 'factory' in this.binding.recipe && inputs.some(freshStamp)) this.#trace();
    return this.kin ?? this.#tracer;
  }

  /** For a value that we supply but did not construct, and whose making was not traced. */
  handOver(value: unknown): void {
    const { binding } = this;
    if (binding.recipe.kind !== 'link' || binding.environment.isActivated(binding)) setApart(value);
    else if (lifetimeOf(binding) !== Scopes.NO_SCOPE) retire(value);
    if (Object(value) !== value && !isContextual(binding.scope)) this.box = boxed(value);
  }

  #trace(): void {
    const { kind } = this.binding.recipe;
    if (kind === 'alias' || (kind === 'link' && !this.kin)) return;
    (this.#tracer ??= new Tracer(this.binding)).sources = sourcesOf(this.binding);
  }
}
