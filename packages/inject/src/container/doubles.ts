// A test double that has every member has `then` too, so `await` and inversify would take it for a promise. Inside the
// container it travels behind a facade, which is taken off where it is injected.
import { types } from 'node:util';
import { isThenable } from '../../../common/dist/index.js';

const facades = new WeakMap<object, object>();
const doubles = new WeakMap<object, object>();

function hasEveryMember(value: object): boolean {
  try {
    return Reflect.get(value, 'aMemberThatNoClassHas') !== undefined;
  } catch {
    return false;
  }
}

/** The value, or its facade if it is such a double. */
export function conceal(value: unknown): unknown {
  if (!isThenable(value) || types.isPromise(value)) return value;
  if (!facades.has(value) && hasEveryMember(value)) {
    // With `null`, compiled plans notice the facade, as they test `then` against `undefined`.
    const facade = new Proxy(value, {
      get: (double, key): unknown => (key === 'then' ? null : Reflect.get(double, key)),
    });
    facades.set(value, facade);
    doubles.set(facade, value);
  }
  return facades.get(value) ?? value;
}

export function reveal(value: unknown): unknown {
  return doubles.get(value as object) ?? value;
}

/** The same for what a request gave, which is a list if it asked for many. */
export function revealAll(value: unknown, multiple: boolean | undefined): unknown {
  return multiple && Array.isArray(value) ? value.map(reveal) : reveal(value);
}
