export { getAnnotatedMembers, getAnnotation } from './annotations/annotation.js';
export { annotate } from './annotations/decorator.js';
export { checkOptions } from './annotations/options.js';
export { Warnings } from './errors/warnings.js';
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
export { Matchers } from './weaving/matchers.js';
export { mapOf, setOf } from './keys/collections.js';
export { named, optional, providerOf } from './keys/dependency.js';
export { token } from './keys/key.js';
export { createAnnotation, getClassAnnotations } from './modules/create-annotation.js';
export { AbstractModule, Modules, PrivateModule } from './modules/module.js';
export { withCleanUp } from './scopes/clean-up.js';
export { Scopes } from './injection/scope.js';

export type { Annotation, AnnotationType } from './annotations/annotation.js';
export type { Decorator, Marker } from './keys/marker.js';
export type { OptionCheck } from './annotations/options.js';
export type { Provision, ProvisionListener } from './modules/listener.js';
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
} from './weaving/interceptor.js';
export type { Matcher } from './weaving/matchers.js';
export type { Method, MethodFunction } from './weaving/method.js';
export type { AbstractClass, Class, DerivedKey, Key, Provider, Qualifier, Token } from './keys/key.js';
export type {
  BindingBuilder,
  ConstantBinder,
  LinkedBindingBuilder,
  MapBinder,
  OptionalBinder,
  ScopedBindingBuilder,
  SetBinder,
} from './modules/builders.js';
export type { AnnotationDefinition, ClassAnnotation } from './modules/create-annotation.js';
export type { Binder, Module, PrivateBinder } from './modules/module.js';
export type { RequestContext, RequestOptions, Seeds, Session } from './scopes/requests.js';
export type { CustomScope, Scope } from './injection/scope.js';
