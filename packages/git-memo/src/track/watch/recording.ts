import type { WriteStream } from 'node:fs';
import { dirname } from 'node:path';
import { PATH_KINDS, type UseKind } from '../../record.js';
import { contentOf, entriesOf, presenceOf, stampOf, statsOf, statusOf, unsettledMs } from './disk.js';

export const ON_DISK: ReadonlySet<UseKind> = new Set(PATH_KINDS);

/** Something that a call looked at, and how it was then. Paths are absolute. */
export interface Input {
  readonly kind: UseKind;
  readonly name: string;
  /** For a file this is its stamp, so that it need not be hashed unless a result is stored. */
  readonly state: string;
  /** The digest of a file that was too fresh for its stamp to be trusted. */
  readonly content?: string | undefined;
  /** Set if the call then wrote to the file, so that `content` is all there is to go by. */
  readonly isOverwritten?: boolean;
  readonly entries?: readonly string[] | undefined;
}

/** A value that came from outside the code's reach as the call ran: from a provider, an injector or `require`. */
export interface Supply {
  /** The provider's function, the injector, or the file that required. */
  readonly source: object | string;
  readonly key: unknown;
  readonly value: unknown;
}

/** What one call has been seen to do. */
export class Recording {
  isOpen = true;
  /** Why the result cannot be trusted to a record. */
  doubt: string | undefined;
  /** Set if its code copies `process.env` in a way that refuses a Proxy. */
  needsRealEnvironment = false;
  /** Set if its code has an `import()`, so that the module loader's own work must be told from the call's. */
  mayImport = false;
  /** Set if other code may read on its behalf, in another async context. */
  hearsAll = false;
  hasListedEnvironment = false;
  /** The streams that it has made to write files. */
  streams: WriteStream[] | undefined;
  /** Hears of each supply when it is made. */
  onSupply: ((supply: Supply) => void) | undefined;
  /** Hears of each file, folder and variable as it is read, for this call or for a `@Memoize` load inside it. */
  onInput: ((input: Input, reader: Recording) => void) | undefined;
  // Most recordings are of `@Memoize` loads that do none of this, so the tables are made when needed.
  #inputs: Map<string, Input> | undefined;
  #written: Map<string, boolean> | undefined;
  #disregarded: Set<string> | undefined;
  #supplies: Supply[] | undefined;
  #absorbed: WeakSet<Recording> | undefined;

  constructor(readonly parent: Recording | undefined) {}

  get isEmpty(): boolean {
    return !this.#inputs && !this.#written && !this.#supplies && this.doubt === undefined;
  }

  /** The same for all recordings that only looked at the same few things. */
  get signature(): string | undefined {
    const isPlain =
      !this.#written && !this.#supplies && !this.hasListedEnvironment && this.doubt === undefined;
    return isPlain && this.size < 10 ? JSON.stringify(this.inputs) : undefined;
  }

  get size(): number {
    return this.#inputs?.size ?? 0;
  }

  /** What it looked at, less what it changed itself. */
  get inputs(): Input[] {
    return [...(this.#inputs?.values() ?? [])].filter((input) => !this.#isOwnWork(input));
  }

  /** The paths that it wrote, made or removed, and whether each was there before. */
  get written(): ReadonlyMap<string, boolean> {
    return this.#written ?? new Map();
  }

  has(kind: UseKind, name: string): boolean {
    return !!this.#inputs?.has(`${kind} ${name}`);
  }

  note(input: Input): void {
    const key = `${input.kind} ${input.name}`;
    if (input.kind === 'env' && this.#disregarded?.has(key)) return;
    const earlier = (this.#inputs ??= new Map<string, Input>()).get(key);
    if (!earlier) this.#inputs.set(key, input);
    else if (input.kind === 'env' && earlier.state !== input.state)
      this.doubt ??= `process.env.${input.name} changed while it ran`;
  }

  /** Says that an input which has just been noted is being read by the code that is running. */
  announce(kind: UseKind, name: string): void {
    const input = this.#inputs?.get(`${kind} ${name}`);
    let listener = this.onInput;
    for (let above = this.parent; above && !listener; above = above.parent) listener = above.onInput;
    if (input) listener?.(input, this);
  }

  /** Notes how a path is now, unless that has been done. */
  look(kind: 'file' | 'script' | 'listing' | 'presence' | 'status', name: string): void {
    if (this.has(kind, name) || (kind !== 'listing' && this.#written?.has(name))) return;
    if (kind === 'listing') return this.note({ kind, name, state: '', entries: entriesOf(name) });
    if (kind === 'status') return this.note({ kind, name, state: statusOf(name, true) });
    const stats = statsOf(name);
    if (kind === 'presence') return this.note({ kind, name, state: presenceOf(stats) });
    if (stats?.isFIFO() || stats?.isSocket()) this.doubt ??= `it read from ${name}, which is a pipe`;
    const content =
      !stats?.isFile() || unsettledMs(stats) > 0 ? contentOf(name, undefined, stats) : undefined;
    this.note({ kind, name, state: stampOf(stats), content });
  }

  write(path: string, existed?: boolean): void {
    if (this.#written?.has(path)) return;
    (this.#written ??= new Map()).set(path, existed ?? !!statsOf(path));
    // This is the last chance to see what it read there.
    const read = this.#inputs?.get(`file ${path}`);
    if (!read || existed !== undefined) return;
    const stats = statsOf(path);
    const content =
      read.content ?? (stampOf(stats) === read.state ? contentOf(path, undefined, stats) : undefined);
    if (stats?.isFile() && content !== undefined)
      this.#inputs?.set(`file ${path}`, { ...read, content, isOverwritten: true });
  }

  /** Says that the call appended to a file, or set a variable, so that looking at it is no use. */
  disregard(kind: UseKind, name: string): void {
    (this.#disregarded ??= new Set()).add(`${kind} ${name}`);
  }

  supply(supply: Supply): void {
    if (this.#supplies?.some(({ source, key }) => source === supply.source && key === supply.key)) return;
    (this.#supplies ??= []).push(supply);
    this.onSupply?.(supply);
    if (this.parent?.isOpen) this.parent.supply(supply);
  }

  /** Takes what another call looked at for its own. */
  inherit(other: Recording): void {
    for (const input of other.inputs) this.note(input);
  }

  /** Answers for all that another call did, as a caller does for a `@Memoize` load. */
  absorb(other: Recording): void {
    if (this.#absorbed?.has(other)) return;
    (this.#absorbed ??= new WeakSet()).add(other);
    this.inherit(other);
    for (const [path, existed] of other.written) this.write(path, existed);
    for (const supply of other.#supplies ?? []) this.supply(supply);
    this.hasListedEnvironment ||= other.hasListedEnvironment;
    this.doubt ??= other.doubt;
  }

  #isOwnWork({ kind, name, isOverwritten }: Input): boolean {
    const written = this.#written;
    if (!ON_DISK.has(kind)) return false;
    if (this.#disregarded?.has(`${kind} ${name}`)) return true;
    if (!written) return false;
    if (written.has(name)) return !((kind === 'listing' || isOverwritten) && statsOf(name));
    // What was in a folder that it has removed is checked by the folder's absence.
    for (let folder = dirname(name), last = name; folder !== last; [folder, last] = [dirname(folder), folder])
      if (written.has(folder) && !statsOf(folder)) return true;
    return false;
  }
}
