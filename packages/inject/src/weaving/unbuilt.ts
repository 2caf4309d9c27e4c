import { describeThrown } from '../errors/exceptions.js';
import type { Class } from '../keys/key.js';
import { compose, type MethodWrapper } from './interceptor.js';
import type { Method } from './method.js';

/** No proxy sees the use of a `#private` member. This is how engines and compilers refuse it. */
const PRIVATE_ACCESS =
  /^TypeError: (.*(Cannot|attempted to).* private (member|field|method)|Receiver must be|Private element)/;

/** Runs an interceptor class's `wrap` with no instance, up to where it first needs one, so that the checks before that throw. */
export function rehearsalOf(type: Class): (method: Method) => void {
  const prototype = type.prototype as Partial<MethodWrapper>;
  let needsInstance = false;
  const unbuilt = new Proxy(prototype, {
    get(target, key, receiver): unknown {
      needsInstance ||= !(key in target);
      if (needsInstance) throw new TypeError(`${type.name} has not been built.`);
      return Reflect.get(target, key, receiver);
    },
    set: () => !(needsInstance = true),
  });
  return (method) => {
    needsInstance = false;
    try {
      if (prototype.wrap) compose([unbuilt as MethodWrapper], method, method.original);
    } catch (error) {
      if (!needsInstance && !PRIVATE_ACCESS.test(describeThrown(error))) throw error;
    }
  };
}
