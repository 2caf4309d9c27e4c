import { messageOf } from '../errors.js';
import { andThen, orElse, type MaybeAsync } from '../maybe-async.js';

/** A Standard Schema, such as one of zod or valibot. */
export interface Schema {
  readonly '~standard': { readonly version: 1; readonly validate: (value: unknown) => unknown };
}

/** What the standard has `validate` return. */
interface Result {
  readonly value?: unknown;
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
  }[];
}

/** One thing that is wrong with a value, and where in it. */
export interface Problem {
  readonly path: readonly string[];
  readonly message: string;
}

/** A good value, or the things that are wrong with it. */
export interface Checked {
  readonly value?: unknown;
  readonly problems?: readonly Problem[];
}

export function isSchema(value: unknown): value is Schema {
  return typeof (Object(value) as Partial<Schema>)['~standard']?.validate === 'function';
}

function toChecked({ value, issues }: Result): Checked {
  const problems = issues?.map(({ message, path = [] }) => ({
    message,
    path: path.map((step) => String(typeof step === 'object' ? step.key : step)),
  }));
  return { value, problems };
}

/** What a transform throws is a problem like any other: reported with the rest, and redacted. */
export function check(schema: Schema, value: unknown): MaybeAsync<Checked> {
  return orElse(
    () => andThen(schema['~standard'].validate(value) as MaybeAsync<Result>, toChecked),
    (error) => ({ problems: [{ path: [], message: messageOf(error) }] }),
  );
}
