import type { Key, Shape } from './format.js';

/** Past this many, the keys are data, as those of a dictionary are, and their shapes are not remembered. */
const MOST_KEYS = 2000;
const MOST_NODES = 200_000;

/** A shape as one walk knows it. */
export interface KnownShape extends Shape {
  /** False if it is made anew for each object. */
  readonly isKept: boolean;
  /** Its number in what is being written, or -1 until it has been. */
  number: number;
}

type Head = Omit<Shape, 'keys' | 'attributes'>;

/** The shapes that start with the same keys. */
export class ShapeNode {
  shape: KnownShape | undefined;
  /** Where keys are sorted, stands for the order that these had. */
  order = 0;
  /** Most objects go the way that the last one did. */
  last: ShapeNode | undefined;
  others: Map<Key, ShapeNode[]> | undefined;

  constructor(
    readonly key: Key = '',
    readonly attributes = 0,
  ) {}
}

function textOfKey(key: Key): string {
  return typeof key === 'string' ? `"${key}` : `(${key.description}`;
}

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15) || 1;
}

function orderOf(keys: readonly Key[]): number {
  let hash = 0;
  for (const key of keys) {
    const text = textOfKey(key);
    for (let at = 0; at < text.length; at++) hash = mixed(hash, text.charCodeAt(at));
  }
  return hash;
}

/** Gives objects of one shape the same {@link KnownShape}. */
export class Shapes {
  /** Where keys are sorted, stands for the orders that they had in all objects; 0 if none had two keys. */
  order = 0;
  readonly #roots = new Map<string, ShapeNode>();
  #nodes = 0;

  /** With `isSorted`, the order of the keys does not count. */
  constructor(private readonly isSorted: boolean) {}

  rootOf({ kind, prototype, state, label }: Head): ShapeNode {
    const name = `${kind} ${prototype} ${state} ${label}`;
    let root = this.#roots.get(name);
    if (!root) this.#roots.set(name, (root = new ShapeNode()));
    return root;
  }

  /** `attributes` may be longer than `keys`, and is not kept. */
  of(root: ShapeNode, head: Head, keys: readonly Key[], attributes: readonly number[]): KnownShape {
    let node: ShapeNode | undefined = keys.length > MOST_KEYS ? undefined : root;
    for (let at = 0; node && at < keys.length; at++) {
      const last: ShapeNode | undefined = node.last;
      node =
        last !== undefined && last.key === keys[at] && last.attributes === attributes[at]
          ? last
          : this.#next(node, keys[at] as Key, attributes[at] as number);
    }
    if (this.isSorted && keys.length > 1)
      this.order = mixed(this.order, node ? (node.order ||= orderOf(keys)) : orderOf(keys));
    if (node?.shape) return node.shape;
    const shape = this.#make(root, head, keys, attributes.slice(0, keys.length), !!node);
    if (node) node.shape = shape;
    return shape;
  }

  #make(
    root: ShapeNode,
    head: Head,
    keys: readonly Key[],
    attributes: number[],
    isKept: boolean,
  ): KnownShape {
    const texts = this.isSorted ? keys.map(textOfKey) : [];
    if (texts.some((text, at) => text < (texts[at - 1] ?? ''))) {
      const compare = (a: number, b: number): number =>
        Number((texts[a] as string) > (texts[b] as string)) -
        Number((texts[a] as string) < (texts[b] as string));
      const order = texts.map((_, at) => at).sort(compare);
      const sorted = <T>(list: readonly T[]): T[] => order.map((at) => list[at] as T);
      const { order: soFar } = this;
      const shape = this.of(root, head, sorted(keys), sorted(attributes));
      this.order = soFar;
      return shape;
    }
    const { kind, prototype, state, label } = head;
    return { kind, prototype, state, label, keys, attributes, isKept, number: -1 };
  }

  #next(node: ShapeNode, key: Key, attributes: number): ShapeNode | undefined {
    const { last } = node;
    if (last) node.others ??= new Map([[last.key, [last]]]);
    const namesakes = node.others?.get(key);
    let next = namesakes?.find((each) => each.attributes === attributes);
    if (!next) {
      if (++this.#nodes > MOST_NODES) return undefined;
      next = new ShapeNode(key, attributes);
      node.others?.set(key, [...(namesakes ?? []), next]);
    }
    return (node.last = next);
  }
}
