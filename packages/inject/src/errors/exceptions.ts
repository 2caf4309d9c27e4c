/** One thing wrong with the modules or the classes they bind. */
export interface Fault {
  readonly kind:
    | 'missing-binding'
    | 'duplicate-binding'
    | 'cycle'
    | 'captive'
    | 'too-deep'
    | 'bad-injection'
    | 'bad-module'
    | 'bad-interceptor'
    | 'provision';
  /** A summary on the first line, then the path to it and the remedy. */
  readonly message: string;
  /** What user code threw, if that is the fault. */
  readonly cause?: unknown;
}

function report(heading: string, faults: readonly Fault[]): [string, ErrorOptions] {
  const entries = faults.map(
    ({ kind, message }, index) => `${index + 1}) [${kind}] ${message.replaceAll('\n', '\n   ')}`,
  );
  const count = faults.length === 1 ? '1 fault' : `${faults.length} faults`;
  const thrown = faults.find((fault) => 'cause' in fault);
  return [[`${heading}: ${count}.`, ...entries].join('\n\n'), thrown ? { cause: thrown.cause } : {}];
}

/** Thrown by `createInjector`, with every fault it found. */
export class CreationException extends Error {
  override readonly name = 'CreationException';
  readonly #faults: readonly Fault[];

  constructor(faults: readonly Fault[]) {
    super(...report('Cannot create the injector', faults));
    this.#faults = faults;
  }

  // A getter, so that an uncaught exception does not print every fault twice.
  get faults(): readonly Fault[] {
    return this.#faults;
  }
}

/** Thrown by a lookup that the bindings cannot satisfy. Nothing was constructed. */
export class ConfigurationException extends Error {
  override readonly name = 'ConfigurationException';
  readonly #faults: readonly Fault[];

  constructor(subject: string, faults: readonly Fault[]) {
    super(...report(`Cannot supply ${subject}`, faults));
    this.#faults = faults;
  }

  get faults(): readonly Fault[] {
    return this.#faults;
  }
}

/** The same, for lints under `lint: 'error'`. Creation reports them as faults of its own. */
export class LintException extends ConfigurationException {}

/** Thrown by a lookup when building a value failed. If a constructor or provider threw, that is the `cause`. */
export class ProvisionException extends Error {
  override readonly name: string = 'ProvisionException';
}

/** Thrown by a lookup of a request- or session-scoped key where there is no request or session. */
export class OutOfScopeException extends ProvisionException {
  override readonly name = 'OutOfScopeException';
}

export function describeThrown(thrown: unknown): string {
  const { name, message } = Object(thrown) as Partial<Error>;
  if (typeof message === 'string') return `${name ?? 'Error'}: ${message}`;
  return typeof thrown === 'object' ? 'an object that is not an Error' : String(thrown as string);
}
