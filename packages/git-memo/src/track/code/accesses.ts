import type { AnyNode, CallExpression, MemberExpression, Pattern } from 'acorn';
import { lastName, nodeOf, nodesOf, staticKey, type Syntax } from './syntax.js';

/** Starts a step that stands for a #private field which a compiler moved to the WeakMap of this name. */
export const LOWERED = '#:';

/** A name from outside a function, or `this` or `super`, and the members taken from it in turn. */
export interface Path {
  readonly root: string;
  readonly steps: readonly string[];
}

/** One thing that a function does with something from outside it. */
export interface Access extends Path {
  /**
   * - `read`: the value is looked at, or indexed by a key that only the run will tell.
   * - `pass`: it is handed on, so anything may be read from it or done to it.
   * - `call`: it is called, as a method if there are steps.
   * - `lend`: it becomes `this` in the function at `borrower`.
   * - `assign`: its place is written to.
   * - `fill`: a place inside it is written to, by a computed key.
   */
  readonly how: 'read' | 'pass' | 'call' | 'lend' | 'assign' | 'fill';
  readonly borrower?: Path;
  /** The result of the call is thrown away. */
  readonly isDiscarded?: boolean;
  /** The call hands on the means to settle a new promise, as one does that puts a task in a queue. */
  readonly defers?: boolean;
  /** The write adds to what is there, as `++` and `+=` do. */
  readonly adds?: boolean;
  /** Where it takes effect in the function's text. */
  readonly at: number;
}

/** What tsc, esbuild, swc and Babel call to reach a #private member. */
const PRIVATE_HELPER = /^_+(class_?)?private_?(field_?|method_?)?(get|set|update|method|wrapper)\d*$/i;
const LENDERS = new Set(['call', 'apply', 'bind']);

function extend({ root, steps }: Path, step: string): Path {
  return { root, steps: [...steps, step] };
}

/** Follows each use of an outside name up the tree, to find how much of its value the code needs. */
export class AccessFinder {
  readonly accesses: Access[] = [];
  readonly #aliases = new Set<AnyNode>();

  constructor(
    private readonly syntax: Syntax,
    /** The outside name that a node stands for, if it is one. */
    private readonly rootOf: (node: AnyNode) => string | undefined,
  ) {}

  /** `node` is an expression whose value is at `path`. */
  follow(node: AnyNode, path: Path): void {
    const parent = this.syntax.parentOf(node);
    if (this.#noteWrite(node, path, 'assign')) return;
    switch (parent.type) {
      case 'ChainExpression':
        return this.follow(parent, path);
      case 'MemberExpression':
        return parent.object === node ? this.#member(parent, path) : this.#read(node, path);
      case 'CallExpression':
        if (parent.callee !== node) return this.#argument(parent, node, path);
        if (path.steps.at(-1) === 'get' && this.#feedsItself(parent, path.root, path.steps.slice(0, -1)))
          return;
        return this.#add(parent, path, 'call', {
          isDiscarded: this.syntax.isDiscarded(parent),
          defers: path.steps.at(-1) === 'push' && this.#defers(parent),
        });
      case 'TaggedTemplateExpression':
        return this.#add(parent, path, 'call');
      case 'VariableDeclarator':
        return this.#bind(parent.id, path);
      case 'BinaryExpression':
      case 'UnaryExpression':
      case 'TemplateLiteral':
      case 'ForOfStatement':
      case 'ForInStatement':
      case 'SpreadElement':
      case 'IfStatement':
        return this.#read(node, path);
      default:
        if (!this.#feedsItself(node, path.root, path.steps)) this.#add(node, path, 'pass');
    }
  }

  #add({ end }: AnyNode, { root, steps }: Path, how: Access['how'], details?: Partial<Access>): void {
    this.accesses.push({ root, steps, how, at: end, ...details });
  }

