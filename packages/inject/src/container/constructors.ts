// The innermost loop of a lookup: gather a class's arguments and call its constructor, with no array and no promise.
import type { Class } from '../keys/key.js';

/** Gives a value, or a promise of it. `isAsync` says whether the lookup would wait for one. */
export type Run = (isAsync: boolean) => unknown;

/** What to do when the quick way ends. */
export interface Exits {
  /** Set if no input can give a promise to a sync lookup. Looking for one takes a fifth of a lookup's time. */
  readonly isSync: boolean;
  /** Goes on from the arguments so far, of which the last may be a promise. */
  resume(values: unknown[], isAsync: boolean): unknown;
  fail(error: unknown, isAsync: boolean): unknown;
}

type Value = { readonly then?: unknown } | undefined;

type Constructor = new (...values: Value[]) => object;
type Closure = (Type: Constructor, exits: Exits, ...inputs: Run[]) => Run;

/** By the number of parameters. */
const CLOSURES: readonly Closure[] = [
  (Type, { fail }) =>
    (isAsync) => {
      try {
        return new Type();
      } catch (error) {
        return fail(error, isAsync);
      }
    },
  (Type, { isSync, resume, fail }, first) =>
    (isAsync) => {
      const a = first(isAsync) as Value;
      if ((isAsync || !isSync) && a?.then !== undefined) return resume([a], isAsync);
      try {
        return new Type(a);
      } catch (error) {
        return fail(error, isAsync);
      }
    },
  (Type, { isSync, resume, fail }, first, second) =>
    (isAsync) => {
      const a = first(isAsync) as Value;
      if ((isAsync || !isSync) && a?.then !== undefined) return resume([a], isAsync);
      const b = second(isAsync) as Value;
      if ((isAsync || !isSync) && b?.then !== undefined) return resume([a, b], isAsync);
      try {
        return new Type(a, b);
      } catch (error) {
        return fail(error, isAsync);
      }
    },
  (Type, { isSync, resume, fail }, first, second, third) =>
    (isAsync) => {
      const a = first(isAsync) as Value;
      if ((isAsync || !isSync) && a?.then !== undefined) return resume([a], isAsync);
      const b = second(isAsync) as Value;
      if ((isAsync || !isSync) && b?.then !== undefined) return resume([a, b], isAsync);
      const c = third(isAsync) as Value;
      if ((isAsync || !isSync) && c?.then !== undefined) return resume([a, b, c], isAsync);
      try {
        return new Type(a, b, c);
      } catch (error) {
        return fail(error, isAsync);
      }
    },
];

const ANY_NUMBER: Closure =
  (Type, { isSync, resume, fail }, ...inputs) =>
  (isAsync) => {
    const values: Value[] = [];
    for (const input of inputs) {
      const value = input(isAsync) as Value;
      values.push(value);
      if ((isAsync || !isSync) && value?.then !== undefined) return resume(values, isAsync);
    }
    try {
      return new Type(...values);
    } catch (error) {
      return fail(error, isAsync);
    }
  };

/** As a closure, whose code all classes with as many parameters share. */
export function closureFor(type: Class<object>, inputs: readonly Run[], exits: Exits): Run {
  return (CLOSURES[inputs.length] ?? ANY_NUMBER)(type as Constructor, exits, ...inputs);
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
