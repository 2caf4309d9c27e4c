import {
  createAnnotation,
  getAnnotatedMembers,
  getAnnotation,
  type AbstractClass,
  type Annotation,
} from 'chili-di';
import { Configuration, Resource, Validate } from '../config/annotations.js';

function hook(name: string): Annotation<object, []> {
  return createAnnotation<object, []>(name, { targets: ['method'] });
}

/** Runs after injection and before the configured fields are set. */
export const PreConfiguration = hook('PreConfiguration');

/** Runs when the object is configured. Nothing is given the object before this has finished. */
export const PostConstruct = hook('PostConstruct');

/** Runs in `start()`, after the warm-ups of the object's dependencies; for an object made later, at once. */
export const WarmUp = hook('WarmUp');

/** Runs when the application stops, before that of the object's dependencies; or when its request ends. */
export const PreDestroy = hook('PreDestroy');

type Member = string | symbol;

/** What a class asks of its lifecycle. */
export interface Hooks {
  readonly preConfiguration: readonly Member[];
  readonly isConfigured: boolean;
  readonly resources: ReadonlyMap<Member, { name?: string }>;
  readonly postConstruct: readonly Member[];
  readonly isValidated: boolean;
  readonly warmUp: readonly Member[];
  /** A subclass's first. */
  readonly preDestroy: readonly Member[];
}

const hooksByClass = new WeakMap<AbstractClass, Hooks>();

export function classOf(object: object): AbstractClass {
  const type: unknown = Reflect.getPrototypeOf(object)?.constructor;
  return typeof type === 'function' ? (type as AbstractClass) : Object;
}

export function hooksOf(type: AbstractClass): Hooks {
  let hooks = hooksByClass.get(type);
  if (hooks) return hooks;
  const methods = (annotation: Annotation<object, []>): Member[] => [
    ...getAnnotatedMembers(annotation, type).keys(),
  ];
  hooks = {
    preConfiguration: methods(PreConfiguration),
    isConfigured: getAnnotatedMembers(Configuration, type).size > 0,
    resources: getAnnotatedMembers(Resource, type),
    postConstruct: methods(PostConstruct),
    isValidated: getAnnotatedMembers(Validate, type).size > 0 || getAnnotation(Validate, type) !== undefined,
    warmUp: methods(WarmUp),
    preDestroy: methods(PreDestroy).reverse(),
  };
  hooksByClass.set(type, hooks);
  return hooks;
}

export function callHook(object: object, member: Member, ...args: unknown[]): unknown {
  return Reflect.apply(Reflect.get(object, member) as () => unknown, object, args);
}
