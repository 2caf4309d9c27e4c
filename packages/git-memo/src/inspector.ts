// What JavaScript cannot do and V8's inspector can: read captured variables and #private members, say which file a
// function is from, and list the classes in the heap. The session talks to this thread's own V8 and opens no port.
import type { Debugger, Runtime, Session } from 'node:inspector';
import { bestEffort } from './fallible.js';

const SLOT = Symbol.for('chili-di.inspected');
const GROUP = 'chili-di';

interface Answers {
  'Debugger.disable': object;
  'Debugger.enable': object;
  'Debugger.getScriptSource': { scriptSource: string };
  'Debugger.setSkipAllPauses': object;
  'Runtime.callFunctionOn': { result: Runtime.RemoteObject };
  'Runtime.disable': object;
  'Runtime.enable': object;
  'Runtime.evaluate': { result: Runtime.RemoteObject };
  'Runtime.getProperties': {
    privateProperties?: {
      name: string;
      value?: Runtime.RemoteObject;
      get?: Runtime.RemoteObject;
      set?: Runtime.RemoteObject;
    }[];
    internalProperties?: { name: string; value?: Runtime.RemoteObject }[];
  };
  'Runtime.queryObjects': { objects: Runtime.RemoteObject };
  'Runtime.releaseObjectGroup': object;
}

/** What V8 keeps of an object beside its properties. */
export interface Internals {
  /** Those that were asked for and are there, by names such as `[[Scopes]]`. */
  readonly slots: ReadonlyMap<string, unknown>;
  /** The #private fields, methods and accessors. A class and its base may each have one of a name. */
  readonly privates: readonly (readonly [name: string, descriptor: PropertyDescriptor])[];
}

export type ScriptInfo = Debugger.ScriptParsedEventDataType & { readonly embedderName?: string };

class Inspector {
  /** Values cross between us and the inspector through this object. */
  readonly #slot: { value?: unknown } = {};
  #slotId: string | undefined;
  #isDebugging = false;

