import { existsSync, lstatSync, readlinkSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { unlessMissing } from '../fallible.js';
import { hashFile } from '../keys/digest.js';
import { Git } from './git.js';

/** An untracked file counts only if it is code. Anything else may be the program's own output. */
const SOURCE_FILE =
  /\.([cm]?[jt]s|[jt]sx|vue|svelte|astro|coffee|wasm|node|py|rb|sh|sql|graphql|gql|proto|prisma)$/i;

export function isSourceFile(path: string): boolean {
  return SOURCE_FILE.test(path);
}

const ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  t: '\t',
  n: '\n',
  v: '\v',
  f: '\f',
  r: '\r',
};

/** The bytes of a path as git quotes it. They need not be valid UTF-8. */
function unquote(text: string): Buffer {
  if (!text.startsWith('"')) return Buffer.from(text);
  const latin1 = text
    .slice(1, -1)
    .replace(/\\([0-7]{3}|.)/g, (_match, code: string) =>
      code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(latin1, 'latin1');
}

function stateOf(path: Buffer): string {
  const stats = unlessMissing(() => lstatSync(path));
  if (!stats) return 'deleted';
  if (stats.isSymbolicLink()) {
    const isFile = unlessMissing(() => statSync(path))?.isFile();
    return `link ${readlinkSync(path, 'hex')} ${isFile ? hashFile(path) : ''}`;
  }
  return stats.isFile() ? `${stats.mode & 0o100 ? 'executable ' : ''}${hashFile(path)}` : 'not a file';
}

/** Whether a file has the content that git recorded as `blob`. */
function matchesBlob(path: Buffer, blob: string): boolean {
  const stats = unlessMissing(() => lstatSync(path));
  return (
    !!stats?.isFile() &&
    hashFile(path, blob.length === 40 ? 'sha1' : 'sha256', `blob ${stats.size}\0`) === blob
  );
}

/**
 * The uncommitted edits of a work tree and its submodules: each changed tracked file and each untracked,
 * unignored source file, with a digest of its content.
 */
export async function editsOf(git: Git, isOwnFile: (path: string) => boolean): Promise<Map<string, string>> {
  // --branch makes git print a line even for a clean tree; simple-git waits 50 ms after a command that prints none.
  const [status, index] = await Promise.all([
    // A sparse partial clone may lack a .gitignore, and without it git cannot tell what is an edit.
    git.runWith(
      { mayFetch: true },
      'status',
      '--porcelain=v1',
      '--branch',
      '--no-ahead-behind',
      '--untracked-files=all',
      '--no-renames',
      '--ignore-submodules=none',
    ),
    git.runWith({ mayFetch: true }, 'ls-files', '--stage', '-v'),
  ]);
  const edits = new Map<string, string>();
  const absolute = (bytes: Buffer): Buffer => Buffer.concat([Buffer.from(git.folder + sep), bytes]);
  const note = (quoted: string): void => {
    const bytes = unquote(quoted);
    const name = bytes.toString();
    // Bytes that are not UTF-8 all decode alike, so such a path keeps its quoted form.
    if (!isOwnFile(join(git.folder, name)))
      edits.set(name.includes('\uFFFD') ? quoted : name, stateOf(absolute(bytes)));
  };

  /** Repositories inside this one, with the commit that this one records for each. */
  const nested = new Map<string, string | undefined>();
  for (const [, tag = '', mode, object = '', quoted = ''] of index.matchAll(
    /^(\S) (\d+) (\w+) \d\t(.+)$/gm,
  )) {
    if (mode === '160000') nested.set(unquote(quoted).toString(), object);
    // git status does not look at assume-unchanged (lower-case tag) and skip-worktree (S) files.
    else if (/[a-zS]/.test(tag)) {
      const path = absolute(unquote(quoted));
      const isLeftOut = /s/i.test(tag) && !existsSync(path);
      if (!isLeftOut && !matchesBlob(path, object)) note(quoted);
    }
  }

  for (const line of status.split('\n').filter((text) => text !== '' && !text.startsWith('##'))) {
    const quoted = line.slice(3);
    const name = unquote(quoted).toString();
    if (nested.has(name)) {
      // A change that is staged makes the recorded commit differ from HEAD's.
      if (line[0] !== ' ') nested.set(name, undefined);
      if (line[1] === 'D') note(quoted);
    } else if (name.endsWith('/')) nested.set(name.slice(0, -1), undefined);
    else if (!line.startsWith('??') || isSourceFile(name)) note(quoted);
  }

  for (const [name, recorded] of nested) {
    const folder = join(git.folder, name);
    if (!existsSync(join(folder, '.git')) || isOwnFile(folder)) continue;
    const inner = new Git(folder);
    const [commit, innerEdits] = await Promise.all([inner.commitOf('HEAD'), editsOf(inner, isOwnFile)]);
    if (commit !== recorded) edits.set(name, `at ${commit}`);
    for (const [path, state] of innerEdits) edits.set(`${name}/${path}`, state);
  }
  return edits;
}
