import { isClass, show } from '../keys/dependency.js';
import type { Class } from '../keys/key.js';
import type { Method, MethodFunction } from './method.js';

/** One call of an intercepted method. */
export interface Invocation {
  /** The instance, which is `this` in the method. */
  readonly target: object;
  /** Edits to this array reach the method. */
  readonly args: unknown[];
  readonly method: Method;
  /** Runs the inner interceptors and the method. It may be called later, repeatedly, or not at all. */
  readonly proceed: (args?: unknown[]) => unknown;
}

/** An interceptor that is asked on each call. */
export interface MethodInterceptor {
  invoke(invocation: Invocation): unknown;
}

/** The fast form: asked once per woven method, for the function that replaces it. Return `next` to stay out. */
export interface MethodWrapper {
  wrap(method: Method, next: MethodFunction): MethodFunction;
}

/** What `bindInterceptor` takes. A class is built by the injector, once, with its dependencies. */
export type Interceptor =
  | ((invocation: Invocation) => unknown)
  | MethodInterceptor
  | MethodWrapper
  | Class<MethodInterceptor | MethodWrapper>;

/** Where an interceptor stands among the others. */
export interface InterceptorOptions {
  /** Lower is further out, and ties go by binding order. The default, 0, is outside every built-in. */
  readonly order?: number;
  /** Also offers the matcher the methods inherited from `Object`, such as `toString`. */
  readonly objectMethods?: boolean;
}

/** An interceptor that is ready to use. */
export type Link = MethodInterceptor | MethodWrapper;

function isLink(value: unknown): value is Link {
  const { invoke, wrap } = Object(value) as Partial<MethodInterceptor & MethodWrapper>;
  return typeof invoke === 'function' || typeof wrap === 'function';
}

export function isInterceptorClass(interceptor: unknown): interceptor is Class<Link> {
  // A class's `prototype` is read-only and a plain function's is not.
  return (
    isClass(interceptor) &&
    (isLink(interceptor.prototype) || !Object.getOwnPropertyDescriptor(interceptor, 'prototype')?.writable)
  );
}

export function toLink(interceptor: unknown): Link {
  if (typeof interceptor === 'function') return { invoke: interceptor as MethodInterceptor['invoke'] };
  if (isLink(interceptor)) return interceptor;
  throw new TypeError(
    `${show(interceptor)} is not an interceptor. Use a function, or give it an invoke() or a wrap() method.`,
  );
}

/** Adjacent `invoke` interceptors share one argument array, as they do in Guice. */
function invokeChain(
  chain: readonly MethodInterceptor[],
  method: Method,
  next: MethodFunction,
): MethodFunction {
  type Call = (target: object, args: unknown[]) => unknown;
  const call = chain.reduceRight<Call>(
    (inner, interceptor) => (target, args) =>
      interceptor.invoke({ target, args, method, proceed: (given = args) => inner(target, given) }),
    (target, args) => next.apply(target, args),
  );
  return function (...args) {
    return call(this, args);
  };
}

/** Wraps `innermost` in `links`, which are listed outermost first. */
export function compose(links: readonly Link[], method: Method, innermost: MethodFunction): MethodFunction {
  let next = innermost;
  let chain: MethodInterceptor[] = [];
  const closeChain = (): MethodFunction => (chain.length > 0 ? invokeChain(chain, method, next) : next);

  for (const link of links.toReversed()) {
    if (!('wrap' in link)) {
      chain.unshift(link);
      continue;
    }
    next = link.wrap(method, closeChain());
    chain = [];
    if (typeof next !== 'function') {
      throw new TypeError(
        `An interceptor's wrap() returned ${show(next)} for ${method.fullName}. ` +
          'Return the replacement function, or `next` itself.',
      );
    }
  }
  return closeChain();
}
