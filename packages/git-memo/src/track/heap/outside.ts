// What a statement that has already run took from outside the project's code. Its values are gone, so its text is read.
import { isBuiltin } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import { exportedValuesOf } from '../code/exports.js';
import { assignmentsTo, neededOf } from '../code/grounds.js';
import { importOf, startOf, type Imported } from '../code/imports.js';
import {
  holderOf,
  isFunction,
  isOfCompiler,
  lastName,
  nodeOf,
  nodesOf,
  type Syntax,
} from '../code/syntax.js';
import { statsOf } from '../watch/disk.js';
import { VARIABLE } from '../watch/environment.js';
import { eachLead, type Lead } from './across.js';
import { declaredOptions, parsesCommandLine } from './command-line.js';
import { findPackage, importedPackage, packageAt } from './packages.js';
import { pathsOf, type Site } from './read-paths.js';
import { knownScripts } from './scripts.js';
import type { Source } from './sources.js';

const READS = /^(read(File|Json|JSON|dir)(Sync)?|existsSync|createReadStream)$/;
const SEARCHES = /^(glob(by)?(Sync)?|require)$/;
/** These packages find settings by themselves, in files and variables that the program does not name. */
const FINDS_SETTINGS =
  /^(config|@nestjs\/config|convict|nconf|rc|conf|cosmiconfig|c12|dotenv|env-var|(fast-)?glob(by)?)$/;
/** What comes out of a container may be bound to anything. */
const MAKES_CONTAINER = /^(createInjector|(create)?[cC]ontainer|NestFactory)$/;

export interface Outside {
  /** Files, and folders of which any file may have been read. */
  readonly paths: readonly string[];
  /** As in `Grounds`. A variable's name may end in `*`. */
  readonly inputs: readonly string[];
  /** Of the code that decides the values without being named by them. */
  readonly digests: readonly string[];
  /** Whether some value came from where the texts do not show. */
  readonly isOpen: boolean;
}

type Call = Site<CallExpression | NewExpression>;

function isCall(node: AnyNode): node is CallExpression | NewExpression {
  return node.type === 'CallExpression' || node.type === 'NewExpression';
}

/** The call whose callee starts with this name. */
function callOf(syntax: Syntax, name: AnyNode): CallExpression | NewExpression | undefined {
  for (const above of syntax.ancestorsOf(name)) {
    if (isCall(above)) return startOf(above.callee) === name ? above : undefined;
    if (!/^(Member|Sequence)Expression$/.test(above.type)) break;
  }
  return undefined;
}

/** Follows the code that ran to make some values. A function that is only handed on runs later, and is watched then. */
class Trace {
  readonly #paths: string[] = [];
  readonly #inputs: string[] = [];
  readonly #digests: string[] = [];
  #isOpen = false;
  #hasOptions = false;
  /** Each with the call that it was the callee of, if any. */
  readonly #queue: (readonly [...Site, Call | undefined])[] = [];
  readonly #queued = new Map<AnyNode, Set<unknown>>();
  readonly #ran = new Set<AnyNode>();
  readonly #calls = new Map<AnyNode, Call[]>();
  readonly #reads: Site[] = [];
  readonly #names = new Set<string>();
  #takesEnvironment = false;
  #allowsAbsence = false;

  add(source: Source, node: AnyNode | undefined, call?: Call): void {
    if (!node) return;
    if (call && isFunction(node)) this.#noteCall(node, call);
    const [ways, way] = [
      this.#queued.get(node) ?? new Set(),
      node.type === 'Identifier' ? call?.[1] : !!call,
    ];
    if (ways.has(way)) return;
    this.#queued.set(node, ways.add(way));
    this.#queue.push([source, node, call]);
  }

  finish(): Outside {
    for (const [source, root, call] of this.#queue) {
      const syntax = source.syntax as Syntax;
      const runsLater = (node: AnyNode): boolean =>
        !call && isFunction(node) && (node === root || !isCall(holderOf(syntax, node)));
      for (const node of nodesOf(root, runsLater))
        this.#look(source, syntax, node, node === startOf(root) ? call : undefined);
    }
    for (const read of this.#reads) {
      const paths = pathsOf(read, (fn) => this.#calls.get(fn) ?? []);
      // A read that had to succeed shows a mistake of ours if there is no such file.
      this.#isOpen ||= !paths || !(this.#allowsAbsence || paths.some(statsOf));
      this.#paths.push(...(paths ?? []));
    }
    const names = this.#takesEnvironment ? [...this.#names] : [];
    return {
      paths: this.#paths,
      digests: this.#digests,
      inputs: [...this.#inputs, ...names.map((name) => `env.${name}${name.endsWith('_') ? '*' : ''}`)],
      isOpen: this.#isOpen || (this.#takesEnvironment && names.length === 0),
    };
  }

  #takeOptions(): void {
    if (this.#hasOptions) return;
    this.#hasOptions = true;
    const { digests, inputs, values, isOpen } = declaredOptions();
    this.#digests.push(...digests);
    this.#inputs.push('argv', ...inputs);
    this.#isOpen ||= isOpen;
    for (const [source, value] of values) this.add(source, value);
  }

  #noteCall(fn: AnyNode, call: Call): void {
    const calls = this.#calls.get(fn);
    if (calls) calls.push(call);
    else this.#calls.set(fn, [call]);
  }

  #look(source: Source, syntax: Syntax, node: AnyNode, outerCall: Call | undefined): void {
    this.#ran.add(node);
    this.#lookForEnvironment(syntax, node);
    const imported = importOf(syntax, node);
    const ownCall = callOf(syntax, node);
    const call: Call | undefined = ownCall ? [source, ownCall] : outerCall;
    if (imported) this.#import(source, imported, call);
    else if (node.type === 'ImportExpression') this.#isOpen = true;
    else if (node.type === 'ThisExpression') {
      const owner = [...syntax.ancestorsOf(node)].find(({ type }) => /^(Function|PropertyDef)/.test(type));
      this.#isOpen ||= !!owner && !this.#ran.has(owner);
    } else if (isCall(node)) this.#lookAtCall(source, node);
    else if (node.type === 'Identifier') {
      const [definition] = syntax.variableOf(node)?.defs ?? [];
      if (definition?.type === 'Parameter') this.#callers(source, syntax, definition.node as AnyNode);
      this.add(source, neededOf(syntax, node), call);
      for (const assignment of assignmentsTo(syntax, node)) this.add(source, assignment, call);
    }
  }

