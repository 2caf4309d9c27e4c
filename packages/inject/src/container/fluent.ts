import type { BindingActivation, BindToFluentSyntax, ResolutionContext } from 'inversify';
import { isObject } from '../../../common/dist/index.js';
import { ordinal } from '../annotations/site.js';
import type { Source } from '../errors/source.js';
import type { Binding, Recipe } from '../graph/binding.js';
import { ClassRecipe } from '../graph/recipes.js';
import { dependencyOf } from '../injection/inversify-metadata.js';
import type { Point } from '../injection/points.js';
import { INVERSIFY_SCOPES, scopeOfClass, Scopes, type Scope } from '../injection/scope.js';
import { isClass, show, type Id } from '../keys/dependency.js';
import type { Name } from '../keys/key.js';
import type { Factory } from '../modules/target.js';
import { adaptCondition } from './conditions.js';
import { OLDER_SYNTAX } from './older-api.js';
import { bindTo, callbackFor, type Fluent } from './register.js';
import type { Runtime } from './runtime.js';

/** What inversify's syntax needs of the container that it binds in. */
export interface SyntaxHost {
  readonly runtime: Runtime;
  /** The context that inversify hands to a callback, with our just-in-time bindings. */
  contextFor(context: ResolutionContext): ResolutionContext;
  onAdd(binding: Binding): void;
}

/** inversify's syntax goes on describing a binding after it has been added. */
type OpenBinding = { -readonly [Fact in keyof Binding]: Binding[Fact] };

interface InjectOptions {
  readonly serviceIdentifier: Id;
  readonly name?: Name;
  readonly optional?: boolean;
  readonly isMultiple?: boolean;
  readonly chained?: boolean;
  readonly tags?: readonly { key: Name; value: unknown }[];
}

function resolvedValuePoint(option: unknown, index: number): Point {
  const isOptions = isObject(option) && 'serviceIdentifier' in option;
  const { serviceIdentifier, name, optional, isMultiple, chained, tags } = (
    isOptions ? option : { serviceIdentifier: option }
  ) as InjectOptions;
  const element = { name, optional, chained, tags: new Map(tags?.map(({ key, value }) => [key, value])) };
  return {
    dependency: dependencyOf(element, serviceIdentifier, isMultiple),
    place: `the ${ordinal(index)} parameter of its factory`,
  };
}

export function withOurContext<T>(host: SyntaxHost, activation: BindingActivation<T>): BindingActivation<T> {
  return (context, value) => activation(host.contextFor(context), value);
}

function note(binding: OpenBinding, step: string, args: unknown[]): void {
  const scope = /^in(\w+)Scope$/.exec(step)?.[1] as keyof typeof INVERSIFY_SCOPES | undefined;
  if (scope) [binding.scope, binding.hasOwnScope] = [INVERSIFY_SCOPES[scope], true];
  else if (step === 'onActivation') binding.hasActivation = true;
  else if (step === 'whenNamed') binding.name = args[0] as Name;
  else if (step.startsWith('when') && step !== 'whenDefault') binding.condition = [step, ...args];
}

/** Passes on the rest of a fluent chain, noting what it says of the binding. */
function watch(host: SyntaxHost, fluent: unknown, binding: OpenBinding): unknown {
  if (!isObject(fluent)) return fluent;
  return new Proxy(fluent, {
    get(target, step) {
      const member: unknown = Reflect.get(target, step);
      if (typeof member !== 'function' || typeof step !== 'string' || step === 'constructor') return member;
      if (step === 'getIdentifier') return member.bind(target) as unknown;
      return (...args: unknown[]): unknown => {
        note(binding, step, args);
        host.runtime.table.noteChange();
        if (step === 'onActivation') args[0] = withOurContext(host, args[0] as BindingActivation);
        const rest: unknown = Reflect.apply(member, target, args);
        const raw = binding.condition && host.runtime.table.raw(binding);
        if (raw) adaptCondition(raw, host.runtime.table);
        return watch(host, rest, binding);
      };
    },
  });
}

/** inversify's own binding syntax, except that classes are woven and every binding is noted. */
export function weavingSyntax<T>(
  host: SyntaxHost,
  given: BindToFluentSyntax<T>,
  id: Id,
  source: Source,
): BindToFluentSyntax<T> {
  const { runtime } = host;
  const { table } = runtime;
  const { scopes, defaultScope } = table.settings;
  const syntax = given as BindToFluentSyntax<unknown>;

  function add(
    recipe: Recipe,
    scope: Scope,
    bind: (binding: Binding) => Pick<Fluent, 'getIdentifier'> | void = (binding) =>
      bindTo(runtime, binding, syntax),
  ): never {
    const binding: OpenBinding = {
      id,
      name: undefined,
      recipe,
      scope,
      environment: table,
      origin: 'inversify',
      source,
    };
    host.onAdd(binding);
    return watch(
      host,
      table.add(binding, () => bind(binding)),
      binding,
    ) as never;
  }

  function to(type: unknown): never {
    if (!isClass(type)) throw new TypeError(`to() and toSelf() need a class, not ${show(type)}.`);
    return add(new ClassRecipe(type), scopeOfClass(scopes, type) ?? defaultScope);
  }

  const inContext =
    (build: (context: ResolutionContext) => unknown): Factory =>
    (context) =>
      build(host.contextFor(context as ResolutionContext));

  return {
    ...OLDER_SYNTAX,
    to,
    // For a key that is no function, the error is inversify's.
    toSelf: () => (typeof id === 'function' ? to(id) : given.toSelf()),
    toConstantValue: (value) =>
      add({ kind: 'constant', label: 'a constant', points: [], value }, Scopes.SINGLETON),
    toDynamicValue: (build) =>
      add(
        { kind: 'dynamic', label: 'a dynamic value', points: [], factory: inContext(build) },
        defaultScope,
        (binding) => syntax.toDynamicValue(callbackFor(runtime, binding)),
      ),
    toResolvedValue(factory: unknown, options?: readonly unknown[]) {
      const points = options?.map(resolvedValuePoint) ?? [];
      return add(
        { kind: 'dynamic', label: 'its factory', points, factory: factory as Factory, isResolved: true },
        defaultScope,
        (binding) => syntax.toResolvedValue(callbackFor(runtime, binding), options as never),
      );
    },
    toFactory(build: (context: ResolutionContext) => unknown) {
      const factory = inContext(build);
      return add({ kind: 'dynamic', label: 'a factory', points: [], factory }, Scopes.SINGLETON, () =>
        syntax.toFactory(factory as never),
      );
    },
    toService: (target) =>
      add({ kind: 'alias', points: [], target }, Scopes.NO_SCOPE, () => syntax.toService(target)),
  };
}
