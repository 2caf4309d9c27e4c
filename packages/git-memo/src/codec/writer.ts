import { types } from 'node:util';
import { Binary, type Dissector } from './dissector.js';
import { isMadeFromItems, Kind, Tag } from './format.js';
import { Frame } from './frame.js';
import { entryIn } from './hidden-state.js';
import { Identities } from './identities.js';
import type { Constants } from './insight.js';
import { adviceWithin, pathThrough } from './places.js';
import { Refusal } from './plans.js';
import type { KnownShape } from './shapes.js';
import { LARGEST_INLINE_BYTES, TapeWriter, type Sink } from './tape.js';

const MAX_CODEC_DEPTH = 100;
const MAX_BUILT_IN_CODEC_DEPTH = 10_000;
const CYCLE = "leads back to itself through a codec's data";

/** A value that would not load back as it is. The message names the place and the cause. */
export class UnstorableError extends Error {
  constructor(
    message: string,
    /** What to do, such as a codec to try. */
    readonly advice?: string,
  ) {
    super(message);
  }
}

function includes(sorted: readonly number[], wanted: number): boolean {
  for (let [from, to] = [0, sorted.length]; from < to;) {
    const middle = (from + to) >>> 1;
    if (sorted[middle] === wanted) return true;
    if ((sorted[middle] as number) < wanted) from = middle + 1;
    else to = middle;
  }
  return false;
}

/** Writes one value, depth first. It keeps its own stack, so depth is not limited. */
export class Writer {
  readonly blobs: Uint8Array[] = [];
  readonly #tape: TapeWriter;
  readonly #frames: Frame[] = [];
  #depth = 0;
  #identities = new Identities();
  #objects = 0;
  #shapes = 0;
  /** The numbers of the objects that a reader could not use yet: the open ones, and those that lead to one. */
  readonly #unfinished: number[] = [];
  /** The open objects that a reader makes from their items, which must be finished by then. */
  readonly #pending: Frame[] = [];
  #usersCodecs = 0;
  #current: unknown;

  constructor(
    private readonly dissector: Dissector,
    sink: Sink,
    private readonly constants?: Constants,
  ) {
    this.#tape = new TapeWriter(sink);
  }

