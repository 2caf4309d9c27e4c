// Where the project's scripts use a function, a class or a method. Members are matched by their names alone.
import type { AnyNode, MemberExpression } from 'acorn';
import { importBehind, importOf, initialFieldOf, initialValueOf, startOf } from '../code/imports.js';
import { isOfCompiler, lastName, nodeOf, nodesOf, staticKey, type Syntax } from '../code/syntax.js';
import type { Site } from './read-paths.js';
import { SourceAnswers, type Source } from './sources.js';

/** By these a container hands out the project's objects. */
const MAY_GIVE_SERVICE = /^(get|resolve|intercept|bootstrap|create\w*(Injector|Container))/;

const found = new SourceAnswers<readonly Site[]>();

function search(
  key: string,
  mayHold: (source: Source) => boolean,
  accepts: (source: Source, syntax: Syntax, node: AnyNode) => boolean,
): readonly Site[] {
  return found.get(key, (sources) =>
    sources.flatMap((source) => {
      const syntax = mayHold(source) && source.syntax;
      const nodes = syntax
        ? [...nodesOf(syntax.program)].filter((node) => accepts(source, syntax, node))
        : [];
      return nodes.map((node): Site => [source, node]);
    }),
  );
}

function mentions(text: string): (source: Source) => boolean {
  return (source) => source.text.includes(text);
}

function isGlobal(syntax: Syntax, node: AnyNode): boolean {
  return node.type === 'Identifier' && !syntax.variableOf(node)?.defs.length;
}

/** Whether its object is plainly not the project's, as with `JSON.parse`, a Map's `get` and an axios client's. */
function isForeign(source: Source, syntax: Syntax, member: MemberExpression): boolean {
  const { object } = member;
  const value = heldBy(syntax, object);
  if (
    isGlobal(syntax, object) ||
    (value?.type === 'NewExpression' && isGlobal(syntax, value.callee) && lastName(value.callee) !== 'Proxy')
  )
    return true;
  const imported = object.type === 'ThisExpression' ? undefined : importBehind(syntax, object);
  if (!imported || source.resolve(imported.specifier).length > 0) return false;
  return !imported.calls.some((name) => MAY_GIVE_SERVICE.test(name));
}

/** The first value of a variable, or of a field of `this`. */
function heldBy(syntax: Syntax, node: AnyNode): AnyNode | undefined {
  const isField = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isField ? initialFieldOf(syntax, node.object) : initialValueOf(syntax, node);
}

function isCalled(syntax: Syntax, node: AnyNode): boolean {
  const parent = syntax.parentOf(node);
  if (parent.type === 'SequenceExpression') return isCalled(syntax, parent);
  if (parent.type === 'MemberExpression') return /^(bind|call|apply)$/.test(lastName(parent) ?? '');
  return parent.type === 'CallExpression' && parent.callee === node;
}

/** Where a member of that name is called or bound. */
export function usesOfMember(name: string): readonly Site[] {
  return search(`member ${name}`, mentions(`.${name}`), (source, syntax, node) => {
    if (node.type !== 'MemberExpression' || lastName(node) !== name) return false;
    return isCalled(syntax, node) && !isForeign(source, syntax, node);
  });
}

/** The calls of `wrap` that may have made the memoized function of that name. */
export function wrapsOf(name: string): readonly Site[] {
  return search(`wrap ${name}`, mentions('.wrap('), (_source, _syntax, node) => {
    if (node.type !== 'CallExpression' || lastName(node.callee) !== 'wrap') return false;
    const [first, second] = node.arguments;
    return !!first && !!second && (first.type !== 'Literal' || first.value === name);
  });
}

function isExporting(node: AnyNode): boolean {
  return (
    node.type === 'AssignmentExpression' && /^(exports|module)$/.test(lastName(startOf(node.left)) ?? '')
  );
}

/** Declaring, importing or exporting a name runs nothing. */
function isUse(syntax: Syntax, name: AnyNode): boolean {
  if (syntax.variableOf(name)?.identifiers.includes(name as never)) return false;
  for (const above of syntax.ancestorsOf(name)) {
    if (/^(Import|Export)/.test(above.type) || isOfCompiler(above) || isExporting(above)) return false;
    if (!/^(Property|(Object|ArrowFunction)Expression)$/.test(above.type)) break;
  }
  return true;
}

