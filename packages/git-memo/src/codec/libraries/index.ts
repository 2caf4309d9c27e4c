// Classes that no general means can store safely, or whose caches would change an argument's key.
import { bestEffort } from '../../fallible.js';
import type { BuiltInCodec } from '../codec.js';
import { CONVENTIONS } from '../conventions.js';
import { ARQUERO } from './arquero.js';
import { ARROW } from './arrow.js';
import { LUXON, MOMENT } from './dates.js';
import { GRAPHOLOGY } from './graphology.js';
import { IMMUTABLE } from './immutable.js';
import type { Fields, KnownClass } from './library.js';

const KNOWN: readonly KnownClass[] = [...ARQUERO, ...ARROW, ...GRAPHOLOGY, ...IMMUTABLE, ...LUXON, ...MOMENT];

const CODECS = new Map(
  [...CONVENTIONS, ...KNOWN.flatMap(({ codec }) => codec ?? [])].map((codec) => [codec.name, codec]),
);

const byPrototype = new WeakMap<object, KnownClass | undefined>();

export function knownClassOf(sample: object, prototype: object): KnownClass | undefined {
  if (!byPrototype.has(prototype)) {
    const fits = (known: KnownClass): unknown =>
      bestEffort(() => known.fits(sample as Fields, prototype as Fields));
    byPrototype.set(prototype, KNOWN.find(fits));
  }
  return byPrototype.get(prototype);
}

export function builtInCodec(name: string): BuiltInCodec | undefined {
  return CODECS.get(name);
}
