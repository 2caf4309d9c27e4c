// A plain container may bind one of our objects after the user has filled it in, as with a request's context. Such an
// object must not pass for a fresh one of its class.
import { types } from 'node:util';
import { boxed } from '../provenance/provenance.js';
import { setApart } from '../provenance/stamps.js';
import type { RawBinding } from './internals.js';

const BOX = Symbol('box');

type Callback = (...args: unknown[]) => unknown;

function settingApart(callback: Callback): Callback {
  return (...args) => {
    const value = callback(...args);
    if (types.isPromise(value)) return value.then((settled) => (setApart(settled), settled));
    setApart(value);
    return value;
  };
}

export function watchOutsideBinding(raw: RawBinding): void {
  if (raw.type === 'DynamicValue') raw.value = settingApart(raw.value as Callback);
  else if (raw.type === 'ResolvedValue') raw.factory = settingApart(raw.factory as Callback);
  else if (raw.type === 'ConstantValue') {
    setApart(raw.value);
    // Objects that are built from it can share results for as long as it is bound.
    Reflect.set(raw, BOX, boxed(raw.value));
  }
}
