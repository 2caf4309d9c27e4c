/** Stands for a primitive, which cannot be held weakly. Equal ones have the same box for as long as anything holds it. */
export class Box {}

const boxes = new Map<unknown, WeakRef<Box>>();
const collected = new FinalizationRegistry<unknown>((key) => boxes.get(key)?.deref() ?? boxes.delete(key));
/** A `Map` would take it for 0. */
const NEGATIVE_ZERO = new Box();
const FOR_GOOD = new Map<unknown, Box>([undefined, null, true, false].map((value) => [value, new Box()]));

/** An object as it is, and a primitive's box. */
export function boxed(value: unknown): object {
  if (Object(value) === value) return value as object;
  let box = Object.is(value, -0) ? NEGATIVE_ZERO : (boxes.get(value)?.deref() ?? FOR_GOOD.get(value));
  if (!box) {
    boxes.set(value, new WeakRef((box = new Box())));
    collected.register(box, value);
  }
  return box;
}

/**
 * A list of the things that an object was built from. Equal lists that start from one root are the same object, which
 * lives for as long as all the things in it do.
 */
export class Provenance {
  #longer: WeakMap<object, Provenance> | undefined;

  constructor(
    readonly shorter?: Provenance,
    readonly box?: Box,
  ) {}

  startsWith(start: Provenance): boolean {
    return this === start || !!this.shorter?.startsWith(start);
  }

  and(thing: object): Provenance {
    const known = (this.#longer ??= new WeakMap()).get(thing);
    if (known) return known;
    const longer = new Provenance(this, thing instanceof Box ? thing : undefined);
    this.#longer.set(thing, longer);
    return longer;
  }
}
