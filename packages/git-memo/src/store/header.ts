// An entry's header: a line of JSON, and for a tracked result one with its uses and one with their parts.
import { referenceOfFormat1, type Reference } from '../codec/references.js';
import { bestEffort } from '../fallible.js';
import { isRecordId, resultIdOf } from '../address.js';
import { isUse, type Part, type Use } from '../record.js';

/** What an entry says about itself. */
export interface Header {
  /** The id of its call. */
  readonly id: string;
  readonly method: string;
  /** The commit, or `revision`, at which it was computed. */
  readonly commit: string;
  /** Set if `commit` is a `revision`, which git need not know. */
  readonly revision?: true;
  /** The arguments as a log would show them. */
  readonly args: string;
  readonly createdAt: number;
  readonly computeMs: number;
  /** Whether the result came as a promise. */
  readonly promise: boolean;
  /** Set in place of a value: the id of the call whose result this commit used, where that belongs to no commit. */
  readonly link?: string;
  /** The format that it was read in. It is not written with the rest. */
  readonly format?: number;
  /** What tells it from the call's other results. An entry of format 1, or one that was not tracked, has none. */
  readonly record?: string;
  readonly uses?: readonly Use[];
  /** Only `why` needs them, so they are parsed when asked for. */
  parts?(): readonly Part[];
}

export interface StoredHeader extends Header {
  readonly classes: readonly Reference[];
  /** The lengths of the structure and of each blob. */
  readonly sizes: readonly number[];
}

/** The calls of one method mostly have the same uses, so the last few texts of them are not parsed again. */
const REMEMBERED = 16;
const parsedUses = new Map<string, readonly Use[]>();

function usesIn(text: string): readonly Use[] {
  let uses = parsedUses.get(text);
  if (uses) return uses;
  uses = JSON.parse(text) as Use[];
  if (!uses.every(isUse)) throw new TypeError();
  if (parsedUses.size === REMEMBERED) parsedUses.clear();
  parsedUses.set(text, uses);
  return uses;
}

function isSize(value: unknown): boolean {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function textOfHeader(
  header: Header,
  classes: readonly Reference[],
  sizes: readonly number[],
): string {
  const { id, method, commit, revision, args, createdAt, computeMs, promise, link, record, uses } = header;
  const first = JSON.stringify({
    id,
    method,
    commit,
    revision,
    args,
    createdAt,
    computeMs,
    promise,
    link,
    record,
    classes,
    sizes,
  });
  return uses ? `${first}\n${JSON.stringify(uses)}\n${JSON.stringify(header.parts?.() ?? [])}` : first;
}

/** @throws if it is not the sound header of an entry that belongs at `id`. */
export function parseHeader(text: string, id: string, format: number): StoredHeader {
  const [first = '', uses, parts = '[]'] = text.split('\n');
  const header = JSON.parse(first) as { -readonly [Key in keyof StoredHeader]: StoredHeader[Key] };
  const { method, commit, args, createdAt, computeMs, sizes, record } = header;
  const isSound =
    typeof method === 'string' &&
    typeof commit === 'string' &&
    typeof args === 'string' &&
    isSize(createdAt) &&
    isSize(computeMs) &&
    sizes.every(isSize) &&
    (record === undefined || isRecordId(record));
  const isInPlace = header.id === id || (record !== undefined && resultIdOf(header.id, record) === id);
  if (!isSound || !isInPlace) throw new TypeError();
  header.format = format;
  if (format === 1)
    header.classes = (header.classes as unknown as [string, string][]).map(referenceOfFormat1);
  header.uses = uses === undefined ? undefined : usesIn(uses);
  header.parts = () =>
    (bestEffort(() => (JSON.parse(parts) as Part[]).filter(Array.isArray)) ?? []) as Part[];
  return header;
}