/** The name under which this mention exports a variable, in a module or as compilers write that for CommonJS. */
function aliasAt(syntax: Syntax, name: AnyNode): string | undefined {
  const parent = syntax.parentOf(name);
  const above = syntax.parentOf(parent);
  if (isUse(syntax, name)) return undefined;
  if (parent.type === 'ExportSpecifier') return staticKey(parent.exported, false);
  if (parent.type === 'AssignmentExpression') return lastName(parent.left)?.replace(/^exports$/, 'default');
  if (above.type === 'Property') return staticKey(above.key, above.computed);
  return [parent, above].some(({ type }) => type === 'ExportDefaultDeclaration') ? 'default' : undefined;
}

/** An import may come by way of other scripts, so any of the project's that has the name counts. */
function usesOfExport(home: Source, name: string): readonly Site[] {
  const isDefault = name === 'default';
  const importsHome = (source: Source): boolean =>
    source.imports.some((each) => source.resolve(each).includes(home));
  return search(
    `export ${name} ${isDefault && home.path}`,
    isDefault ? importsHome : mentions(name),
    (source, syntax, node) => {
      const imported = node.type === 'Identifier' ? importOf(syntax, node) : undefined;
      if (!imported || (imported.name ?? 'default') !== name || !isUse(syntax, node)) return false;
      const targets = source.resolve(imported.specifier);
      return isDefault ? targets.includes(home) : targets.length > 0;
    },
  );
}

export function usesOfVariable(source: Source, id: AnyNode): Site[] {
  const syntax = source.syntax as Syntax;
  // A class declares its name twice: for its own body, and for the code around it.
  const variables = syntax.scopes.getDeclaredVariables(syntax.parentOf(id) as never);
  const names = [
    ...new Set([syntax.variableOf(id), ...variables.filter(({ name }) => name === lastName(id))]),
  ]
    .flatMap((variable) => variable?.references ?? [])
    .map(nodeOf);
  const exported = new Set([lastName(id), ...[id, ...names].map((name) => aliasAt(syntax, name))]);
  return [
    ...names.filter((name) => isUse(syntax, name)).map((name): Site => [source, name]),
    ...[...exported].flatMap((name) => (name === undefined ? [] : usesOfExport(source, name))),
  ];
}

/** The expressions that stand for a function, a class or a table of functions. */
export function usesOf([source, value]: Site): readonly Site[] {
  const syntax = source.syntax as Syntax;
  const parent = syntax.parentOf(value);
  if (value.type.endsWith('Declaration') && 'id' in value && value.id)
    return usesOfVariable(source, value.id);
  if (isOfCompiler(parent)) return usesOf([source, parent]);
  switch (parent.type) {
    case 'VariableDeclarator':
      return usesOfVariable(source, parent.id);
    case 'ExportDefaultDeclaration':
      return usesOfExport(source, 'default');
    case 'AssignmentExpression':
      return parent.left.type === 'Identifier'
        ? usesOfVariable(source, parent.left)
        : usesOfMember(lastName(parent.left) ?? '');
    case 'ArrayExpression':
      return usesOf([source, parent]);
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'Property': {
      const [key, holder] = [staticKey(parent.key, parent.computed), syntax.parentOf(parent)];
      if (parent.type === 'MethodDefinition' && parent.kind === 'constructor')
        return usesOf([source, syntax.parentOf(holder)]);
      const anyOf = parent.type === 'Property' ? usesOf([source, holder]).flatMap(usesOfAnyMember) : [];
      return [...(key === undefined ? [] : usesOfMember(key)), ...anyOf];
    }
    default:
      return [[source, value]];
  }
}

/** `table[name]` and `Object.values(table)` may give any member. */
function usesOfAnyMember([source, table]: Site): Site[] {
  const parent = (source.syntax as Syntax).parentOf(table);
  if (parent.type === 'MemberExpression')
    return parent.computed && parent.object === table ? [[source, table]] : [];
  const isListed =
    parent.type === 'CallExpression' && /^(values|entries)$/.test(lastName(parent.callee) ?? '');
  return isListed ? [[source, parent]] : [];
}
