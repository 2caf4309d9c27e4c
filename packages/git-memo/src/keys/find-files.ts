import { relative, resolve, sep } from 'node:path';
import { escape, Glob, globSync, Ignore } from 'glob';
import { GlobFs } from './glob-fs.js';

/** By default glob drops what braces give beyond 10,000 alternatives. */
const MATCHING = { dot: true, braceExpandMax: Number.MAX_SAFE_INTEGER };

export interface Found {
  /** Names that are not UTF-8 are as `decodeName` gives them. */
  readonly paths: readonly string[];
  /** Folders that may hold more matches, and could not be listed. */
  readonly unsearched: readonly string[];
}

/** Everything but folders that matches one of `globs` and none of `ignore`, with what glob alone would miss. */
export function findFiles(root: string, globs: string[], ignore: string[]): Found {
  const fs = new GlobFs();
  const options = { ...MATCHING, cwd: root, nodir: true, follow: true, posix: true, ignore, fs: fs.calls };
  const fromRoot = (path: string): string => relative(root, resolve(root, path)).replaceAll(sep, '/');
  const search = new Glob(globs, options);
  const paths = search.walkSync();

  // Within one search glob takes names of one normal form for the same file, so each gets a search of its own.
  const missed: string[] = [];
  if (globs.some((glob) => glob.includes('{') && glob !== glob.normalize('NFKD'))) {
    for (const alternative of search.patterns)
      missed.push(...globSync(alternative.globString(), { ...options, nobrace: true }));
  }
  let matcher: Ignore | undefined;
  for (const lookalike of fs.lookalikes) {
    matcher ??= new Ignore(globs, MATCHING);
    const literal = escape(fromRoot(lookalike), { magicalBraces: true });
    for (const path of globSync([literal, `${literal}/**`], options))
      if (matcher.ignoredPath(path, resolve(root, path))) missed.push(path);
  }
  const known = new Set(missed.length > 0 ? paths.map(fromRoot) : []);
  return {
    paths: [...paths, ...missed.filter((path) => !known.has(fromRoot(path)))],
    unsearched: Array.from(fs.unsearched, fromRoot),
  };
}