  /** @throws if this process may not inspect itself. */
  constructor(private readonly session: Session) {
    session.connect();
    // Test runners load us in a context of their own, so look for the one whose global has our slot.
    const contexts: number[] = [];
    session.on('Runtime.executionContextCreated', ({ params }) => contexts.push(params.context.id));
    this.#ask('Runtime.enable');
    this.#ask('Runtime.disable');
    Reflect.set(globalThis, SLOT, this.#slot);
    const expression = `globalThis[Symbol.for('${SLOT.description}')]`;
    for (const contextId of contexts) {
      this.#slotId ??= bestEffort(
        () => this.#ask('Runtime.evaluate', { contextId, expression, silent: true }).result.objectId,
      );
    }
    Reflect.deleteProperty(globalThis, SLOT);
    if (this.#slotId === undefined) throw new Error('The inspector cannot see this context.');
  }

  internalsOf(object: object, wanted: readonly string[]): Internals {
    return this.#withHandle(object, (objectId) => {
      const { internalProperties = [], privateProperties = [] } = this.#ask('Runtime.getProperties', {
        objectId,
        ownProperties: true,
        nonIndexedPropertiesOnly: true,
      });
      const slots = internalProperties.filter(
        ({ name }) => wanted.includes(name) || name === '[[PrivateMethods]]',
      );
      const values = this.#fetch([
        ...slots.map(({ value }) => value),
        ...privateProperties.flatMap(({ value, get, set }) => [value, get, set]),
      ]);
      const found = new Map(slots.map(({ name }, at) => [name, values[at]]));
      const privates = privateProperties.map(({ name, value }, index): [string, PropertyDescriptor] => {
        const at = slots.length + 3 * index;
        return [
          name,
          value
            ? { value: values[at] }
            : ({ get: values[at + 1], set: values[at + 2] } as PropertyDescriptor),
        ];
      });
      const methods = (found.get('[[PrivateMethods]]') ?? []) as ArrayLike<{ name: string; value: unknown }>;
      for (const { name, value } of Array.from(methods)) privates.push([name, { value }]);
      return { slots: found, privates };
    });
  }

  /** Every live function. It collects garbage and walks the heap, so it is slow. */
  functions(): object[] {
    return this.#withHandle(Function.prototype, (prototypeObjectId) => {
      const { objects } = this.#ask('Runtime.queryObjects', { prototypeObjectId, objectGroup: GROUP });
      return this.#fetch([objects])[0] as object[];
    });
  }

  /**
   * Tells of each loaded script, and then lets `work` read their sources. That takes V8's debugger, which slows
   * promises while it is on, and walks the heap each time that it is switched on.
   */
  withScripts<T>(onScript: (script: ScriptInfo) => void, work: (sourceOf: (id: string) => string) => T): T {
    if (!this.#isDebugging) {
      this.session.removeAllListeners('Debugger.scriptParsed');
      this.session.on('Debugger.scriptParsed', ({ params }) => onScript(params));
      this.#ask('Debugger.enable', { maxScriptsCacheSize: 0 });
      this.#ask('Debugger.setSkipAllPauses', { skip: true });
    }
    try {
      return work((scriptId) => this.#ask('Debugger.getScriptSource', { scriptId }).scriptSource);
    } finally {
      // Switching it off would wipe the block counters of a coverage tool.
      this.#isDebugging ||= 'NODE_V8_COVERAGE' in process.env || 'VITEST' in process.env;
      if (!this.#isDebugging) this.#ask('Debugger.disable');
    }
  }

  #ask<Method extends keyof Answers>(method: Method, parameters: object = {}): Answers[Method] {
    let answer: unknown;
    let failure: Error | null = null;
    // A session on this thread answers before `post` returns.
    this.session.post(method, parameters, (error, result) => void ([failure, answer] = [error, result]));
    if (failure || !answer) throw failure ?? new Error('The inspector did not answer.');
    return answer as never;
  }

  #callOnSlot(functionDeclaration: string, args: Runtime.CallArgument[] = []): Runtime.RemoteObject {
    const parameters = { objectId: this.#slotId, functionDeclaration, arguments: args, objectGroup: GROUP };
    return this.#ask('Runtime.callFunctionOn', parameters).result;
  }

  #withHandle<T>(object: object, work: (objectId: string | undefined) => T): T {
    this.#slot.value = object;
    try {
      return work(this.#callOnSlot('function () { return this.value; }').objectId);
    } finally {
      this.#slot.value = undefined;
      this.#ask('Runtime.releaseObjectGroup', { objectGroup: GROUP });
    }
  }

  /** The values behind the inspector's handles. */
  #fetch(remotes: readonly (Runtime.RemoteObject | undefined)[]): unknown[] {
    if (remotes.length === 0) return [];
    this.#callOnSlot(
      'function (...values) { this.value = values; }',
      remotes.map((remote) => ({
        objectId: remote?.objectId,
        unserializableValue: remote?.unserializableValue,
        value: remote?.value as unknown,
      })),
    );
    return this.#slot.value as unknown[];
  }
}

let connected: Inspector | null | undefined;

/** `undefined` if this Node has no inspector to offer. */
export function inspector(): Inspector | undefined {
  if (connected === undefined)
    connected =
      bestEffort(() => new Inspector(new (process.getBuiltinModule('node:inspector').Session)())) ?? null;
  return connected ?? undefined;
}

/** Every live function of one of these names. It is slow. */
export function findFunctions(names: ReadonlySet<string>): object[] {
  return (bestEffort(() => inspector()?.functions()) ?? []).filter((found) =>
    names.has(Object.getOwnPropertyDescriptor(found, 'name')?.value as string),
  );
}

/** Whether the object has #private fields or methods; `undefined` if that cannot be found out. */
export function hasPrivateMembers(object: object): boolean | undefined {
  const privates = bestEffort(() => inspector()?.internalsOf(object, []).privates);
  return privates && privates.length > 0;
}
