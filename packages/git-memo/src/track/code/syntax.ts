import { parse, type AnyNode, type Identifier, type Options, type Program } from 'acorn';
import { analyze, type Reference, type ScopeManager, type Variable } from 'eslint-scope';

/** A function's text is cut out of its surroundings, so whatever these could have allowed is allowed. */
const LENIENT: Options = {
  ecmaVersion: 'latest',
  ranges: true,
  allowSuperOutsideMethod: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  checkPrivateFields: false,
};

/** How the text of a function or class, of a method, and of a #private method can each stand in a program. */
const SURROUNDINGS = [
  ['(function(){return(', '\n)})'],
  ['(function(){return({', '\n})})'],
  ['(function(){return(class{', '\n})})'],
] as const;

export function isNode(value: unknown): value is AnyNode {
  return typeof (value as AnyNode | null | undefined)?.type === 'string';
}

export function isFunction(node: AnyNode): boolean {
  return node.type.includes('Function');
}

/** A syntax tree, with each node's parent and each name's variable. */
export class Syntax {
  readonly scopes: ScopeManager;
  readonly #parents = new Map<AnyNode, AnyNode>();
  readonly #variables = new Map<AnyNode, Variable>();

  private constructor(readonly program: Program) {
    const { sourceType } = program;
    this.scopes = analyze(program as never, {
      ecmaVersion: 2025,
      sourceType: sourceType === 'module' ? sourceType : 'commonjs',
      optimistic: true,
      fallback: 'iteration',
    });
    for (const variable of this.scopes.scopes.flatMap(({ variables }) => variables)) {
      for (const name of variable.identifiers) this.#variables.set(name as AnyNode, variable);
      for (const reference of variable.references) this.#variables.set(nodeOf(reference), variable);
    }
    for (const node of nodesOf(program)) for (const child of childrenOf(node)) this.#parents.set(child, node);
  }

  /** @throws SyntaxError */
  static ofScript(source: string, isModule: boolean): Syntax {
    return new Syntax(parse(source, { ...LENIENT, sourceType: isModule ? 'module' : 'script' }));
  }

  /** The tree around a function's or class's own text, and its node there. `undefined` if it cannot be parsed. */
  static ofFunction(text: string): { syntax: Syntax; root: AnyNode } | undefined {
    for (const [index, [before, after]] of SURROUNDINGS.entries()) {
      try {
        const syntax = Syntax.ofScript(before + text + after, false);
        for (const node of nodesOf(syntax.program)) {
          if (node.start < before.length) continue;
          if (index === 0) return { syntax, root: node };
          if (node.type === 'Property' || node.type === 'MethodDefinition')
            return { syntax, root: node.value };
        }
      } catch {
        // The next surroundings may fit.
      }
    }
    return undefined;
  }

  parentOf(node: AnyNode): AnyNode {
    return this.#parents.get(node) ?? this.program;
  }

  /** From the parent up to the program. */
  *ancestorsOf(node: AnyNode): Generator<AnyNode> {
    for (let above = this.#parents.get(node); above; above = this.#parents.get(above)) yield above;
  }

  /** `undefined` for a name that is not declared in this tree, and for what is no variable's name. */
  variableOf(node: AnyNode): Variable | undefined {
    return this.#variables.get(node);
  }

  /** The references to names that are declared elsewhere. */
  get freeNames(): Identifier[] {
    return (this.scopes.globalScope?.through ?? []).map(nodeOf);
  }

  /** Whether the value of an expression is thrown away. */
  isDiscarded(node: AnyNode): boolean {
    const parent = this.parentOf(node);
    switch (parent.type) {
      case 'ExpressionStatement':
        return true;
      case 'ForStatement':
        return parent.test !== node;
      case 'UnaryExpression':
        return parent.operator === 'void';
      case 'SequenceExpression':
        return parent.expressions.at(-1) !== node || this.isDiscarded(parent);
      case 'LogicalExpression':
        return parent.right === node && this.isDiscarded(parent);
      case 'ConditionalExpression':
        return parent.test !== node && this.isDiscarded(parent);
      default:
        return parent.type === 'ChainExpression' && this.isDiscarded(parent);
    }
  }
}

export function nodeOf({ identifier }: Reference): Identifier {
  return identifier as Identifier;
}

function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node) as unknown[]) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const item of value) if (isNode(item)) children.push(item);
  }
  return children;
}

/** A node and all below it, parents first, but for the parts that `skips` picks. */
export function* nodesOf(root: AnyNode, skips?: (node: AnyNode) => boolean): Generator<AnyNode> {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (skips?.(node)) continue;
    yield node;
    for (const child of childrenOf(node).reverse()) stack.push(child);
  }
}

/** The name of a member that is written out. A #private one starts with `#`, so a string that does is not taken. */
export function staticKey(key: AnyNode, isComputed: boolean): string | undefined {
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  if (key.type === 'Identifier') return isComputed ? undefined : key.name;
  const isPlain = key.type === 'Literal' && (typeof key.value === 'string' || typeof key.value === 'number');
  return isPlain && !String(key.value).startsWith('#') ? String(key.value) : undefined;
}

/** The last name in `name` or `a.b.name`, also when a compiler has written `(0, a.name)`. */
export function lastName(node: AnyNode): string | undefined {
  if (node.type === 'SequenceExpression') return lastName(node.expressions.at(-1) as AnyNode);
  if (node.type === 'Identifier') return node.name;
  return node.type === 'MemberExpression' ? staticKey(node.property, node.computed) : undefined;
}

/** Such as `__name(fn, 'fn')`, `__export(…)` and `__decorate(…)`, which run nothing of the program's. */
export function isOfCompiler(node: AnyNode): boolean {
  return (
    node.type === 'CallExpression' &&
    /^__(name|export|decorate\w*|runInitializers)$/.test(lastName(node.callee) ?? '')
  );
}

/** What a function stands in, as it was written. tsx wraps it in a call that gives it its name. */
export function holderOf(syntax: Syntax, fn: AnyNode): AnyNode {
  const parent = syntax.parentOf(fn);
  return isOfCompiler(parent) ? syntax.parentOf(parent) : parent;
}
