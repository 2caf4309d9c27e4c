import { createHash, type Hash } from 'node:crypto';
import { types as is } from 'node:util';
import { valueKey } from 'chili-di';
import { hashInPieces } from '../../../common/dist/index.js';
import { Dissector } from '../codec/dissector.js';
import { FILE_DIGEST } from '../codec/insight.js';
import { Refusal, type Referent } from '../codec/plans.js';
import type { Types } from '../codec/types.js';
import { Writer } from '../codec/writer.js';
import { bestEffort } from '../fallible.js';
import { NONE } from '../address.js';
import { digest } from '../digest.js';
import type { ArgumentKey } from './format-1-arguments.js';
import { NoTreeError, TreeHasher } from './tree-hasher.js';

/** Arguments with more values than this are large. Keys depend on it. */
const MOST_SMALL = 1000;
const CHARACTERS_PER_VALUE = 1024;
const NOTHING: readonly never[] = [];

export interface ArgumentDigests extends ArgumentKey {
  /** Of the instances among the arguments. */
  readonly prototypes: readonly object[];
  readonly functions: readonly object[];
  /** Whether two of their classes have one name. */
  readonly hasNamesakes: boolean;
  /** Stands for the order of their objects' keys, which is no part of the digests; 0 if there is only one. */
  readonly keyOrder: () => number;
  /** Set if format 1 had another key for them, and one that can be trusted: to whether it is quick to make. */
  readonly format1: 'quick' | 'slow' | undefined;
}

function isSmall(values: readonly unknown[]): boolean {
  const queue = [...values];
  let size = queue.length;
  for (const value of queue) {
    if (typeof value === 'string') size += Math.floor(value.length / CHARACTERS_PER_VALUE);
    else if (ArrayBuffer.isView(value) || is.isAnyArrayBuffer(value))
      size += Math.floor(value.byteLength / CHARACTERS_PER_VALUE);
    else if (typeof value === 'object' && value !== null && !is.isProxy(value)) {
      const isCollection = is.isMap(value) || is.isSet(value);
      if ((isCollection ? value.size : Array.isArray(value) ? value.length : 0) > MOST_SMALL) return false;
      const inner: unknown[] = isCollection ? [...value] : Object.values(value);
      if ((size += inner.length) <= MOST_SMALL) queue.push(...inner);
    }
    if (size > MOST_SMALL) return false;
  }
  return true;
}

class NotPlain extends Error {}
const NOT_PLAIN = new NotPlain();

function plainKeyOf(values: readonly unknown[]): string | undefined {
  try {
    return valueKey(values, {
      label() {
        throw NOT_PLAIN;
      },
    });
  } catch (error) {
    if (error === NOT_PLAIN || error instanceof RangeError) return undefined;
    throw error;
  }
}

function hashOf(
  values: readonly unknown[],
  newDissector: () => Dissector,
  placeOf: (path: string) => string,
): [Hash, Dissector] {
  let [hasher, dissector] = [createHash('sha256').update('tree'), newDissector()];
  try {
    new TreeHasher(dissector).hash(values, hasher);
  } catch (error) {
    if (!(error instanceof NoTreeError || error instanceof Refusal)) throw error;
    // The writer numbers objects and needs no stack. It can also say where a refused one is.
    if (error instanceof Refusal) new Writer(dissector, () => {}).write(values, placeOf);
    [hasher, dissector] = [createHash('sha256').update('graph'), newDissector()];
    const writer = new Writer(dissector, (piece) => hasher.update(piece));
    writer.write(values, placeOf);
    for (const blob of writer.blobs) hashInPieces(hasher.update(`${blob.length} `), blob);
  }
  return [hasher, dissector];
}

/** What counts of a class or function even for a pin, which disregards code. A function's settings are its fields. */
function identityOf({ thing, reference }: Referent, types: Types): unknown[] {
  const { name, role, home, captures } = reference;
  if (!role) return [name];
  const fields = typeof thing === 'function' ? Object.entries(Object.getOwnPropertyDescriptors(thing)) : [];
  const settings = fields
    .filter(([, { enumerable, value }]) => enumerable && Object(value) !== value)
    .map(([key, { value }]) => [key, typeof value, String(value)]);
  const { members } = types.sealed(reference, thing, role === 'prototype', false);
  return [name, home?.file.replace(FILE_DIGEST, ''), home?.path, captures, settings, members];
}

/**
 * The digests of a call's arguments, the same in every process. An instance counts by its class's name and its
 * fields; the classes' source text goes in a digest of its own, which a pin can disregard.
 * @throws UnstorableError that says where the argument with no stable value is.
 */
export function digestArguments(
  values: readonly unknown[],
  types: Types,
  placeOf: (path: string) => string,
  purpose: 'key' | 'core' = 'key',
): ArgumentDigests {
  const small = isSmall(values);
  const plain = small ? plainKeyOf(values) : undefined;
  const walk = (): [Hash, Dissector] => hashOf(values, () => new Dissector(types, purpose), placeOf);
  if (plain !== undefined) {
    let order: number | undefined;
    const hasObjects = values.some((value) => typeof value === 'object');
    return {
      args: digest(plain, 32),
      argumentTypes: NONE,
      prototypes: NOTHING,
      functions: NOTHING,
      hasNamesakes: false,
      keyOrder: () => (order ??= hasObjects ? (bestEffort(() => walk()[1].keyOrder) ?? 0) : 0),
      format1: undefined,
    };
  }

  const [hasher, dissector] = walk();
  const {
    keyOrder,
    plans: { referents },
  } = dissector;
  hasher.update(JSON.stringify(referents.map((referent) => identityOf(referent, types))));
  const written = referents.filter(({ reference }) => reference.source !== '');
  // Classes that one factory made have one name and text, but not one home.
  const sources = written.map(({ reference: { name, source, home } }) =>
    home && home.path.at(-1) !== name ? `${source} ${home.path.join('.')}` : source,
  );
  const thingsOf = (role: string | undefined): unknown[] =>
    written.filter(({ reference }) => reference.role === role).map(({ thing }) => thing);
  const classes = thingsOf(undefined) as { prototype: object }[];
  const functions = thingsOf('value').filter((thing) => typeof thing === 'function');
  const isNew = dissector.hasSeenHiddenState || classes.length < written.length;
  return {
    args: hasher.digest('hex').slice(0, 32),
    argumentTypes: sources.length === 0 ? NONE : digest(sources.join()),
    prototypes: [...classes.map(({ prototype }) => prototype), ...(thingsOf('prototype') as object[])],
    functions,
    hasNamesakes: new Set(written.map(({ reference }) => reference.name)).size < written.length,
    keyOrder: () => keyOrder,
    format1: isNew ? undefined : small ? 'quick' : 'slow',
  };
}
