import { join } from 'node:path';
import { lstatOf } from './file-state.js';
import type { TrackedFile } from './tracked-files.js';

/** The folders above a file, the outermost first, each with a slash at its end. */
function foldersOf({ path: { name, text } }: TrackedFile): string[] {
  const folders: string[] = [];
  // A name that is not UTF-8 is not taken apart, since its folder could pass for another.
  if (name !== text) return folders;
  for (let at = 0; (at = name.indexOf('/', at) + 1) > 0;) folders.push(name.slice(0, at));
  return folders;
}

/**
 * Parts the files that a sparse checkout has left out from the others. A folder that is left out whole is named
 * once, since it may hold most of a very large repository.
 */
export function splitSparse(
  root: string,
  files: readonly TrackedFile[],
): { included: readonly TrackedFile[]; leftOut: ReadonlySet<string> } {
  const folderExists = new Map<string, boolean>();
  const exists = (folder: string): boolean => {
    if (!folderExists.has(folder)) folderExists.set(folder, !!lstatOf(join(root, folder)));
    return !!folderExists.get(folder);
  };
  const absent = new Set(
    files.filter((file) => file.isSkipped && !(foldersOf(file).every(exists) && lstatOf(file.path.absolute))),
  );
  if (absent.size === 0) return { included: files, leftOut: new Set() };

  const included = files.filter((file) => !absent.has(file));
  // Judged by tracked files, so that a program's output in such a folder changes nothing.
  const inUse = new Set(included.flatMap(foldersOf));
  const outermost = (file: TrackedFile): string =>
    foldersOf(file).find((folder) => !inUse.has(folder)) ?? file.path.name;
  return { included, leftOut: new Set(Array.from(absent, outermost)) };
}
