import type { AnyNode } from 'acorn';
import type { Imported } from './imports.js';
import { lastName, nodesOf, staticKey, type Syntax } from './syntax.js';

/** Where a module gets an export from. */
export interface Exported {
  readonly nodes: readonly AnyNode[];
  readonly forwarded: readonly Imported[];
}

function namesDeclaredBy(declaration: AnyNode | null | undefined): AnyNode[] {
  if (declaration?.type === 'VariableDeclaration')
    return declaration.declarations.flatMap(({ id }) => [...nodesOf(id)]);
  return declaration && 'id' in declaration && declaration.id ? [declaration.id] : [];
}

/** What one statement exports under a name, in a module or as a compiler writes that for CommonJS. */
function nodesFor(name: string, statement: AnyNode): AnyNode[] {
  if (statement.type === 'ExportDefaultDeclaration')
    return name === 'default' ? [statement.declaration as AnyNode] : [];
  if (statement.type === 'ExportNamedDeclaration' && !statement.source) {
    const listed = statement.specifiers.filter(({ exported }) => staticKey(exported, false) === name);
    const declared = namesDeclaredBy(statement.declaration).filter((node) => lastName(node) === name);
    return [...listed.map(({ local }) => local), ...declared];
  }
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return [];
  // tsc first sets every export to `undefined`, in one chain.
  const isExport = lastName(node.left.object) === 'exports' && lastName(node.left) === name;
  return isExport && !/^(Assignment|Unary)Expression$/.test(node.right.type) ? [node.right] : [];
}

function forwardedBy(name: string | undefined, statement: AnyNode): Imported[] {
  if (statement.type === 'ExportAllDeclaration') {
    const [specifier, alias] = [
      String(statement.source.value),
      statement.exported && staticKey(statement.exported, false),
    ];
    if (!alias) return [{ specifier, name }];
    return (name ?? alias) === alias ? [{ specifier, name: undefined }] : [];
  }
  if (statement.type !== 'ExportNamedDeclaration' || !statement.source) return [];
  const specifier = String(statement.source.value);
  return statement.specifiers
    .filter(({ exported }) => name === undefined || staticKey(exported, false) === name)
    .map(({ local }) => ({ specifier, name: staticKey(local, false) }));
}

/** esbuild, and so tsx, lists a CommonJS file's exports in one call: `__export(all, { rate: () => rate })`. */
function listedFor(name: string, program: AnyNode): AnyNode[] {
  for (const node of nodesOf(program)) {
    const list = node.type === 'CallExpression' && lastName(node.callee) === '__export' && node.arguments[1];
    if (list && list.type === 'ObjectExpression')
      return list.properties.filter(
        (each) => each.type === 'Property' && staticKey(each.key, false) === name,
      );
  }
  return [];
}

/** tsx starts a CommonJS file with its path, which differs between clones. */
function namesItsFile(statement: AnyNode): boolean {
  const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  return node?.type === 'AssignmentExpression' && lastName(node.left) === '__filename';
}

/** With no name, or one that a CommonJS file does not plainly export, it is all of the script. */
export function exportOf({ program }: Syntax, name: string | undefined): Exported {
  const isModule = program.sourceType === 'module';
  const nodes =
    name === undefined
      ? []
      : [
          ...program.body.flatMap((statement) => nodesFor(name, statement)),
          ...(isModule ? [] : listedFor(name, program)),
        ];
  if (nodes.length > 0) return { nodes, forwarded: [] };
  return {
    nodes: name === undefined || !isModule ? program.body.filter((each) => !namesItsFile(each)) : [],
    forwarded: program.body.flatMap((statement) => forwardedBy(name, statement)),
  };
}

/** As {@link exportOf}, with each of esbuild's getters replaced by what it gives. */
export function exportedValuesOf(syntax: Syntax | undefined, name: string | undefined): Exported {
  const { nodes = [], forwarded = [] } = syntax ? exportOf(syntax, name) : {};
  const valueOf = (node: AnyNode): AnyNode =>
    node.type === 'Property' && node.value.type === 'ArrowFunctionExpression' ? node.value.body : node;
  return { nodes: nodes.map(valueOf), forwarded };
}
