// What the readers of both formats share.
import type { AbstractClass } from 'chili-di';
import { CONFIGURABLE, ENUMERABLE, WRITABLE, type Key } from './format.js';
import { builtInCodec } from './libraries/index.js';
import { UnknownClassError } from './references.js';
import type { Types } from './types.js';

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
}

export function revivalOf(things: readonly unknown[], types: Types): Revival {
  return {
    things,
    make(type, label, data) {
      const codec = label === '' ? types.codecOf(type) : builtInCodec(label);
      if (codec) return codec.decode(data, type);
      throw new UnknownClassError(`it holds a ${type.name}, whose codec is not in the \`types\` option`);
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
