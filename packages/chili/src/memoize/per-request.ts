/**
 * One value for each request, kept on the request itself. A WeakMap's table would grow with all the requests that end
 * between two full collections, and stay that large.
 */
export class PerRequest<T> {
  readonly #slot = Symbol('per request');

  constructor(private readonly create: () => T) {}

  of(request: object): T {
    if (!(this.#slot in request)) Object.defineProperty(request, this.#slot, { value: this.create() });
    return Reflect.get(request, this.#slot) as T;
  }
}
