// The innermost loop of a lookup: gather a class's arguments and call its constructor, with no array and no promise.
import type { Class } from '../keys/key.js';

/** Gives a value, or a promise of it. `isAsync` says whether the lookup would wait for one. */
export type Run = (isAsync: boolean) => unknown;

/** What to do when the quick way ends. */
export interface Exits {
  /** Goes on from the arguments so far, of which the last may be a promise. */
  resume(values: unknown[], isAsync: boolean): unknown;
  fail(error: unknown, isAsync: boolean): unknown;
}

type Value = { readonly then?: unknown } | undefined;

/** As closures, which are shared between classes. */
export function closureFor(type: Class<object>, inputs: readonly Run[], { resume, fail }: Exits): Run {
  const Type = type as new (...values: Value[]) => object;
  const [first, second, third] = inputs as [Run, Run, Run];
  if (inputs.length === 0) {
    return (isAsync) => {
      try {
        return new Type();
      } catch (error) {
        return fail(error, isAsync);
      }
    };
  }
  const { length } = inputs;
  return (isAsync) => {
    const a = first(isAsync) as Value;
    if (a?.then !== undefined) return resume([a], isAsync);
    const b = (length > 1 ? second(isAsync) : undefined) as Value;
    if (b?.then !== undefined) return resume([a, b], isAsync);
    const c = (length > 2 ? third(isAsync) : undefined) as Value;
    if (c?.then !== undefined) return resume([a, b, c], isAsync);
    const values = length > 3 ? [a, b, c] : undefined;
    for (let at = 3; values && at < length; at++) {
      values.push((inputs[at] as Run)(isAsync) as Value);
      if (values[at]?.then !== undefined) return resume(values, isAsync);
    }
    try {
      if (values) return new Type(...values);
      if (length === 1) return new Type(a);
      return length === 2 ? new Type(a, b) : new Type(a, b, c);
    } catch (error) {
      return fail(error, isAsync);
    }
  };
}

let generated = 0;

/** As a function of its own, which V8 can fit to the one class. Its source holds no text of the user's. */
export function sourceFor(type: Class<object>, inputs: readonly Run[], { resume, fail }: Exits): Run {
  const names = inputs.map((_, at) => `value${at}`);
  const steps = names.map(
    (name, at) =>
      `const ${name} = input${at}(isAsync);
       if (${name}?.then !== undefined) return resume([${names.slice(0, at + 1).join()}], isAsync);`,
  );
  // V8 shares what it learns between functions of equal source, so each gets a name of its own.
  const source = `return function construct${++generated}(isAsync) {
    ${steps.join('\n')}
    try { return new Type(${names.join()}); } catch (error) { return fail(error, isAsync); }
  }`;
  const parameters = ['Type', 'resume', 'fail', ...inputs.map((_, at) => `input${at}`)];
  // oxlint-disable-next-line typescript/no-implied-eval -- This is what `jitless: false` asks for.
  const create = new Function(...parameters, source) as (...values: unknown[]) => Run;
  return create(type, resume, fail, ...inputs);
}
