import { show } from '../keys/dependency.js';

/** What one option must be. */
export interface OptionCheck {
  /** Completes "It must be …". */
  readonly expected: string;
  accepts(value: unknown): boolean;
}

/**
 * Returns `options`, or throws for an unknown option or a bad value; `undefined` counts as not given. In an
 * annotation's `parse` the error gets the member's name; elsewhere give a `subject`.
 */
export function checkOptions<Options extends object>(
  options: Options,
  checks: Record<keyof Options, OptionCheck>,
  subject?: string,
): Options {
  const prefix = subject === undefined ? '' : `${subject}: `;
  const known = Object.keys(checks).join(', ');
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError(`${prefix}The options are ${show(options)}. Pass an object with any of ${known}.`);
  }
  for (const [name, value] of Object.entries(options) as [keyof Options & string, unknown][]) {
    if (!Object.hasOwn(checks, name)) {
      throw new TypeError(`${prefix}There is no option ${name}. The options are ${known}.`);
    }
    const check = checks[name];
    if (value !== undefined && !check.accepts(value)) {
      const Failure = typeof value === 'number' ? RangeError : TypeError;
      throw new Failure(`${prefix}${name} is ${show(value)}. It must be ${check.expected}.`);
    }
  }
  return options;
}
