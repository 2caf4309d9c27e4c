import { decode } from '../codec/decode.js';
import { UnknownClassError } from '../codec/types.js';
import { bestEffort, messageOf } from '../fallible.js';
import { EntryError, readEntry, sizeOf, type ByteSource, type Header } from '../store/entry.js';
import type { Call } from './call.js';
import type { Reporter } from './reporter.js';
import type { Workspace } from './workspace.js';

/** A loaded entry. One that links to another has no value of its own. */
export interface Hit {
  readonly header: Header;
  readonly value: unknown;
}

/** A result that took this long is worth waiting for the disk to have it. */
const COSTLY_MS = 1000;

/** One method's use of the file store. Nothing here throws: trouble is a warning and a miss. */
export class LocalTier {
  constructor(
    private readonly workspace: Workspace,
    private readonly reporter: Reporter,
    /** A pin takes a result's classes as they are now. */
    private readonly isPinned: boolean,
  ) {}

  load(id: string, call: Call): Hit | undefined {
    const { store, budget } = this.workspace;
    try {
      const hit = store.read(id, (source) => this.revive(source, id));
      if (hit && budget) store.touch(id);
      return hit;
    } catch (error) {
      this.reject(`the entry ${store.pathOf(id)}`, error, call);
      // What a pin has lost cannot be computed again, so its remains are kept for whoever can mend them.
      const isDamaged = error instanceof EntryError && error.problem === 'damaged';
      if (isDamaged && !this.isPinned) bestEffort(() => store.discard(id));
      return undefined;
    }
  }

  /** @throws if the bytes are not an entry that this process can use. */
  revive(source: ByteSource, id: string): Hit {
    const { types, options } = this.workspace;
    const { header, payload } = readEntry(source, id, options.secret);
    if (header.link !== undefined) return { header, value: undefined };
    const classes = types.resolve(payload.classes, this.isPinned);
    return { header, value: decode(payload, { classes, codecOf: (type) => types.codecOf(type) }) };
  }

  reject(what: string, error: unknown, call: Call): void {
    call.problem = messageOf(error);
    // Each damaged entry is news. Any other trouble tends to be the same for all of a method's entries.
    const isOwnTrouble = error instanceof EntryError && error.problem === 'damaged';
    const verb =
      error instanceof EntryError || error instanceof UnknownClassError ? 'is not used' : 'cannot be read';
    this.reporter.warn(isOwnTrouble ? what : call.problem, `${what} ${verb}: ${call.problem}.`);
  }

  /** Returns whether the entry was written. `isVacant` says that its place was seen empty a moment ago. */
  save({ id, computeMs }: Header, parts: readonly Uint8Array[], isVacant = false): boolean {
    const { store, budget } = this.workspace;
    const bytes = sizeOf(parts);
    if (budget && bytes > budget.maxBytes) {
      this.reporter.warn(
        'too large',
        `a result of ${bytes} bytes is not stored, as maxBytes is ${budget.maxBytes}.`,
      );
      return false;
    }
    if (!isVacant && store.isFromNewerFormat(id)) return false;
    try {
      store.write(id, parts, computeMs >= COSTLY_MS);
      this.reporter.forget('write');
    } catch (error) {
      this.reporter.warn(
        'write',
        `a result is not stored: ${messageOf(error)}. Check the disk and \`cachePath\`.`,
      );
      return false;
    }
    if (bestEffort(() => budget?.add(id, bytes)) === false) {
      this.reporter.warn(
        'over budget',
        'the cache is over maxBytes, because entries that pins have used are kept.',
      );
    }
    return true;
  }
}
