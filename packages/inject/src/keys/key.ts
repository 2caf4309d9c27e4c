import type { Marker } from './marker.js';

declare const valueType: unique symbol;
declare const qualifierBrand: unique symbol;

/** A class that can be constructed. */
export type Class<T = unknown> = new (...args: never[]) => T;

/** A class, abstract or not. */
export type AbstractClass<T = unknown> = abstract new (...args: never[]) => T;

/** A key made by {@link token}. It is a symbol, so inversify's `bind` and `@inject` take it too. */
export type Token<T> = symbol & { readonly [valueType]: [T] };

/** A key made from another by `named`, `optional`, `providerOf`, `setOf` or `mapOf`. */
export interface DerivedKey<T> {
  readonly [valueType]: [T];
}

/** A key whose type the compiler knows. */
export type TypedKey<T> = AbstractClass<T> | Token<T> | DerivedKey<T>;

/** Strings and plain symbols are inversify's identifiers, and carry no type. */
type DirectKey<T> = TypedKey<T> | string | (symbol & { readonly [valueType]?: never });

/** Names something the injector can supply. An arrow function that returns a key stands for a class defined later. */
export type Key<T = unknown> = DirectKey<T> | (() => DirectKey<T>);

/** For an untyped key this is `never`, which every parameter accepts. */
type DirectValueOf<K> = K extends { readonly [valueType]: [infer T] }
  ? T
  : K extends AbstractClass<infer T>
    ? T
    : never;

/** The type a key supplies. */
export type ValueOf<K> = K extends () => infer Later ? DirectValueOf<Later> : DirectValueOf<K>;

/** The argument list that a list of keys supplies. */
export type ValuesOf<K extends readonly unknown[]> = { -readonly [I in keyof K]: ValueOf<K[I]> };

/** Tells bindings of one key apart. */
export type Name = string | symbol;

/** A name that is also a decorator, made by `createQualifier`: `@Gold` in place of `@Named('gold')`. */
export type Qualifier = Marker & { readonly [qualifierBrand]: true };

/** Supplies a key's value on demand. Each `get` is a lookup, so the binding's scope holds. */
export interface Provider<T> {
  get(): T;
}

/**
 * Makes a typed key for something that is not a class. Each call makes a distinct key.
 * @example const Port = token<number>('Port');
 */
export function token<T>(name: string): Token<T> {
  return Symbol(name) as Token<T>;
}
