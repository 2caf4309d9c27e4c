import { getAnnotatedMembers, getAnnotation, type AbstractClass } from 'chili-di';
import { ValidationException, type Violation } from '../errors.js';
import { andThen, inTurn, isThenable, type MaybeAsync } from '../maybe-async.js';
import { Configuration, ConfigurationVariable, Validate, type ConfiguredField } from './annotations.js';
import { convert, Mismatch, readingsOf } from './convert.js';
import { check, type Checked, type Schema } from './schema.js';
import { display, isSecret, safeMessage } from './secrets.js';
import type { ConfigSource, ConfigValue } from './sources.js';

/** What one field was set to. */
export interface ConfiguredValue {
  readonly field: string;
  readonly key: string;
  /** Absent if the field kept its initial value. */
  readonly source?: string | undefined;
  /** As text, redacted if it is a secret. */
  readonly value: string;
}

type Fields = Record<string | symbol, unknown>;

interface Slot extends ConfiguredField {
  readonly field: string;
  readonly initial: unknown;
  readonly hides: boolean;
}

type Reading =
  { readonly value: unknown; readonly violations?: undefined } | { readonly violations: Violation[] };

/** The first reading that the schema takes, or what is wrong with the likeliest. */
function firstAccepted(schema: Schema, readings: readonly unknown[]): MaybeAsync<Checked> {
  const outcomes: Checked[] = [];
  const accepted = (): Checked | undefined => outcomes.find(({ problems }) => !problems);
  const steps = readings.map(
    (reading) => () =>
      accepted() ?? andThen(check(schema, reading), (outcome) => void outcomes.push(outcome)),
  );
  // Any text reads as a list of one, so that reading explains nothing.
  const likeliest = readings.findLastIndex((reading, at) => at === 0 || !Array.isArray(reading));
  return andThen(inTurn(steps), () => accepted() ?? (outcomes[likeliest] as Checked));
}

/** Sets configured fields and validates objects. */
export class Configurer {
  readonly report = new Map<string, ConfiguredValue>();

  constructor(
    private readonly sources: readonly ConfigSource[],
    private readonly variables: Readonly<Record<string, string>>,
    private readonly warn: (message: string) => void,
  ) {}

  /** @throws ValidationException with every bad value of the object. */
  configure(object: object, type: AbstractClass): MaybeAsync {
    const violations: Violation[] = [];
    const steps = [...getAnnotatedMembers(Configuration, type)].map(([member, options]) => () => {
      const field = `${type.name}.${String(member)}`;
      const key = this.#expand(options.key, object, type, field);
      const held = (object as Fields)[member];
      const isLive = typeof held === 'function';
      const hides = options.secret ?? isSecret(key, String(member));
      const slot: Slot = { ...options, key, field, hides, initial: isLive ? held.call(object) : held };
      return andThen(this.#read(slot), (reading) => {
        if (reading.violations) violations.push(...reading.violations);
        else (object as Fields)[member] = isLive ? (): unknown => this.#readNow(slot) : reading.value;
      });
    });
    return andThen(inTurn(steps), () => {
      if (violations.length > 0) throw new ValidationException(violations);
    });
  }

  /** @throws ValidationException with every bad value of the object. */
  validate(object: object, type: AbstractClass): MaybeAsync {
    const violations: Violation[] = [];
    const configured = getAnnotatedMembers(Configuration, type);
    const checker = (schema: Schema, start: string[], value: () => unknown) => () =>
      andThen(check(schema, value()), ({ problems = [] }) => {
        for (const { path, message } of problems) {
          const [member = '', ...rest] = [...start, ...path];
          const { key, source } = this.report.get(`${type.name}.${member}`) ?? {};
          const hides = configured.get(member)?.secret ?? isSecret(key ?? '', member, ...rest);
          const field = [type.name, ...start, ...path].join('.');
          violations.push({
            field,
            ...(key !== undefined && { key, source }),
            message: safeMessage(message, hides),
          });
        }
      });
    const whole = getAnnotation(Validate, type);
    const steps = [...getAnnotatedMembers(Validate, type)].map(([member, schema]) =>
      checker(schema, [String(member)], () => (object as Fields)[member]),
    );
    return andThen(inTurn(whole ? [...steps, checker(whole, [], () => object)] : steps), () => {
      if (violations.length > 0) throw new ValidationException(violations);
    });
  }

  #expand(key: string, object: object, type: AbstractClass, field: string): string {
    return key.replace(/\$\{([^}]*)\}/g, (_match, name: string) => {
      const variables = [...getAnnotatedMembers(ConfigurationVariable, type)];
      const member = variables.find(([each, options]) => (options.name ?? each) === name)?.[0];
      const own = member === undefined ? undefined : (object as Fields)[member];
      const value = own ?? (Object.hasOwn(this.variables, name) ? this.variables[name] : undefined);
      if (value === undefined)
        this.warn(`The key of ${field} has \${${name}}, which has no value and counts as empty.`);
      return String((value ?? '') as string);
    });
  }

  #find(key: string): ConfigValue | undefined {
    for (const source of this.sources) {
      const found = source.get(key);
      if (found) return found;
    }
    return undefined;
  }

  #readNow(slot: Slot): unknown {
    const reading = this.#read(slot);
    if (isThenable(reading))
      throw new TypeError(`${slot.field} is looked up at each call, so its schema cannot be async.`);
    if (reading.violations) throw new ValidationException(reading.violations);
    return reading.value;
  }

  #read(slot: Slot): MaybeAsync<Reading> {
    const { key, field, initial, schema, hides } = slot;
    const found = this.#find(key);
    const source = found?.source;
    const refuse = (...messages: string[]): Reading => ({
      violations: messages.map((message) => ({ field, key, source, message })),
    });
    const accept = (value: unknown, from = source): Reading => {
      this.report.set(field, { field, key, source: from, value: display(value, hides) });
      return { value };
    };
    if (!found && slot.required) return refuse('no source has this key.');

    let readings = [initial];
    try {
      const isTyped = initial !== undefined && initial !== null;
      if (found)
        readings =
          isTyped || !schema
            ? [convert(found.value, found.text, initial)]
            : readingsOf(found.value, found.text);
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      const message = `${display(found?.value, hides)} is not ${error.message}.`;
      if (!slot.ignoreTypeMismatch) return refuse(message);
      this.warn(`${field} keeps its initial value, as ${key} from ${source} does not fit: ${message}`);
      return accept(initial, 'its initial value');
    }
    if (!schema) return accept(readings[0]);

    const subject = found ? display(found.value, hides) : 'no source has this key';
    return andThen(firstAccepted(schema, readings), (checked) => {
      if (!checked.problems) return accept(checked.value);
      const describe = ({ path, message }: (typeof checked.problems)[number]): string =>
        [
          subject,
          ...(path.length > 0 ? [path.join('.')] : []),
          safeMessage(message, hides || isSecret(...path)),
        ].join(': ');
      return refuse(...checked.problems.map(describe));
    });
  }
}