  #defers(call: CallExpression): boolean {
    const isResolver = (node: AnyNode): boolean => {
      const [definition] = this.syntax.variableOf(node)?.defs ?? [];
      const above =
        definition?.type === 'Parameter' ? this.syntax.parentOf(definition.node as AnyNode) : undefined;
      return above?.type === 'NewExpression' && lastName(above.callee) === 'Promise';
    };
    return [...nodesOf(call)].some(isResolver);
  }

  #read(node: AnyNode, path: Path): void {
    if (!this.#feedsItself(node, path.root, path.steps)) this.#add(node, path, 'read');
  }

  #member(member: MemberExpression, path: Path): void {
    const key = staticKey(member.property, member.computed);
    if (key !== undefined) this.follow(member, extend(path, key));
    else if (!this.#noteWrite(member, path, 'fill')) this.#read(member, path);
  }

  /** Returns whether `target` is written to. Unless the old value goes anywhere else, that is no read. */
  #noteWrite(target: AnyNode, path: Path, how: 'assign' | 'fill'): boolean {
    const write = this.syntax.parentOf(target);
    const isAssignment = write.type === 'AssignmentExpression' && write.left === target;
    const isDeletion = write.type === 'UnaryExpression' && write.operator === 'delete';
    if (!isAssignment && !isDeletion && write.type !== 'UpdateExpression') return false;
    const operator = isAssignment ? write.operator : isDeletion ? '=' : '+=';
    const isRead = operator !== '=' && !this.syntax.isDiscarded(write);
    if (isRead) this.#add(target, path, 'pass');
    const sum = isAssignment && write.right.type === 'BinaryExpression' ? write.right : undefined;
    const adds =
      /^[+-]=$/.test(operator) ||
      (!!sum && /^[+-]$/.test(sum.operator) && this.#isAt(sum.left, path.root, path.steps));
    this.#add(write, path, how, { adds });
    // `a.b ??= c` looks before it writes, even where nothing takes its value.
    if (!isRead && /^(\?\?|\|\||&&)=$/.test(operator)) this.#add(target, path, 'read');
    return true;
  }

  /** Whether a value only goes back to where it came from, as in `counts[key] = (counts[key] ?? 0) + 1`. */
  #feedsItself(node: AnyNode, root: string, steps: readonly string[]): boolean {
    let isComputedWith = false;
    for (const above of this.syntax.ancestorsOf(node)) {
      const callee =
        above.type === 'CallExpression' && above.callee.type === 'MemberExpression' && above.callee;
      if (above.type === 'BinaryExpression' || (callee && this.rootOf(callee.object) === 'Math')) {
        isComputedWith = true;
      } else if (above.type !== 'LogicalExpression') {
        const isSet = callee && lastName(callee) === 'set';
        const target = isSet ? callee.object : above.type === 'AssignmentExpression' && above.left;
        const holder =
          target && target.type === 'MemberExpression' && target.computed ? target.object : target;
        return (
          isComputedWith && !!holder && this.syntax.isDiscarded(above) && this.#isAt(holder, root, steps)
        );
      }
    }
    return false;
  }

  #isAt(node: AnyNode, root: string, steps: readonly string[]): boolean {
    const path = this.#pathOf(node);
    return (
      path?.root === root &&
      path.steps.length === steps.length &&
      path.steps.every((step, at) => step === steps[at])
    );
  }

  #pathOf(node: AnyNode): Path | undefined {
    if (node.type === 'CallExpression') return this.#loweredMethod(node);
    if (node.type !== 'MemberExpression') {
      const root = this.rootOf(node);
      return root === undefined ? undefined : { root, steps: [] };
    }
    const [holder, key] = [this.#pathOf(node.object), staticKey(node.property, node.computed)];
    return holder && key !== undefined ? extend(holder, key) : undefined;
  }

  #argument(call: CallExpression, node: AnyNode, path: Path): void {
    const { callee } = call;
    const name = call.arguments[0] === node ? (lastName(callee) ?? '') : '';
    const borrower = callee.type === 'MemberExpression' && LENDERS.has(name) && this.#pathOf(callee.object);
    if (borrower) return this.#add(call, path, 'lend', { borrower });
    if (PRIVATE_HELPER.test(name) && this.#lowered(call, name, path)) return;
    if (!this.#feedsItself(node, path.root, path.steps)) this.#add(node, path, 'pass');
  }

  /** The function that stands for a #private method or accessor, in a call of a compiler's helper. */
  #loweredMethod(call: CallExpression): Path | undefined {
    const name = lastName(call.callee) ?? '';
    const last = call.arguments.length > (/set\d*$/i.test(name) ? 3 : 2) && call.arguments.at(-1);
    return last && last.type === 'Identifier' && PRIVATE_HELPER.test(name) ? this.#pathOf(last) : undefined;
  }

  /** Returns whether the helper's call was understood. If not, all of the object counts. */
  #lowered(call: CallExpression, helper: string, path: Path): boolean {
    const borrower = this.#loweredMethod(call);
    const map = call.arguments[1] && this.rootOf(call.arguments[1]);
    if (borrower) this.#add(call, path, 'lend', { borrower });
    if (borrower || map === undefined || map === 'this') return !!borrower;
    const field = extend(path, LOWERED + map);
    // swc keeps a property descriptor in the map.
    const place = helper.includes('_private_') ? extend(field, 'value') : field;
    if (/set\d*$/i.test(helper)) this.#add(call, place, 'assign');
    else this.follow(/(wrapper|update)\d*$/i.test(helper) ? this.syntax.parentOf(call) : call, place);
    return true;
  }

  /** A local variable that takes the value stands for its path. What is assigned to it later is found on its own. */
  #bind(pattern: Pattern, path: Path): void {
    if (pattern.type === 'AssignmentPattern') return this.#bind(pattern.left, path);
    const variable = this.syntax.variableOf(pattern);
    if (
      variable &&
      !this.#aliases.has(pattern) &&
      variable.references.every((each) => each.init || each.isReadOnly())
    ) {
      this.#aliases.add(pattern);
      for (const reference of variable.references)
        if (reference.isRead()) this.follow(nodeOf(reference), path);
      return void this.#aliases.delete(pattern);
    }
    if (pattern.type !== 'ObjectPattern') return this.#add(pattern, path, 'pass');
    for (const property of pattern.properties) {
      const key = property.type === 'Property' ? staticKey(property.key, property.computed) : undefined;
      if (key === undefined || property.type !== 'Property') this.#add(pattern, path, 'read');
      else this.#bind(property.value, extend(path, key));
    }
  }
}
