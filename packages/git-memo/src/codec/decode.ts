import { decodeFormat1 } from './decode-format-1.js';
import { isMadeFromItems, Kind, Tag, type Key, type Payload } from './format.js';
import { Mould } from './mould.js';
import type { Revival } from './revival.js';
import { TapeReader } from './tape.js';

/** In place of a value: an object has been opened, and its values come next. */
const OPENED = Symbol('opened');
const SHORTEST_RUN = 8;

/** An object that is being read. */
class Frame {
  mould!: Mould;
  /** Until an object that is made from its items exists, the list of these. */
  target: object = this;
  number = 0;
  count = 0;
  /** How many of its items and fields have been read. */
  at = 0;
  isPending = false;
  /** How much longer an array is than its items. */
  holes = 0;
  /** A Map's key, until its value has been read. */
  key: unknown;
  /** Where a module kept the object. */
  home: string | undefined;
}

/** Reads one value. It keeps its own stack, so depth is not limited. */
class Reader {
  readonly #tape: TapeReader;
  readonly #objects: unknown[] = [];
  /** The first is the one that was last described in passing. */
  readonly #moulds: (Mould | undefined)[] = [undefined];
  readonly #frames: Frame[] = [];
  #depth = 0;

  constructor(
    private readonly payload: Payload,
    private readonly revival: Revival,
  ) {
    this.#tape = new TapeReader(payload.structure);
  }

  read(): unknown {
    let value = this.#value();
    while (this.#depth > 0) {
      const frame = this.#frames[this.#depth - 1] as Frame;
      if (value !== OPENED) this.#put(frame, value);
      value = this.#advance(frame);
    }
    return value;
  }

  /** Reads an object's values until one of them opens another object. At its end, returns the object. */
  #advance(frame: Frame): unknown {
    const { mould, count } = frame;
    while (frame.at < count) {
      const value = this.#value();
      if (value === OPENED) return OPENED;
      this.#put(frame, value);
    }
    if (frame.isPending) {
      this.#objects[frame.number] = frame.target = mould.from(frame.target as unknown[]);
      frame.isPending = false;
    }

    const { keys, isAssignable } = mould;
    const target = frame.target as Record<Key, unknown>;
    for (let at = frame.at - count; at < keys.length; at++) {
      const value = this.#value();
      if (value === OPENED) return ((frame.at = count + at), OPENED);
      if (isAssignable) target[keys[at] as Key] = value;
      else mould.define(target, at, value);
    }
    if (frame.holes > 0) target.length = count + frame.holes;
    this.#depth--;
    if (mould.isPlain && frame.home === undefined) return target;
    const [made, { home }] = [mould.finish(target), frame];
    frame.home = undefined;
    return (this.#objects[frame.number] =
      (home !== undefined && this.revival.constantLike?.(made, home)) || made);
  }

  #put(frame: Frame, value: unknown): void {
    const { mould, target, count } = frame;
    const at = frame.at++;
    if (at >= count) {
      if (mould.isAssignable) (target as Record<Key, unknown>)[mould.keys[at - count] as Key] = value;
      else mould.define(target, at - count, value);
    } else if (mould.kind === Kind.SET) (target as Set<unknown>).add(value);
    else if (mould.kind !== Kind.MAP) (target as unknown[])[at] = value;
    else if (at % 2 === 0) frame.key = value;
    else (target as Map<unknown, unknown>).set(frame.key, value);
  }

  #value(): unknown {
    const tape = this.#tape;
    const tag = tape.tag();
    if (tag >= Tag.ZERO) return tag - Tag.ZERO;
    if (tag === Tag.STRING) return tape.string();
    if (tag === Tag.DOUBLE) return tape.double();
    if (tag === Tag.INT32) return tape.int32();
    if (tag === Tag.RECENT_STRING) return tape.recentString();
    if (tag === Tag.OBJECT) return this.#open(this.#moulds[tape.count()] as Mould);
    if (tag === Tag.NULL) return null;
    return tag === Tag.TRUE || tag === Tag.FALSE ? tag === Tag.TRUE : this.#rareValue(tag);
  }

  #rareValue(tag: number): unknown {
    const tape = this.#tape;
    switch (tag) {
      case Tag.UNDEFINED:
        return undefined;
      case Tag.SEEN:
        return this.#objects[tape.count()];
      case Tag.LONG_STRING:
        return tape.longString();
      case Tag.BIGINT: {
        const digits = this.#value() as string;
        return digits.startsWith('-') ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
      }
      case Tag.SYMBOL:
        return Symbol.for(this.#value() as string);
      case Tag.REFERENCE:
        return this.revival.things[tape.count()];
      case Tag.BYTES:
        return tape.bytes().buffer;
      case Tag.BLOB:
        return this.payload.blobs[tape.count()]?.buffer;
      case Tag.CONSTANT: {
        const [home, opened] = [this.#value() as string, this.#value()];
        (this.#frames[this.#depth - 1] as Frame).home = home;
        return opened;
      }
      case Tag.NEW_SHAPE:
      case Tag.PASSING_SHAPE:
        this.#moulds[tag === Tag.NEW_SHAPE ? this.#moulds.length : 0] = this.#mould();
        return this.#value();
      default:
        throw new TypeError(`it holds a value of unknown kind ${tag}`);
    }
  }

  #mould(): Mould {
    const tape = this.#tape;
    const [kind, prototype, state, count] = [tape.count(), tape.count() - 2, tape.count(), tape.count()];
    const label = this.#value() as string;
    const [keys, attributes]: [Key[], number[]] = [[], []];
    while (keys.length < count) {
      attributes.push(tape.tag());
      keys.push(this.#value() as Key);
    }
    return new Mould({ kind, prototype, state, label, keys, attributes }, this.revival);
  }

  #open(mould: Mould): typeof OPENED {
    const { kind } = mould;
    const frame = (this.#frames[this.#depth++] ??= new Frame());
    const count = (frame.count = kind === Kind.OBJECT ? 0 : this.#tape.count());
    frame.holes = kind === Kind.ARRAY ? this.#tape.count() : 0;
    frame.mould = mould;
    frame.at = 0;
    frame.isPending = isMadeFromItems(kind);
    if (kind === Kind.ARRAY && count >= SHORTEST_RUN) frame.target = this.#numbers(frame);
    else frame.target = frame.isPending ? [] : mould.empty(count);
    frame.number = this.#objects.push(frame.target) - 1;
    return OPENED;
  }

  /** Code that has only ever stored numbers keeps an array of them unboxed, at a third of the size. */
  #numbers(frame: Frame): unknown[] {
    const tape = this.#tape;
    const array = frame.mould.empty(frame.count, true) as unknown[];
    for (; frame.at < frame.count; frame.at++) {
      const tag = tape.tag();
      if (tag === Tag.DOUBLE) array[frame.at] = tape.double();
      else if (tag === Tag.INT32) array[frame.at] = tape.int32();
      else if (tag >= Tag.ZERO) array[frame.at] = tag - Tag.ZERO;
      else return (tape.putBack(), array);
    }
    return array;
  }
}

/** Each blob must fill its own ArrayBuffer, which becomes part of the value. */
export function decode(payload: Payload, format: number | undefined, revival: Revival): unknown {
  return format === 1 ? decodeFormat1(payload, revival) : new Reader(payload, revival).read();
}
