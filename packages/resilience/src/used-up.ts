// An argument such as a stream can be read only once, so a second attempt with it would send too little, and succeed.
import { Readable } from 'node:stream';
import { types } from 'node:util';
import { hasMethods, isObject, kindOfReadOnce, partsOf } from '../../common/dist/index.js';

/** Whether an attempt has used the argument, or may have. */
type Test = () => boolean;

/** The members of streams, web streams and bodies that tell. */
interface Signs {
  readonly readableDidRead?: boolean;
  readonly destroyed?: boolean;
  readonly locked?: boolean;
  readonly bodyUsed?: boolean;
  readonly body?: Signs | null;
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

/** An iterator does not tell whether it was read, and neither does a stream of the old kind, such as form-data's. */
function testOf(value: object, mayGuess: boolean): Test | undefined {
  if (types.isProxy(value)) return undefined;
  const signs: Signs = value;
  if (isDestination(value)) {
    const before = progressOf(signs);
    return () => progressOf(signs) !== before;
  }
  const isOldStream = 'pipe' in value && !('read' in value) && hasMethods(value, 'pipe', 'pause', 'resume');
  if (!isOldStream && !kindOfReadOnce(value)) return undefined;
  if ('bodyUsed' in value) return () => !!(signs.bodyUsed || signs.body?.locked);
  if ('getWriter' in value) return () => !!signs.locked;
  if ('getReader' in value || 'readableDidRead' in value)
    return () => !!(signs.locked || signs.destroyed) || Readable.isDisturbed(value as Readable);
  return mayGuess ? () => true : undefined;
}

const NEVER: Test = () => false;

/** Call it before the first attempt. It looks at the arguments, at what plain ones hold, and at the streams in the fields of others. */
export function watchArguments(args: readonly unknown[]): Test {
  const tests: Test[] = [];
  const add = (value: unknown, mayGuess: boolean): boolean => {
    const test = isObject(value) ? testOf(value, mayGuess) : undefined;
    if (test) tests.push(test);
    return !!test;
  };
  for (const argument of args) {
    if (!isObject(argument) || ArrayBuffer.isView(argument) || types.isProxy(argument)) continue;
    const parts = partsOf(argument);
    const found = parts.filter((part) => add(part, true));
    if (parts.length === 1 && found.length === 0 && !Array.isArray(argument) && !('pipe' in argument))
      for (const name of Object.keys(argument).slice(0, 64))
        add(Object.getOwnPropertyDescriptor(argument, name)?.value, false);
  }
  return tests.length === 0 ? NEVER : () => tests.some((test) => test());
}
