// A schema with a fallback, such as zod's `catch`, accepts everything, and Standard Schema does not say when it fell
// back. But what it gives then is also what it gives for nonsense.
import { isDeepStrictEqual } from 'node:util';
import { isObject, isThenable } from '../../../common/dist/index.js';
import { andThen, mapInTurn, type MaybeAsync } from '../maybe-async.js';
import { check, type Checked, type Schema } from './schema.js';

export type Path = readonly string[];

/** A value that a schema has accepted, and what it made of it. */
interface Trial {
  readonly schema: Schema;
  readonly input: unknown;
  readonly output: unknown;
  readonly isAsync: boolean;
}

/** Stands in for a primitive. No coercion can make text of it, so no transform takes it for a name or an address. */
const NO_PRIMITIVE: unknown = Object.setPrototypeOf(() => {}, null);
const NO_OBJECT = Symbol('nonsense');
/** Each part that is tried costs a check of the whole value. */
const MAX_PARTS = 32;
const MAX_DEPTH = 8;

type Tree = Record<string, unknown>;

function isTree(value: unknown): value is Tree {
  return Array.isArray(value) || (isObject(value) && value.constructor?.name === 'Object');
}

/** The places where a schema's output is not its input: the whole first, and then its parts. */
function* changes(input: unknown, output: unknown, path: Path): Generator<Path> {
  if (isDeepStrictEqual(input, output)) return;
  yield path;
  if (!isTree(input) || !isTree(output) || path.length === MAX_DEPTH) return;
  for (const key of Object.keys(input))
    if (Object.hasOwn(output, key)) yield* changes(input[key], output[key], [...path, key]);
}

function partAt(value: unknown, path: Path): unknown {
  return path.reduce((part, key) => (Object(part) as Tree)[key], value);
}

function withNonsense(value: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return isObject(value) ? NO_OBJECT : NO_PRIMITIVE;
  const part = withNonsense((value as Tree)[key], rest);
  return Array.isArray(value) ? value.with(Number(key), part) : { ...(value as Tree), [key]: part };
}

/** zod's `validate` tries an async schema as a sync one first, and leaves what that rejects with to end the process. */
function withoutSyncAttempt(schema: Schema): Schema {
  const { parseAsync } = schema as { parseAsync?: (value: unknown) => Promise<unknown> };
  if (typeof parseAsync !== 'function') return schema;
  const validate = async (input: unknown): Promise<unknown> => ({
    value: await parseAsync.call(schema, input),
  });
  return { '~standard': { version: 1, validate } };
}

/** A check that makes no sync schema async. zod answers with a promise when a transform throws, as nonsense may make it. */
function probe(schema: Schema, value: unknown, isAsync: boolean): MaybeAsync<Checked> {
  if (isAsync) return check(withoutSyncAttempt(schema), value);
  const checked = check(schema, value);
  return isThenable(checked) ? { problems: [] } : checked;
}

function isFallback({ schema, input, output, isAsync }: Trial, path: Path): MaybeAsync<boolean> {
  const isSame = (other: unknown): boolean => isDeepStrictEqual(partAt(other, path), partAt(output, path));
  return andThen(probe(schema, withNonsense(input, path), isAsync), ({ value, problems }) => {
    if (problems || isSame(value)) return !problems;
    // A fallback that is made afresh, such as the time, is never the same twice.
    return andThen(probe(schema, input, isAsync), (again) => !isSame(again.value));
  });
}

/** The places in the input for which the schema has put a fallback in the output. An empty path is the whole. */
export function fallbacksIn(trial: Trial): MaybeAsync<Path[]> {
  const paths: Path[] = [];
  for (const path of changes(trial.input, trial.output, [])) if (paths.push(path) === MAX_PARTS) break;
  return andThen(
    mapInTurn(paths, (path) => isFallback(trial, path)),
    (verdicts) => paths.filter((_path, at) => verdicts[at]),
  );
}
