// Which file a read that has already happened was of, as far as the project's texts show.
import { dirname, join, resolve, sep } from 'node:path';
import type { AnyNode, CallExpression, MemberExpression, NewExpression } from 'acorn';
import { exportedValuesOf } from '../code/exports.js';
import { assignmentsTo, neededOf } from '../code/grounds.js';
import { importBehind, importOf, startOf } from '../code/imports.js';
import { lastName } from '../code/syntax.js';
import { unwatched } from '../watch/context.js';
import type { Source } from './sources.js';

/** A node of one of the project's scripts. */
export type Site<T extends AnyNode = AnyNode> = readonly [source: Source, node: T];

/** The calls of a function that are known. */
export type CallsOf = (fn: AnyNode) => readonly Site<CallExpression | NewExpression>[];

/** Stands for text that cannot be told. No path holds it. */
const UNKNOWN = '\0';
const MOST_STEPS = 500;
const MOST_TEXTS = 50;

const PATH_FUNCTIONS = new Map<string | undefined, (...parts: string[]) => string>([
  ['join', join],
  ['resolve', resolve],
  ['dirname', (path = UNKNOWN) => (path.endsWith(UNKNOWN) ? UNKNOWN : dirname(path))],
  ['fileURLToPath', (path = UNKNOWN) => path],
]);

/** Every way to take one text from each list. */
function combine(lists: readonly string[][], make: (...parts: string[]) => string): string[] {
  if (lists.reduce((count, { length }) => count * length, 1) > MOST_TEXTS) return [UNKNOWN];
  let ways: string[][] = [[]];
  for (const list of lists) ways = ways.flatMap((way) => list.map((text) => [...way, text]));
  return ways.map((way) => make(...way));
}

const concatenate = (...parts: string[]): string => parts.join('');

/** Works out the texts that an expression may have given. A file's URL is taken as its path. */
class Texts {
  #steps = 0;

  constructor(private readonly callsOf: CallsOf) {}

  of(source: Source, node: AnyNode | undefined): string[] {
    if (!node || ++this.#steps > MOST_STEPS) return [UNKNOWN];
    const of = (part: AnyNode): string[] => this.of(source, part);
    switch (node.type) {
      case 'Literal':
        return [String(node.value)];
      case 'TemplateLiteral':
        return combine(
          node.quasis.flatMap(({ value }, at) => [
            [value.cooked ?? ''],
            ...node.expressions.slice(at, at + 1).map(of),
          ]),
          concatenate,
        );
      case 'BinaryExpression':
        return node.operator === '+' ? combine([of(node.left), of(node.right)], concatenate) : [UNKNOWN];
      case 'LogicalExpression':
        return [...of(node.left), ...of(node.right)];
      case 'ConditionalExpression':
        return [...of(node.consequent), ...of(node.alternate)];
      case 'CallExpression':
      case 'NewExpression':
        return this.#ofCall(source, node);
      case 'MemberExpression':
        return this.#ofMember(source, node);
      default:
        return node.type === 'Identifier' ? this.#ofName(source, node) : [UNKNOWN];
    }
  }

  #ofCall(source: Source, { callee, arguments: given }: CallExpression | NewExpression): string[] {
    const [name, parts] = [lastName(callee), given.map((each) => this.of(source, each))];
    if (name === 'cwd') return [process.cwd()];
    if (name === 'URL' && parts.length === 2)
      return combine(parts, (path = '', base = '') => join(/[\\/]$/.test(base) ? base : dirname(base), path));
    const specifier = source.syntax && importBehind(source.syntax, callee)?.specifier;
    const make = /^(node:)?(path|url)\b/.test(specifier ?? '') && PATH_FUNCTIONS.get(name);
    return make ? combine(parts, make) : [UNKNOWN];
  }

  #ofMember(source: Source, node: MemberExpression): string[] {
    const [holder, key] = [lastName(node.object), lastName(node) ?? UNKNOWN];
    // tsx keeps `import.meta` in a variable.
    if (node.object.type === 'MetaProperty' || holder?.includes('import_meta'))
      return [key === 'dirname' ? dirname(source.path) : source.path];
    if (lastName(startOf(node)) !== 'process') return this.#ofName(source, startOf(node));
    if (key === UNKNOWN || (holder !== 'env' && holder !== 'argv')) return [UNKNOWN];
    const text = unwatched(() => (holder === 'env' ? process.env[key] : process.argv[Number(key)]));
    return text ? [text] : [];
  }

  #ofName(source: Source, name: AnyNode): string[] {
    const { syntax, path } = source;
    if (!syntax || name.type !== 'Identifier') return [UNKNOWN];
    const imported = importOf(syntax, name);
    const [definition] = syntax.variableOf(name)?.defs ?? [];
    if (definition?.type !== 'Variable' && /^__(dir|file)name$/.test(name.name))
      return [name.name === '__dirname' ? dirname(path) : path];
    let sites: (readonly [Source, AnyNode | undefined])[];
    if (imported) {
      sites = source
        .resolve(imported.specifier)
        .flatMap((to) => exportedValuesOf(to.syntax, imported.name).nodes.map((node) => [to, node] as const));
    } else if (definition?.type === 'Parameter' && 'params' in definition.node) {
      const fn = definition.node as AnyNode & { params: AnyNode[] };
      const at = fn.params.findIndex((each) => each === definition.name);
      sites = this.callsOf(fn).map(([from, call]) => [from, call.arguments[at]]);
    } else sites = [[source, neededOf(syntax, name)]];
    if (sites.length === 0 || (!imported && assignmentsTo(syntax, name).length > 0)) return [UNKNOWN];
    return sites.flatMap(([from, node]) => this.of(from, node));
  }
}

/**
 * The files that an expression may have named. Where only the start of a path is written out, as in
 * `join('partials', name)`, it is that folder. `undefined` if not even a folder can be told.
 */
export function pathsOf([source, node]: Site, callsOf: CallsOf): string[] | undefined {
  const paths: string[] = [];
  for (const text of new Texts(callsOf).of(source, node)) {
    const [known = '', rest] = text.split(UNKNOWN);
    const path = resolve(rest === undefined ? known : known.replace(/[^\\/]*$/, ''));
    const holds = (inner: string): boolean => join(inner, sep).startsWith(join(path, sep));
    if (holds(process.cwd()) || holds(source.path)) return undefined;
    paths.push(path);
  }
  return paths;
}