  #lookAtCall(source: Source, call: Call[1]): void {
    const [name, [first]] = [lastName(call.callee) ?? '', call.arguments];
    if (READS.test(name) && first) {
      this.#reads.push([source, first]);
      this.#allowsAbsence ||= [...(source.syntax as Syntax).ancestorsOf(call)].some(
        ({ type }) => type === 'TryStatement',
      );
    }
    this.#allowsAbsence ||= name === 'existsSync' || name === 'catch';
    if (name === 'parseArgs') this.#inputs.push('argv');
    this.#isOpen ||= SEARCHES.test(name);
  }

  /** Code that is given all of `process.env`, as a schema is, reads the variables that it spells out. */
  #lookForEnvironment(syntax: Syntax, node: AnyNode): void {
    const text =
      node.type === 'Literal'
        ? node.value
        : node.type === 'TemplateElement'
          ? node.value.raw
          : lastName(node);
    if (typeof text === 'string' && VARIABLE.test(text)) this.#names.add(text);
    if (node.type !== 'MemberExpression' || text !== 'env' || lastName(node.object) !== 'process') return;
    const parent = syntax.parentOf(node);
    const name = parent.type === 'MemberExpression' ? lastName(parent) : undefined;
    if (name !== undefined) this.#inputs.push(`env.${name}`);
    else this.#takesEnvironment = true;
  }

  /** Follows the arguments of a function that the statement is in, if all its calls are in its script. */
  #callers(source: Source, syntax: Syntax, fn: AnyNode): void {
    if (this.#ran.has(fn) || this.#calls.has(fn)) return;
    this.#calls.set(fn, []);
    for (const parameter of 'params' in fn ? fn.params : [])
      if (parameter.type === 'AssignmentPattern') this.add(source, parameter.right);
    const parent = holderOf(syntax, fn);
    // A callback gets its values from what it was given to.
    if (isCall(parent) && parent.callee !== fn) {
      for (const node of [parent.callee, ...parent.arguments]) this.add(source, node);
      return this.#lookAtCall(source, parent);
    }
    const [id, declaration] =
      parent.type === 'VariableDeclarator'
        ? [parent.id, syntax.parentOf(parent)]
        : [fn.type === 'FunctionDeclaration' && fn.id, fn];
    const uses = id
      ? (syntax.variableOf(id)?.references ?? []).map(nodeOf).filter((use) => use !== id)
      : [fn];
    this.#isOpen ||= syntax.parentOf(declaration).type.startsWith('Export');
    for (const use of uses) {
      const call = syntax.parentOf(use);
      if (isCall(call) && call.callee === use) {
        this.#noteCall(fn, [source, call]);
        for (const argument of call.arguments) this.add(source, argument);
      } else this.#isOpen ||= !isOfCompiler(call);
    }
  }

  #import(source: Source, imported: Imported, call: Call | undefined): void {
    const leads: Lead[] = [[source, imported]];
    eachLead(leads, ([from, { specifier, name }], targets) => {
      if (targets.length === 0) this.#importOther(from, specifier, name);
      for (const target of targets) {
        const { nodes, forwarded } = exportedValuesOf(target.syntax, name);
        for (const node of nodes) this.add(target, node, call);
        for (const each of forwarded) leads.push([target, each]);
      }
    });
  }

  /** For what is no script of the project's: a data file, a built-in module or a package. */
  #importOther({ path }: Source, specifier: string, name: string | undefined): void {
    if (isBuiltin(specifier)) {
      if (/^(node:)?process$/.test(specifier) && name === 'argv') this.#inputs.push('argv');
      this.#takesEnvironment ||= /^(node:)?process$/.test(specifier) && name === 'env';
    } else if (specifier.startsWith('.')) {
      const files = ['', '.json'].map((ending) => resolve(dirname(path), specifier + ending));
      const file = files.find((each) => statsOf(each)?.isFile());
      if (file) this.#paths.push(file);
      else this.#isOpen = true;
    } else {
      const owner = importedPackage(specifier) ?? specifier;
      if (parsesCommandLine(specifier)) this.#takeOptions();
      const isInstalled =
        findPackage(owner, dirname(path)) ?? knownScripts().some(({ url }) => packageAt(url)?.name === owner);
      this.#isOpen ||= !isInstalled || FINDS_SETTINGS.test(owner) || MAKES_CONTAINER.test(name ?? '');
    }
  }
}

/** What some expressions of a script took from files, the environment and the command line when they ran. */
export function outsideOf(source: Source, values: readonly AnyNode[]): Outside {
  const trace = new Trace();
  for (const node of values) trace.add(source, node);
  return trace.finish();
}
