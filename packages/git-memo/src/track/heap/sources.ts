// The texts of the project's scripts, for the code that has run before any call and is in no live function.
import { isBuiltin } from 'node:module';
import { basename, dirname, resolve, sep } from 'node:path';
import { bestEffort } from '../../fallible.js';
import { Syntax } from '../code/syntax.js';
import { isOwnFile } from './origin.js';
import { findPackage, importedPackage, packageAt } from './packages.js';
import { knownScripts, scriptCount, sourcesOf, type Script } from './scripts.js';

/** A longer script is a bundle, in which a package is not imported by its name. */
const LONGEST = 500_000;
const IMPORTED = /\b(?:from|import\(|require\()\s*["']([\w@.#~$][^"'\s:]{0,200})["']/g;
/** A specifier may leave these out, or say `.js` for a `.ts` file. */
const ENDING = /([\\/]index)?(\.[cm]?[jt]sx?)?$/;

/** One script of the project's. */
export class Source {
  /** The specifiers that it imports. */
  readonly imports: readonly string[];
  #syntax: Syntax | null | undefined;
  /** The folders of the packages that it imports, by specifier. */
  readonly #packages = new Map<string, string | undefined>();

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

  /** The project's loaded scripts that a specifier may stand for. */
  resolve(specifier: string): readonly Source[] {
    if (specifier.startsWith('.'))
      return byStem.get(resolve(dirname(this.path), specifier).replace(ENDING, '')) ?? [];
    if (isBuiltin(specifier)) return [];
    if (!this.#packages.has(specifier)) {
      const name = importedPackage(specifier);
      this.#packages.set(specifier, name && findPackage(name, dirname(this.path)));
    }
    const folder = this.#packages.get(specifier);
    if (!folder) return endingLike(specifier.replace(/^[@#~$]\/?/, ''));
    if (packageAt(folder)) return [];
    // It is a linked workspace package.
    const subpath = specifier.replace(/^(@[^/]+\/)?[^/]+\/?/, '');
    return subpath ? endingLike(subpath, folder) : entriesOf(folder);
  }
}

const read = new WeakSet<Script>();
const byStem = new Map<string, Source[]>();
const byName = new Map<string, Source[]>();
const entries = new Map<string, readonly Source[]>();
let all: readonly Source[] = [];
let scriptsSeen = 0;

/** Only the build knows where an alias such as `@/config/zones` leads. These are the scripts whose paths end most like it. */
function endingLike(specifier: string, folder = ''): Source[] {
  const parts = specifier.replace(ENDING, '').split('/');
  const namesakes = (byName.get(parts.at(-1) as string) ?? []).filter(({ path }) => path.startsWith(folder));
  const matches = parts.map((_, from) =>
    namesakes.filter(({ path }) => path.replace(ENDING, '').endsWith(sep + parts.slice(from).join(sep))),
  );
  return matches.find(({ length }) => length > 0) ?? [];
}

/** The scripts of a folder that none of its others import. */
function entriesOf(folder: string): readonly Source[] {
  if (!entries.has(folder)) {
    const inside = all.filter(({ path }) => path.startsWith(folder));
    const imported = new Set(
      inside.flatMap((source) =>
        source.imports.flatMap((each) => (each.startsWith('.') ? source.resolve(each) : [])),
      ),
    );
    entries.set(
      folder,
      inside.filter((source) => !imported.has(source)),
    );
  }
  return entries.get(folder) as readonly Source[];
}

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
    byName.set(basename(stem), [...(byName.get(basename(stem)) ?? []), source]);
  }
  entries.clear();
  all = [...all, ...sources];
}

/** The same list until another script is loaded, which may be long after the first memoized call. */
export function projectSources(): readonly Source[] {
  // Reading sources brings news of more scripts.
  while (scriptsSeen !== scriptCount()) readNewScripts();
  return all;
}

/** Keeps the answers to a question about the project's scripts until another script is loaded. */
export class SourceAnswers<T> {
  readonly #known = new WeakMap<readonly Source[], Map<string, T>>();

  get(key: string, find: (sources: readonly Source[]) => T): T {
    const sources = projectSources();
    let answers = this.#known.get(sources);
    if (!answers) this.#known.set(sources, (answers = new Map<string, T>()));
    if (!answers.has(key)) answers.set(key, find(sources));
    return answers.get(key) as T;
  }
}
