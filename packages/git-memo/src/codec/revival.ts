// What the readers of both formats share.
import type { AbstractClass } from 'chili-di';
import { isObject } from '../../../common/dist/index.js';
import { messageOf } from '../fallible.js';
import { CONFIGURABLE, ENUMERABLE, WRITABLE, type Key } from './format.js';
import type { Home } from './insight.js';
import { builtInCodec } from './libraries/index.js';
import { UnknownClassError } from './references.js';
import type { Types } from './types.js';

/** An object of more parts than this is data, and comparing it would cost more than loading it. */
const MOST_IN_CONSTANT = 1000;
const VIEW_NAME = /^(DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

interface ViewConstructor {
  readonly BYTES_PER_ELEMENT?: number;
  new (buffer: ArrayBuffer, offset: number, length: number): object;
}

/** What a reader needs from the process that it reads into. */
export interface Revival {
  /** What the entry's references stand for. */
  readonly things: readonly unknown[];
  /** Makes an object from a codec's data. `label` names a built-in codec, or is ''. */
  make(type: AbstractClass, label: string, data: unknown): object;
  /** The object that a module keeps at `home`, if it is the same as the copy in all that it holds. */
  constantLike?(copy: object, home: string): object | undefined;
}

export function revivalOf(things: readonly unknown[], types: Types): Revival {
  let find: ((home: Home) => unknown) | undefined;
  return {
    things,
    make(type, label, data) {
      const codec = label === '' ? types.codecOf(type) : builtInCodec(label);
      if (!codec)
        throw new UnknownClassError(`it holds a ${type.name}, whose codec is not in the \`types\` option`);
      try {
        return codec.decode(data, type);
      } catch (cause) {
        throw new Error(`the codec of ${type.name} threw in decode (${messageOf(cause)})`, { cause });
      }
    },
    constantLike(copy, home) {
      const [file = '', ...path] = JSON.parse(home) as string[];
      const kept = (find ??= types.insight.constantFinder())({ file, path, witness: '' });
      const isLike = isObject(kept) && types.insight.isAlike(copy, kept, MOST_IN_CONSTANT);
      return isLike ? kept : undefined;
    },
  };
}

export function newView(name: string, buffer: ArrayBuffer, offset: number, bytes: number): object {
  const View = (VIEW_NAME.test(name) && Reflect.get(globalThis, name)) as ViewConstructor;
  return new View(buffer, offset, bytes / (View.BYTES_PER_ELEMENT ?? 1));
}

export function newError(): Error {
  const error = new Error();
  delete error.stack;
  return error;
}

export function define(object: object, key: Key, value: unknown, attributes: number): void {
  Object.defineProperty(object, key, {
    value,
    writable: !!(attributes & WRITABLE),
    enumerable: !!(attributes & ENUMERABLE),
    configurable: !!(attributes & CONFIGURABLE),
  });
}
