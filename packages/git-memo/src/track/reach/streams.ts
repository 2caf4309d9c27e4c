// A stream that was opened before a call, such as a parser with a file piped into it, does not show where its data is from.
import { Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { types } from 'node:util';
import { bestEffort } from '../../fallible.js';
import { looksLikeSource } from '../heap/kinds.js';
import { isObject, ownProperty } from '../heap/members.js';

/** Node's streams and their copies in packages have this under `_readableState`, and minipass has the like on itself. */
interface ReadState {
  readonly flowing?: boolean | null;
  readonly endEmitted?: boolean;
  readonly emittedEnd?: boolean;
  readonly dataEmitted?: boolean;
  readonly length?: number;
}

/** A `readline` interface stands for its input. */
function streamOf(resource: object): object {
  const input: unknown = ownProperty(resource, 'input')?.value;
  return isObject(input) && !types.isProxy(input) ? input : resource;
}

export function isSource(object: object): boolean {
  return object instanceof ReadableStream || looksLikeSource(streamOf(object));
}

/** A text that changes when a stream is read from. */
function progressOf(source: object): string {
  if (source instanceof ReadableStream) return `${source.locked} ${Readable.isDisturbed(source as never)}`;
  const stream = streamOf(source) as ReadState & { _readableState?: ReadState };
  const { flowing, endEmitted, emittedEnd, dataEmitted, length } = stream._readableState ?? stream;
  // The buffer of one that nobody has read from fills by itself.
  return [flowing, endEmitted ?? emittedEnd, dataEmitted, dataEmitted && length].join();
}

/** One that already flows elsewhere, and that nothing is piped into, is an output, as a formatter in front of a file is. */
function isOutput(source: object): boolean {
  const stream = source as {
    writable?: boolean;
    _readableState?: ReadState & { pipes?: unknown[] };
  } & Partial<Readable>;
  return !!stream.writable && !!stream._readableState?.pipes?.length && !stream.listenerCount?.('unpipe');
}

/** Returns a function that gives the name of one of these streams which has been read from since. */
export function watchSources(
  sources: readonly (readonly [source: object, name: string])[],
): () => string | undefined {
  const progress = (source: object): string | undefined => bestEffort(() => progressOf(source));
  const watched = sources
    .filter(([source]) => !bestEffort(() => isOutput(source)))
    .map(([source, name]) => ({ source, name, before: progress(source) }));
  return () => watched.find(({ source, before }) => progress(source) !== before)?.name;
}
