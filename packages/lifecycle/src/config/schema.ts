import { andThen, type MaybeAsync } from '../maybe-async.js';

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type Result =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** A Standard Schema, such as one of zod or valibot. */
export interface Schema {
  readonly '~standard': { readonly validate: (value: unknown) => Result | Promise<Result> };
}

/** A good value, or the things that are wrong with it. */
export type Checked =
  | { readonly value: unknown; readonly problems?: undefined }
  | { readonly problems: readonly { readonly path: readonly string[]; readonly message: string }[] };

export function isSchema(value: unknown): value is Schema {
  return typeof (Object(value) as Partial<Schema>)['~standard']?.validate === 'function';
}

export function check(schema: Schema, value: unknown): MaybeAsync<Checked> {
  return andThen(schema['~standard'].validate(value), (result): Checked => {
    if (!result.issues) return result;
    const problems = result.issues.map(({ message, path = [] }) => ({
      message,
      path: path.map((step) => String(typeof step === 'object' ? step.key : step)),
    }));
    return { problems };
  });
}
