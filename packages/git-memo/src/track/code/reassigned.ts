import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { nodeOf, nodesOf, staticKey, type Syntax } from './syntax.js';

/** Which of a script's names can get another value once they have one. Namesakes are not told apart. */
export interface Reassignments {
  /** Captured variables, and #private fields with their `#`. */
  readonly names: ReadonlySet<string>;
  /** The local names of imports, which change if the export does. */
  readonly imports: ReadonlySet<string>;
  /** The local names of exports. */
  readonly exports: ReadonlySet<string>;
  /** Each name that an import or export is passed on under, after the name that it had. */
  readonly renames: readonly (readonly [from: string, to: string])[];
}

function isReassigned(syntax: Syntax, variable: Variable): boolean {
  const writes = variable.references.filter((reference) => reference.isWrite());
  const initial = variable.defs.filter(({ type }) => type !== 'Variable').length;
  const [write] = writes;
  // A default value is one more way to get the first value.
  if (
    !write ||
    (writes.every(({ init }) => init) &&
      variable.defs.length === 1 &&
      variable.defs[0]?.parent?.type !== 'VariableDeclaration')
  )
    return false;
  if (
    initial + new Set(writes.map(nodeOf)).size > 1 ||
    write.from.variableScope !== variable.scope.variableScope
  )
    return true;
  for (const above of syntax.ancestorsOf(nodeOf(write))) {
    if (above === (variable.scope.block as unknown)) return false;
    if (/^(For|While|DoWhile)/.test(above.type)) return true;
  }
  return false;
}

/** How often a node may give a #private field a value: never, once for each object, or at any time. */
function privateWrites(syntax: Syntax, node: AnyNode): number {
  const use = syntax.parentOf(node);
  if (use.type === 'PropertyDefinition') return use.value ? 1 : 0;
  const parent = syntax.parentOf(use);
  const isAssigned = 'left' in parent && parent.left === use && !/Binary|Logical/.test(parent.type);
  const isInPattern = parent.type === 'Property' && syntax.parentOf(parent).type === 'ObjectPattern';
  if (!isAssigned && !isInPattern && !/Update|ArrayPattern|Rest/.test(parent.type)) return 0;
  const [, , statement, , , method] = syntax.ancestorsOf(node);
  const isInConstructor = method?.type === 'MethodDefinition' && method.kind === 'constructor';
  const isOwn = use.type === 'MemberExpression' && use.object.type === 'ThisExpression';
  return isInConstructor && isOwn && statement?.type === 'ExpressionStatement' ? 1 : Infinity;
}

export function reassignmentsIn(syntax: Syntax): Reassignments {
  const [names, imports, exports] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const renames: [string, string][] = [];
  for (const variable of syntax.scopes.scopes.flatMap(({ variables }) => variables)) {
    const isCaptured = variable.references.some(
      ({ from }) => from.variableScope !== variable.scope.variableScope,
    );
    if ((isCaptured || variable.scope.type === 'module') && isReassigned(syntax, variable))
      names.add(variable.name);
  }

  const nameOf = (node: AnyNode): string => staticKey(node, false) ?? '';
  const writes = new Map<string, number>();
  for (const node of nodesOf(syntax.program)) {
    if (node.type === 'PrivateIdentifier') {
      writes.set(node.name, (writes.get(node.name) ?? 0) + privateWrites(syntax, node));
    } else if (node.type === 'ImportSpecifier' || node.type === 'ImportDefaultSpecifier') {
      imports.add(node.local.name);
      renames.push(['imported' in node ? nameOf(node.imported) : 'default', node.local.name]);
    } else if (node.type === 'ExportSpecifier') {
      exports.add(nameOf(node.local));
      renames.push([nameOf(node.local), nameOf(node.exported)]);
    } else if ('declaration' in node && node.declaration) {
      for (const { name } of syntax.scopes.getDeclaredVariables(node.declaration as never)) {
        exports.add(name);
        if (node.type === 'ExportDefaultDeclaration') renames.push([name, 'default']);
      }
    }
  }
  for (const [name, count] of writes) if (count > 1) names.add(`#${name}`);
  return { names, imports, exports, renames };
}
