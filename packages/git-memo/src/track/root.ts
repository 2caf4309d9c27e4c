import { isAbsolute, resolve, sep } from 'node:path';

/** The project's folder. Records name what is inside it relative to it, so that they hold in any clone. */
export class Root {
  readonly #prefix: string;

  constructor(readonly path: string) {
    this.#prefix = path.endsWith(sep) ? path : path + sep;
  }

  nameOf(absolute: string): string {
    if (absolute === this.path) return '.';
    return absolute.startsWith(this.#prefix)
      ? absolute.slice(this.#prefix.length).replaceAll(sep, '/')
      : absolute;
  }

  pathOf(name: string): string {
    if (isAbsolute(name)) return name;
    return sep === '/' && name !== '.' ? this.#prefix + name : resolve(this.path, name);
  }

  /** Whether a folder is this one or holds it. */
  isWithin(folder: string): boolean {
    return this.#prefix.startsWith(folder.endsWith(sep) ? folder : folder + sep);
  }

  /** A text that is a path or file URL inside this folder, as it would be in any clone; else `undefined`. */
  portable(text: string): string | undefined {
    const start = text.startsWith('file://') ? 'file://'.length : 0;
    const isInside =
      text.startsWith(this.#prefix, start) ||
      (text.length === start + this.path.length && text.endsWith(this.path));
    return isInside && this.path.length > 1
      ? `${text.slice(0, start)}<root>${text.slice(start + this.path.length)}`
      : undefined;
  }
}
