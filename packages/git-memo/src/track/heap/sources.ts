// The texts of the project's scripts, for the code that has run before any call and is in no live function.
import { dirname, resolve } from 'node:path';
import { bestEffort } from '../../fallible.js';
import { Syntax } from '../code/syntax.js';
import { isOwnFile } from './origin.js';
import { packageAt } from './packages.js';
import { knownScripts, scriptCount, sourcesOf, type Script } from './scripts.js';

/** A longer script is a bundle, in which a package is not imported by its name. */
const LONGEST = 500_000;
const IMPORTED = /\b(?:from|import\(|require\()\s*["']([\w@.][^"'\s:]{0,200})["']/g;
/** A specifier may leave these out, or say `.js` for a `.ts` file. */
const ENDING = /([\\/]index)?(\.[cm]?[jt]sx?)?$/;

/** One script of the project's. */
export class Source {
  /** The specifiers that it imports. */
  readonly imports: readonly string[];
  #syntax: Syntax | null | undefined;

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly isModule: boolean,
  ) {
    this.imports = Array.from(text.matchAll(IMPORTED), ([, specifier = '']) => specifier);
  }

  /** `undefined` if it does not parse. */
  get syntax(): Syntax | undefined {
    if (this.#syntax === undefined)
      this.#syntax = bestEffort(() => Syntax.ofScript(this.text, this.isModule)) ?? null;
    return this.#syntax ?? undefined;
  }

  /** The loaded scripts that a relative specifier may stand for. */
  resolve(specifier: string): readonly Source[] {
    if (!specifier.startsWith('.')) return [];
    return byStem.get(resolve(dirname(this.path), specifier).replace(ENDING, '')) ?? [];
  }
}

const read = new WeakSet<Script>();
const byStem = new Map<string, Source[]>();
let all: readonly Source[] = [];
let scriptsSeen = 0;

function isProjects({ length, url, path }: Script): boolean {
  return (
    length < LONGEST && !url.startsWith('node:') && path !== undefined && !packageAt(path) && !isOwnFile(path)
  );
}

function readNewScripts(): void {
  scriptsSeen = scriptCount();
  const fresh = knownScripts().filter(
    (script) => !read.has(script) && !script.url.includes('/node_modules/') && isProjects(script),
  );
  if (fresh.length === 0) return;
  const texts = sourcesOf(fresh);
  const sources = fresh.map(
    (script, at) => new Source(script.path as string, texts[at] ?? '', script.isModule),
  );
  for (const script of fresh) read.add(script);
  for (const source of sources) {
    const stem = source.path.replace(ENDING, '');
    byStem.set(stem, [...(byStem.get(stem) ?? []), source]);
  }
  all = [...all, ...sources];
}

/** The same list until another script is loaded, which may be long after the first memoized call. */
export function projectSources(): readonly Source[] {
  // Reading sources brings news of more scripts.
  while (scriptsSeen !== scriptCount()) readNewScripts();
  return all;
}
