// These types stand here because a qualifier is both a name and a decorator.

/** A decorator that fits both legacy and standard decorators, and `annotate`. */
export interface Decorator {
  (target: { readonly prototype: object }): void;
  (value: unknown, context: DecoratorContext): void;
  (
    target: object,
    member: string | symbol | undefined,
    descriptorOrIndex?: PropertyDescriptor | number,
  ): void;
}

/** A decorator with no options: `@Singleton` or `@Singleton()`. */
export interface Marker extends Decorator {
  (): Decorator;
}
