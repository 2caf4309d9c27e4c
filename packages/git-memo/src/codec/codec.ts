import type { AbstractClass } from 'chili-di';

/** Stores a class whose own properties are not its whole state, such as one with `#private` fields. */
export interface Codec<T extends object = object, Data = unknown> {
  /** The class. Its subclasses need codecs of their own. */
  readonly type: { readonly prototype: T; readonly name: string };
  /** Anything that can be stored, and that `decode` can rebuild the instance from. */
  encode(value: T): Data;
  decode(data: Data): T;
}

/** A codec that needs no registration, and serves many classes. Entries hold its name. */
export interface BuiltInCodec<T extends object = object, Data = unknown> {
  readonly name: string;
  /** `undefined` leaves the object to be stored by its properties. It throws to refuse it. */
  encode(value: T, isForKey?: boolean): Data | undefined;
  decode(data: Data, type: AbstractClass): object;
}