  /** `placeOf` turns a path from the root into words. @throws UnstorableError, TooLargeError */
  write(root: unknown, placeOf: (path: string) => string): void {
    try {
      this.#value(root);
      while (this.#depth > 0) this.#advance(this.#frames[this.#depth - 1] as Frame);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const open = this.#frames.slice(0, this.#depth);
      const refused =
        typeof this.#current === 'object' && types.isProxy(this.#current) ? undefined : this.#current;
      throw new UnstorableError(
        `${pathThrough(open, error.key, placeOf)} ${error.message}`,
        error.remedy ?? adviceWithin(open, refused, this.dissector.types.insight),
      );
    }
    this.#tape.end();
  }

  /** Writes an object's values until one of them opens another object, or to its end. */
  #advance(frame: Frame): void {
    const { items, count, fields, shape } = frame;
    while (frame.at < count) if (this.#value(items[frame.at++])) return;
    if (frame.at === count && this.#pending.at(-1) === frame) this.#made(frame);
    const end = count + shape.keys.length;
    while (frame.at < end) if (this.#value(fields[frame.at++ - count])) return;

    const parent = --this.#depth > 0 ? this.#frames[this.#depth - 1] : undefined;
    if (frame.low === frame.number) while (this.#unfinished.pop() !== frame.number);
    else if (parent && frame.low < parent.low) parent.low = frame.low;
  }

  /** Returns whether it has opened an object. */
  #value(value: unknown): boolean {
    const tape = this.#tape;
    if (typeof value === 'number') tape.number(value);
    else if (typeof value === 'string') tape.string(value);
    else if (value === null) tape.tag(Tag.NULL);
    else if (typeof value === 'object') return this.#object(value);
    else if (typeof value === 'boolean') tape.tag(value ? Tag.TRUE : Tag.FALSE);
    else if (value === undefined) tape.tag(Tag.UNDEFINED);
    else if (typeof value === 'bigint') {
      tape.tag(Tag.BIGINT);
      tape.string(value.toString(16));
    } else this.#named(value as object | symbol);
    return false;
  }

  #named(value: object | symbol, asKey = false): void {
    const registered = typeof value === 'symbol' ? Symbol.keyFor(value) : undefined;
    if (registered !== undefined) {
      this.#tape.tag(Tag.SYMBOL);
      return this.#tape.string(registered);
    }
    const { plans } = this.dissector;
    if (typeof value === 'function') this.#assertUnnumbered(value);
    const index = plans.valueIndex(value);
    if (index === undefined && asKey)
      throw new Refusal(`has a symbol for its key, a ${plans.whyNoIndex(value)}`, value as symbol);
    if (index === undefined) {
      this.#current = undefined;
      throw new Refusal(`is a ${plans.whyNoIndex(value)}`);
    }
    this.#tape.tag(Tag.REFERENCE);
    this.#tape.count(index);
  }

  #object(object: object): boolean {
    this.#current = object;
    if (this.#pending.length > 0 && !types.isProxy(object) && object instanceof Binary)
      return this.#bytes(object.bytes);
    if (this.dissector.plans.foreignTables.length > 0) this.#assertUnnumbered(object);
    const known = this.#identities.get(object);
    if (known !== undefined) return this.#seen(known);

    const home = this.constants?.get(object);
    if (home && this.#usersCodecs === 0) {
      this.#tape.tag(Tag.CONSTANT);
      this.#tape.string(JSON.stringify([home.file, ...home.path]));
    }
    const frame = (this.#frames[this.#depth] ??= new Frame());
    this.dissector.dissect(object, frame);
    const { shape } = frame;
    frame.object = object;
    frame.at = 0;
    frame.low = frame.number = this.#objects++;
    this.#identities.set(object, frame.number);
    this.#unfinished.push(frame.number);

    if (shape.number < 0) this.#describe(shape);
    this.#tape.tag(Tag.OBJECT);
    this.#tape.count(shape.isKept ? shape.number + 1 : 0);
    if (shape.kind !== Kind.OBJECT) this.#tape.count(frame.count);
    if (shape.kind === Kind.ARRAY) this.#tape.count(frame.length - frame.count);
    if (isMadeFromItems(shape.kind)) this.#toBeMade(frame);
    this.#depth++;
    return true;
  }

  #describe(shape: KnownShape): void {
    const tape = this.#tape;
    tape.tag(shape.isKept ? Tag.NEW_SHAPE : Tag.PASSING_SHAPE);
    for (const count of [shape.kind, shape.prototype + 2, shape.state, shape.keys.length]) tape.count(count);
    tape.string(shape.label);
    for (const [at, key] of shape.keys.entries()) {
      tape.tag(shape.attributes[at] as number);
      if (typeof key === 'string') tape.string(key);
      else this.#named(key, true);
    }
    if (shape.isKept) shape.number = this.#shapes++;
  }

  #bytes(bytes: Uint8Array): false {
    if (bytes.length <= LARGEST_INLINE_BYTES) this.#tape.bytes(bytes);
    else {
      this.#tape.tag(Tag.BLOB);
      this.#tape.count(this.blobs.push(bytes) - 1);
    }
    return false;
  }

  #seen(number: number): false {
    if (includes(this.#unfinished, number)) {
      if (number <= (this.#pending.at(-1)?.number ?? -1)) throw new Refusal(CYCLE);
      const frame = this.#frames[this.#depth - 1] as Frame;
      frame.low = Math.min(frame.low, number);
    }
    this.#tape.tag(Tag.SEEN);
    this.#tape.count(number);
    return false;
  }

  #toBeMade(frame: Frame): void {
    if (this.#pending.length === MAX_BUILT_IN_CODEC_DEPTH)
      throw new Refusal(`is inside more than ${MAX_BUILT_IN_CODEC_DEPTH} codecs`);
    if (frame.shape.kind === Kind.CODEC && frame.shape.label === '') {
      if (this.#pending.some(({ object }) => object === frame.object)) throw new Refusal(CYCLE);
      if (++this.#usersCodecs > MAX_CODEC_DEPTH)
        throw new Refusal(`is inside more than ${MAX_CODEC_DEPTH} codecs`);
      // A codec may reuse the object that it returns, or change the one that it is given, so its data shares nothing.
      frame.outside = this.#identities;
      this.#identities = new Identities();
    }
    this.#pending.push(frame);
  }

  #made(frame: Frame): void {
    this.#pending.pop();
    if (!frame.outside) return;
    this.#identities = frame.outside;
    frame.outside = undefined;
    this.#usersCodecs--;
  }

  /** A collection that files objects under numbers from a counter would not find them in another process. */
  #assertUnnumbered(object: object): void {
    for (const side of this.dissector.plans.foreignTables) {
      if (typeof entryIn(side, object) === 'number' && this.#depth > 0)
        throw new Refusal(
          `is known to a package by a number in its WeakMap ${side.name}, which another process would not have`,
          undefined,
          'Use strings or numbers as the keys of that collection.',
        );
    }
  }
}
