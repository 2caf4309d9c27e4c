export { createAnnotation, getAnnotation } from './annotations/annotation.js';
export { annotate } from './annotations/decorator.js';
export { checkOptions } from './annotations/options.js';
export { Warnings } from './engine/warnings.js';
export { ConfigurationException, CreationException, ProvisionException } from './errors/exceptions.js';
export { Inject, Injectable, Named, Provides, Singleton } from './injection/decorators.js';
export { createInjector } from './injector/create-injector.js';
export { Injector } from './injector/injector.js';
export { Matchers } from './interception/matchers.js';
export { named, optional, providerOf } from './keys/dependency.js';
export { token } from './keys/key.js';
export { Scopes } from './modules/binder.js';
export { AbstractModule, Modules } from './modules/module.js';

export type { Annotation, AnnotationDefinition, AnnotationType } from './annotations/annotation.js';
export type { Decorator } from './annotations/decorator.js';
export type { OptionCheck } from './annotations/options.js';
export type { Fault } from './errors/exceptions.js';
export type { InjectorOptions } from './injector/create-injector.js';
export type {
  Interceptor,
  InterceptorOptions,
  Invocation,
  MethodInterceptor,
  MethodWrapper,
} from './interception/interceptor.js';
export type { Matcher } from './interception/matchers.js';
export type { Method, MethodFunction } from './interception/method.js';
export type { AbstractClass, Class, DerivedKey, Key, Provider, Token } from './keys/key.js';
export type { Binder, BindingBuilder, Scope, ScopedBindingBuilder } from './modules/binder.js';
export type { Module } from './modules/module.js';
