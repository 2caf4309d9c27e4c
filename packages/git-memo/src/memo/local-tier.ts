import { decode } from '../codec/decode.js';
import type { Bytes } from '../codec/format.js';
import { UnknownClassError } from '../codec/references.js';
import { revivalOf } from '../codec/revival.js';
import { bestEffort, messageOf } from '../fallible.js';
import { placeOf } from '../address.js';
import { EntryError, openEntry, type ByteSource } from '../store/entry.js';
import type { Header } from '../store/header.js';
import type { TrackedCall } from '../track/index.js';
import type { Call } from './call.js';
import type { Reporter } from './reporter.js';
import type { Workspace } from './workspace.js';

/** A loaded entry. One that links to another has no value of its own. */
export interface Hit {
  /** Where it is. */
  readonly id: string;
  readonly header: Header;
  readonly value: unknown;
}

/** A result that took this long is worth waiting for the disk to have it. */
const COSTLY_MS = 1000;
/** A larger entry is read only after its record has been found to match. */
const LARGE_BYTES = 1 << 20;

/** An entry of format 1 has no record, and is served by its id alone. One that was stored untracked since is not. */
function isAsRecorded({ format, uses }: Header, tracked: TrackedCall): boolean {
  return uses ? tracked.matches(uses) : format === 1;
}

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
      const hit = store.read(id, (source) => this.revive(source, id, call));
      if (hit && budget) store.touch(id);
      return hit;
    } catch (error) {
      this.reject(`the entry ${store.pathOf(id)}`, id, error, call);
      // What a pin has lost cannot be computed again, so its remains are kept for whoever can mend them.
      const isDamaged = error instanceof EntryError && error.problem === 'damaged';
      if (isDamaged && !this.isPinned) bestEffort(() => store.discard(id));
      return undefined;
    }
  }

  /** `undefined` if the entry was made from other uses. @throws if the bytes are not an entry that this process can use. */
  revive(source: ByteSource, id: string, call: Call): Hit | undefined {
    const { types, options } = this.workspace;
    const { header, verify } = openEntry(source, id);
    const fits = (): boolean => {
      const isFit =
        this.isPinned || header.link !== undefined || !call.tracked || isAsRecorded(header, call.tracked);
      if (!isFit) call.passedOver.set(id, header);
      return isFit;
    };
    // To check a supply runs code that the header names, so such a header is verified first whatever the size.
    const isCheckedFirst = source.size > LARGE_BYTES && !header.uses?.some(([kind]) => kind === 'supply');
    if (isCheckedFirst && !fits()) return undefined;
    const { payload } = verify(options.secret);
    if (!isCheckedFirst && !fits()) return undefined;
    if (header.link !== undefined) return { id, header, value: undefined };
    const revival = revivalOf(types.resolve(payload.references, this.isPinned), types);
    return { id, header, value: decode(payload, header.format, revival) };
  }

  reject(what: string, id: string, error: unknown, call: Call): void {
    (call.rejected ??= new Set()).add(id);
    call.problem = messageOf(error);
    // Each damaged entry is news. Any other trouble tends to be the same for all of a method's entries.
    const isOwnTrouble = error instanceof EntryError && error.problem === 'damaged';
    const verb =
      error instanceof EntryError || error instanceof UnknownClassError ? 'is not used' : 'cannot be read';
    this.reporter.warn(isOwnTrouble ? what : call.problem, `${what} ${verb}: ${call.problem}.`);
  }

  /** Returns the id at which the entry was written, if it was. `isVacant` says that the call had none a moment ago. */
  save(header: Header, entry: Bytes, call: Call, isVacant = false): string | undefined {
    const { store, budget } = this.workspace;
    const id = placeOf(
      header,
      isVacant || call.rejected?.has(header.id) ? undefined : store.headerOf(header.id),
    );
    const bytes = entry.size;
    if (budget && bytes > budget.maxBytes) {
      this.#refuse(
        'too large',
        `a result of ${bytes} bytes is not stored, as maxBytes is ${budget.maxBytes}.`,
        call,
      );
      return undefined;
    }
    if (!isVacant && store.isFromNewerFormat(id)) return undefined;
    try {
      store.write(id, entry.pieces(), header.computeMs >= COSTLY_MS);
      this.reporter.forget('write');
    } catch (error) {
      this.#refuse(
        'write',
        `a result is not stored: ${messageOf(error)}. Check the disk and \`cachePath\`.`,
        call,
      );
      return undefined;
    }
    if (bestEffort(() => budget?.add(id, bytes)) === false) {
      this.reporter.warn(
        'over budget',
        'the cache is over maxBytes, because entries that pins have used are kept.',
      );
    }
    return id;
  }

  #refuse(topic: string, text: string, call: Call): void {
    call.refusal = text;
    this.reporter.warn(topic, text);
  }
}
