import {
  createAnnotation,
  getAnnotatedMembers,
  getAnnotation,
  type AbstractClass,
  type Annotation,
  type AnnotationType,
} from 'chili-di';
import { handledBy, type Handler } from '../../../common/dist/index.js';
import { Configuration, ConfigurationVariable, Resource, Validate } from '../config/annotations.js';
import type { Member } from '../members.js';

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

export const LIFECYCLE: Handler = {
  feature: 'lifecycle',
  remedy: 'create the injector with createLifecycleInjector() or bootstrap(), from chili-di/lifecycle.',
  isListener: true,
};
handledBy(LIFECYCLE, PreConfiguration, PostConstruct, WarmUp, PreDestroy);
handledBy(LIFECYCLE, Configuration, ConfigurationVariable, Resource, Validate);

/** What a class asks of its lifecycle. */
export interface Hooks {
  /** Whether it asks for nothing. */
  readonly isPlain: boolean;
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

function readHooks(type: AbstractClass): Hooks {
  const members = (annotation: AnnotationType): Member[] => [...getAnnotatedMembers(annotation, type).keys()];
  const hooks = {
    preConfiguration: members(PreConfiguration),
    isConfigured: members(Configuration).length > 0,
    resources: getAnnotatedMembers(Resource, type),
    postConstruct: members(PostConstruct),
    isValidated: members(Validate).length > 0 || getAnnotation(Validate, type) !== undefined,
    warmUp: members(WarmUp),
    preDestroy: members(PreDestroy).reverse(),
  };
  const methods = [...hooks.preConfiguration, ...hooks.postConstruct, ...hooks.warmUp, ...hooks.preDestroy];
  const isPlain =
    methods.length === 0 && hooks.resources.size === 0 && !hooks.isConfigured && !hooks.isValidated;
  return { ...hooks, isPlain };
}

export function hooksOf(type: AbstractClass): Hooks {
  let hooks = hooksByClass.get(type);
  if (!hooks) hooksByClass.set(type, (hooks = readHooks(type)));
  return hooks;
}

export function disposerOf(object: object): symbol | undefined {
  if (Symbol.asyncDispose in object) return Symbol.asyncDispose;
  return Symbol.dispose in object ? Symbol.dispose : undefined;
}
