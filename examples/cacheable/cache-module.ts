// A request cache of one's own, on the public API alone: `@Cache` marks methods, `@Cacheable` the classes that may
// have them. `@Memoize({ scope: 'request' })` is the built-in form.
import {
  AbstractModule,
  createAnnotation,
  Inject,
  Matchers,
  providerOf,
  RequestScoped,
  valueKey,
} from 'chili-di';
import type { Invocation, MethodInterceptor, Provider } from 'chili-di';

export const Cacheable = createAnnotation('Cacheable', { targets: ['class'] });
export const Cache = createAnnotation('Cache', { targets: ['method'] });

@RequestScoped
class RequestCache {
  readonly results = new Map<string, unknown>();
}

/** The injector builds one interceptor for all requests, so it holds a provider of the cache and not a cache. */
@Inject(providerOf(RequestCache))
class CacheInterceptor implements MethodInterceptor {
  constructor(private readonly cache: Provider<RequestCache>) {}

  invoke({ target, method, args, proceed }: Invocation): unknown {
    const { results } = this.cache.get();
    const key = valueKey([target, method.key, ...args]);
    if (results.has(key)) return results.get(key);

    const result = proceed();
    results.set(key, result);
    if (result instanceof Promise) result.catch(() => results.delete(key));
    return result;
  }
}

export class CacheModule extends AbstractModule {
  protected override configure(): void {
    this.bindInterceptor(Matchers.annotatedWith(Cacheable), Matchers.annotatedWith(Cache), CacheInterceptor);
  }
}
