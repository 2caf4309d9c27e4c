// An argument such as a stream can be read only once, so a second attempt with it would send too little, and succeed.
import { Readable } from 'node:stream';
import { types } from 'node:util';
import { hasMethods, isObject, isPlain, kindOfReadOnce } from '../../common/dist/index.js';

/** Whether an attempt has used the argument, or may have. */
type Test = () => boolean;

/** The members of streams, web streams and bodies that tell. */
interface Signs {
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly locked?: boolean;
  readonly bodyUsed?: boolean;
  readonly body?: Signs | null;
  readonly method?: string;
  readonly writableEnded?: boolean;
  readonly headersSent?: boolean;
  readonly bytesWritten?: number;
  readonly writableLength?: number;
}

/** Sockets, the process's own output and loggers outlive a call, and others write to them too. */
function isDestination(value: object): boolean {
  return (
    'writableEnded' in value &&
    !('setNoDelay' in value || ('fd' in value && !('path' in value)) || 'read' in value)
  );
}

function progressOf({ writableEnded, headersSent, bytesWritten = 0, writableLength = 0 }: Signs): string {
  return [writableEnded, headersSent, bytesWritten + writableLength].join();
}

/** In libraries that imitate fetch, reading `body` leaves `bodyUsed` unset. A body that cannot tell counts as read. */
function isBodyUsed({ bodyUsed, body, method }: Signs): boolean {
  if (bodyUsed) return true;
  if (!isObject(body) || ArrayBuffer.isView(body) || hasMethods(body, 'slice')) return false;
  // To send a request, node-fetch drains its stream, and leaves a PassThrough in that one's place.
  if ('readableDidRead' in body)
    return Readable.isDisturbed(body as Readable) || (!!method && 'write' in body);
  return !(body instanceof ReadableStream) || body.locked;
}

/** What a value was found in. */
type Place = 'arguments' | 'instance' | 'logger';

function placeInside(instance: object): Place {
  return 'warn' in instance && hasMethods(instance, 'info', 'warn', 'error') ? 'logger' : 'instance';
}

/** An iterator does not tell whether it was read, and neither does a stream of the old kind, such as form-data's. */
function testOf(value: object, place: Place): Test | undefined {
  const signs: Signs = value;
  if (isDestination(value)) {
    if (place === 'logger') return undefined;
    const before = progressOf(signs);
    return () => progressOf(signs) !== before;
  }
  const isOldStream = 'pipe' in value && !('read' in value) && hasMethods(value, 'pipe', 'pause', 'resume');
  if (!isOldStream && !kindOfReadOnce(value)) return undefined;
  if ('bodyUsed' in value) return () => isBodyUsed(signs);
  if ('getWriter' in value) return () => !!signs.locked;
  if ('getReader' in value || 'readableDidRead' in value)
    return () => !!(signs.locked || signs.destroyed) || Readable.isDisturbed(value as Readable);
  return place === 'arguments' ? () => true : undefined;
}

/** Of a long list only the start is looked at, since its items are alike. */
const MOST_ITEMS = 64;
const MOST_OBJECTS = 1000;

function* firstOf(items: Iterable<unknown>): Iterable<unknown> {
  let left = MOST_ITEMS;
  for (const item of items) {
    if (left-- === 0) return;
    yield item;
  }
}

function itemsOf(value: object): Iterable<unknown> | undefined {
  if (Array.isArray(value)) return value.slice(0, MOST_ITEMS);
  return types.isMap(value) || types.isSet(value) ? firstOf(value.values()) : undefined;
}

const NEVER: Test = () => false;

/**
 * Call it before the first attempt. It looks through plain objects and collections. In an instance it looks only for
 * streams, and not into further instances, which may be services with streams of their own.
 */
export function watchArguments(args: readonly unknown[]): Test {
  if (!args.some(isObject)) return NEVER;
  const tests: Test[] = [];
  const places = new Map<object, Place>(args.filter(isObject).map((argument) => [argument, 'arguments']));
  for (const [value, place] of places) {
    if (types.isProxy(value) || ArrayBuffer.isView(value)) continue;
    const test = testOf(value, place);
    if (test) tests.push(test);
    const items = itemsOf(value);
    const isInstance = !items && !isPlain(value);
    if (test || 'pipe' in value || (isInstance && place !== 'arguments')) continue;
    const inside = isInstance ? placeInside(value) : place;
    for (const part of items ??
      Object.keys(value).map((name) => Object.getOwnPropertyDescriptor(value, name)?.value as unknown))
      if (isObject(part) && places.size < MOST_OBJECTS && !places.has(part)) places.set(part, inside);
  }
  return tests.length === 0 ? NEVER : () => tests.some((test) => test());
}
