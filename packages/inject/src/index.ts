export {
  createAnnotation,
  getAnnotatedMembers,
  getAnnotation,
  getClassAnnotations,
} from './annotations/annotation.js';
export { annotate } from './annotations/decorator.js';
export { checkOptions } from './annotations/options.js';
export { Warnings } from './engine/warnings.js';
export {
  ConfigurationException,
  CreationException,
  OutOfScopeException,
  ProvisionException,
} from './errors/exceptions.js';
export {
  Assisted,
  assisted,
  createQualifier,
  Exposed,
  ImplementedBy,
  Inject,
  Injectable,
  LazySingleton,
  Named,
  ProvidedBy,
  Provides,
  RequestScoped,
  SessionScoped,
  Singleton,
} from './injection/decorators.js';
export { renderGraph } from './graph/render.js';
export { createInjector } from './injector/create-injector.js';
export { Injector } from './injector/injector.js';
export { Stage } from './injector/options.js';
export { Matchers } from './interception/matchers.js';
export { mapOf, setOf } from './keys/collections.js';
export { named, optional, providerOf } from './keys/dependency.js';
export { token } from './keys/key.js';
export { AbstractModule, Modules, PrivateModule } from './modules/module.js';
export { withCleanUp } from './scopes/clean-up.js';
export { Scopes } from './scopes/scope.js';

export type {
  Annotation,
  AnnotationDefinition,
  AnnotationType,
  ClassAnnotation,
} from './annotations/annotation.js';
export type { Decorator, Marker } from './annotations/decorator.js';
export type { OptionCheck } from './annotations/options.js';
export type { Provision, ProvisionListener } from './engine/provisions.js';
export type { GraphOptions } from './graph/render.js';
export type { Fault } from './errors/exceptions.js';
export type { BindingInfo, DependencyInfo } from './graph/introspection.js';
export type { InjectDecorator, ProvidesDecorator } from './injection/decorators.js';
export type { InjectorOptions } from './injector/options.js';
export type {
  Interceptor,
  InterceptorOptions,
  Invocation,
  MethodInterceptor,
  MethodWrapper,
} from './interception/interceptor.js';
export type { Matcher } from './interception/matchers.js';
export type { Method, MethodFunction } from './interception/method.js';
export type { AbstractClass, Class, DerivedKey, Key, Provider, Qualifier, Token } from './keys/key.js';
export type {
  Binder,
  BindingBuilder,
  ConstantBinder,
  LinkedBindingBuilder,
  MapBinder,
  OptionalBinder,
  PrivateBinder,
  ScopedBindingBuilder,
  SetBinder,
} from './modules/binder.js';
export type { Module } from './modules/module.js';
export type { RequestContext, RequestOptions, Seeds, Session } from './scopes/requests.js';
export type { CustomScope, Scope } from './scopes/scope.js';
