// Two things that JavaScript cannot do and V8's inspector can: list the classes in the heap, and see #private
// members. The session talks to this thread's own V8 and opens no port.
import type { Session } from 'node:inspector';
import type { AbstractClass } from 'chili-di';

const SLOT = Symbol.for('chili-di.inspected');

interface Remote {
  readonly objectId?: string;
}

interface Answers {
  'Runtime.enable': object;
  'Runtime.evaluate': { result: Remote };
  'Runtime.queryObjects': { objects: Remote };
  'Runtime.callFunctionOn': object;
  'Runtime.getProperties': { privateProperties?: unknown[]; internalProperties?: { name: string }[] };
}

type Ask = <Method extends keyof Answers>(method: Method, parameters?: object) => Answers[Method];

function asker(session: Session): Ask {
  return (method, parameters = {}) => {
    let answer: unknown;
    let failure: Error | null = null;
    // A session on this thread answers before `post` returns.
    session.post(method, parameters, (error, result) => void ([failure, answer] = [error, result]));
    if (failure || !answer) throw failure ?? new Error('The inspector did not answer.');
    return answer as never;
  };
}

/** Calls `work` with the inspector's handle on `subject`. `undefined` if this Node has no inspector to offer. */
function inspect<T>(
  subject: object,
  work: (ask: Ask, objectId: string, slot: { found?: unknown }) => T,
): T | undefined {
  const slot = { subject, found: undefined };
  let session: Session | undefined;
  try {
    session = new (process.getBuiltinModule('node:inspector').Session)();
    session.connect();
    const ask = asker(session);
    // Test runners load us in a context of their own, so look for the one whose global has our slot.
    const contexts: number[] = [];
    session.on('Runtime.executionContextCreated', ({ params }) => contexts.push(params.context.id));
    Reflect.set(globalThis, SLOT, slot);
    ask('Runtime.enable');
    for (const contextId of contexts) {
      const expression = `globalThis[Symbol.for('${SLOT.description}')]?.subject`;
      const { objectId } = ask('Runtime.evaluate', { contextId, expression, silent: true }).result;
      if (objectId) return work(ask, objectId, slot);
    }
    return undefined;
  } catch {
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, SLOT);
    session?.disconnect();
  }
}

/** Every live constructor of one of these names. It collects garbage and walks the heap, so it is slow. */
export function findClasses(names: ReadonlySet<string>): AbstractClass[] {
  const functions = inspect(Function.prototype, (ask, prototypeObjectId, slot) => {
    const { objectId } = ask('Runtime.queryObjects', { prototypeObjectId }).objects;
    const functionDeclaration = `function () { globalThis[Symbol.for('${SLOT.description}')].found = this; }`;
    ask('Runtime.callFunctionOn', { objectId, functionDeclaration });
    return slot.found as object[];
  });
  const own = (object: unknown, key: string): unknown =>
    Object.getOwnPropertyDescriptor(object ?? {}, key)?.value;
  return (functions ?? []).filter(
    (found): found is AbstractClass =>
      names.has(own(found, 'name') as string) && own(own(found, 'prototype'), 'constructor') === found,
  );
}

/** Whether the object has #private fields or methods; `undefined` if that cannot be found out. */
export function hasPrivateMembers(object: object): boolean | undefined {
  return inspect(object, (ask, objectId) => {
    const found = ask('Runtime.getProperties', {
      objectId,
      ownProperties: true,
      nonIndexedPropertiesOnly: true,
    });
    return (
      !!found.privateProperties?.length ||
      !!found.internalProperties?.some(({ name }) => name === '[[PrivateMethods]]')
    );
  });
}
