/** One bad value, from the configuration or found by `@Validate`. It never holds a secret. */
export interface Violation {
  /** As `Class.field`. */
  readonly field: string;
  /** Absent if the field is not configured. */
  readonly key?: string;
  /** Where the value came from: a file, the environment or an object. */
  readonly source?: string;
  /** What is wrong with it. */
  readonly message: string;
}

function describeViolation({ field, key, source, message }: Violation): string {
  const origin = key === undefined ? '' : ` (${key}${source === undefined ? '' : `, from ${source}`})`;
  return `  ${field}${origin}: ${message}`.replace(/\p{Cc}/gu, ' ');
}

/** Configured or validated fields have bad values. */
export class ValidationException extends Error {
  override readonly name = 'ValidationException';

  constructor(readonly violations: readonly Violation[]) {
    const count = violations.length === 1 ? '1 bad value' : `${violations.length} bad values`;
    super([`${count}:`, ...violations.map(describeViolation)].join('\n'));
  }
}

/** A configuration file cannot be read. */
export class ConfigFileException extends Error {
  override readonly name = 'ConfigFileException';
}

export type Failure = readonly [where: string, error: unknown];

/** The application did not start, and what had started has been stopped. `cause` is the first of `errors`. */
export class StartException extends AggregateError {
  override readonly name = 'StartException';
  /** What each failed hook or provider threw. All bad values are in one {@link ValidationException}. */
  declare readonly errors: unknown[];

  constructor(failures: readonly (readonly [where: string, error: unknown])[]) {
    const lines = failures.map(([where, error]) => `${where}: ${messageOf(error)}`);
    const errors = failures.map(([, error]) => error);
    super(errors, ['The application did not start.', ...lines].join('\n'), { cause: errors[0] });
  }
}

export function messageOf(error: unknown): string {
  const { message } = Object(error) as Partial<Error>;
  return message ?? String(error);
}
