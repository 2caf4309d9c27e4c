import { types } from 'node:util';
import { argumentsKey } from './value-key.js';

/** Starts every encoded key, and no string that is its own key. */
const ENCODED = '\0';

/** Whether a lone argument can be its own key. A `Map` would take -0 for 0. */
export function isOwnKey(value: unknown): boolean {
  if (typeof value === 'number') return !Object.is(value, -0);
  return typeof value === 'string' && value.charCodeAt(0) !== 0;
}

/** The key of an argument list, as {@link Keys} gives it. */
export function keyOf(values: readonly unknown[]): unknown {
  return values.length === 1 && isOwnKey(values[0]) ? values[0] : ENCODED + argumentsKey(values);
}

const MAX_ARGUMENTS = 8;
const MAX_FIELDS = 16;
const MAX_STRING = 256;
const SPARE_PATHS = 16;

/** Stands before and after the fields of an object. */
const BRACE = Symbol('brace');

export function isSmallPrimitive(value: unknown): boolean {
  if (typeof value === 'string') return value.length <= MAX_STRING;
  if (typeof value === 'number') return !Object.is(value, -0);
  return typeof value === 'boolean' || value === undefined || value === null;
}

/** The names of a small plain object that hides nothing from `Object.keys`. */
function fieldsOf(value: unknown): string[] | undefined {
  if (typeof value !== 'object' || types.isProxy(value)) return undefined;
  if (Reflect.getPrototypeOf(value as object) !== Object.prototype) return undefined;
  const names = Object.keys(value as object);
  // These two together take half the time of Reflect.ownKeys.
  const count = Object.getOwnPropertyNames(value).length + Object.getOwnPropertySymbols(value).length;
  return count === names.length && count <= MAX_FIELDS ? names : undefined;
}

/** A place in the trie. Most have one child, which needs no `Map`. */
class Node {
  key: string | undefined;
  token: unknown;
  child: Node | undefined;
  others: Map<unknown, Node> | undefined;

  after(token: unknown): Node | undefined {
    if (this.others) return this.others.get(token);
    return this.token === token ? this.child : undefined;
  }
}

/**
 * Gives the key of an argument list. Encoding costs many times what a lookup does, so the keys of short lists of
 * primitives and flat objects are remembered, in a trie. That holds no results, and can be dropped at any time.
 */
export class Keys {
  #root = new Node();
  #paths = 0;
  #maxPaths = SPARE_PATHS;
  #hasGrown = false;

  /** The trie is kept in proportion to the number of results. */
  constructor(private readonly countResults: () => number) {}

  of(values: readonly unknown[]): unknown {
    if (values.length === 0) return ENCODED;
    if (values.length === 1 && isOwnKey(values[0])) return values[0];
    const leaf = this.#follow(values);
    return leaf?.key ?? this.#encode(values, leaf !== undefined);
  }

  clear(): void {
    [this.#root, this.#paths, this.#maxPaths] = [new Node(), 0, SPARE_PATHS];
  }

  #encode(values: readonly unknown[], isShort: boolean): string {
    if (this.#hasGrown && ++this.#paths > this.#maxPaths) this.#prune();
    // A getter may answer differently each time, so the key and the path to it both come from one copy.
    const settled = isShort
      ? values.map((value) => (isSmallPrimitive(value) ? value : { ...(value as object) }))
      : values;
    const key = ENCODED + argumentsKey(settled);
    const leaf = isShort && this.#follow(settled);
    if (leaf) leaf.key = key;
    this.#hasGrown = false;
    return key;
  }

  #prune(): void {
    const wanted = 2 * this.countResults() + SPARE_PATHS;
    if (this.#paths > wanted) this.clear();
    this.#maxPaths = this.#paths + wanted;
  }

  /** The end of the list's path, which is made if need be; `undefined` for a list that the trie does not take. */
  #follow(values: readonly unknown[]): Node | undefined {
    let node = values.length <= MAX_ARGUMENTS ? this.#root : undefined;
    for (let at = 0; node && at < values.length; at++) {
      const value = values[at];
      node = isSmallPrimitive(value) ? this.#step(node, value) : this.#followObject(node, value);
    }
    return node;
  }

  #followObject(start: Node, object: unknown): Node | undefined {
    const names = fieldsOf(object);
    if (!names) return undefined;
    let node = this.#step(start, BRACE);
    for (const name of names) {
      const value = (object as Record<string, unknown>)[name];
      if (!isSmallPrimitive(value) || name.length > MAX_STRING) return undefined;
      node = this.#step(this.#step(node, name), value);
    }
    return this.#step(node, BRACE);
  }

  #step(node: Node, token: unknown): Node {
    return node.after(token) ?? this.#grow(node, token);
  }

  #grow(node: Node, token: unknown): Node {
    const child = new Node();
    this.#hasGrown = true;
    if (node.child) (node.others ??= new Map([[node.token, node.child]])).set(token, child);
    else [node.token, node.child] = [token, child];
    return child;
  }
}
