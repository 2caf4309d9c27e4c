import { getAnnotatedMembers, getAnnotation } from 'chili-di';
import { classOf, isThenable } from '../../../common/dist/index.js';
import { ValidationException, type Violation } from '../errors.js';
import { andThen, mapInTurn, type MaybeAsync } from '../maybe-async.js';
import { describeMember, readMember, writeMember, type Member } from '../members.js';
import { Configuration, ConfigurationVariable, Validate, type ConfigurationOptions } from './annotations.js';
import { read, type Slot } from './reading.js';
import { check, type Problem, type Schema } from './schema.js';
import { display, isSecret, safeMessage } from './secrets.js';
import type { ConfigSource, ConfigValue } from './sources.js';

/** What one field was set to. */
export interface ConfiguredValue {
  /** As `Class.field`. */
  readonly field: string;
  /** With its variables filled in. */
  readonly key: string;
  /** Absent if the field kept its initial value. */
  readonly source?: string | undefined;
  /** As text, redacted if it is a secret. */
  readonly value: string;
}

interface Outcome {
  readonly value?: unknown;
  readonly source?: string | undefined;
  readonly violations: Violation[];
}

type Origin = Pick<Slot, 'key' | 'secret'> & Pick<Outcome, 'source'>;

function throwIfAny(violations: readonly Violation[][]): void {
  if (violations.some(({ length }) => length > 0)) throw new ValidationException(violations.flat());
}

/** Sets configured fields and validates objects. */
export class Configurer {
  readonly #report = new Map<string, ConfiguredValue>();
  /** Where each object's fields came from, for the messages of its validation. */
  readonly #origins = new WeakMap<object, Map<Member, Origin>>();

  constructor(
    private readonly sources: readonly ConfigSource[],
    private readonly variables: Readonly<Record<string, string>>,
    private readonly warn: (message: string) => void,
  ) {}

  report(): ConfiguredValue[] {
    return [...this.#report.values()];
  }

  /** @throws ValidationException with every bad value of the object. */
  configure(object: object): MaybeAsync {
    this.#origins.set(object, new Map());
    const fields = getAnnotatedMembers(Configuration, classOf(object));
    return andThen(
      mapInTurn(fields, ([member, options]) => this.#setField(object, member, options)),
      throwIfAny,
    );
  }

  /** @throws ValidationException with every bad value of the object. */
  validate(object: object): MaybeAsync {
    const type = classOf(object);
    const whole = getAnnotation(Validate, type);
    const schemas: [Member | undefined, Schema][] = [...getAnnotatedMembers(Validate, type)];
    if (whole) schemas.push([undefined, whole]);
    return andThen(
      mapInTurn(schemas, ([member, schema]) => this.#violationsOf(object, member, schema)),
      throwIfAny,
    );
  }

  #setField(
    object: object,
    member: Member,
    options: ConfigurationOptions & { key: string },
  ): MaybeAsync<Violation[]> {
    const field = describeMember(object, member);
    const key = this.#expand(options.key, object, field);
    const held = readMember(object, member);
    const isLive = typeof held === 'function';
    const secret = options.secret ?? isSecret(key, String(member));
    const slot: Slot = { ...options, key, field, secret, initial: isLive ? held.call(object) : held };
    return andThen(this.#read(slot), ({ value, source, violations }) => {
      this.#origins.get(object)?.set(member, { key, source, secret });
      if (violations.length === 0) writeMember(object, member, isLive ? this.#readerOf(slot) : value);
      return violations;
    });
  }

  /** The function of a live field. It tells the git memo, which cannot see into it, what it would return now. */
  #readerOf(slot: Slot): () => unknown {
    const reader = (): unknown => this.#readNow(slot);
    const behind = {
      of: reader,
      kind: 'factory',
      get parts(): unknown[] {
        try {
          return [reader()];
        } catch (error) {
          return [undefined, String(error)];
        }
      },
    };
    return Object.defineProperty(reader, Symbol.for('chili-di.behind'), { value: behind });
  }

  /** Checks a member or, with none, the whole object. */
  #violationsOf(object: object, member: Member | undefined, schema: Schema): MaybeAsync<Violation[]> {
    const toViolation = ({ path, message }: Problem): Violation => {
      const names = member === undefined ? path : [String(member), ...path];
      const origin = this.#origins.get(object)?.get(member ?? path[0] ?? '');
      const secret = (origin?.secret ?? isSecret(...names.slice(0, 1))) || isSecret(...names.slice(1));
      return {
        field: [classOf(object).name, ...names].join('.'),
        ...(origin && { key: origin.key, source: origin.source }),
        message: safeMessage(message, secret),
      };
    };
    const value = member === undefined ? object : readMember(object, member);
    return andThen(check(schema, value), ({ problems = [] }) => problems.map(toViolation));
  }

  #expand(key: string, object: object, field: string): string {
    return key.replace(/\$\{([^}]*)\}/g, (_match, name: string) => {
      const value = this.#variable(name, object);
      if (value === undefined)
        this.warn(`The key of ${field} has \${${name}}, which has no value and counts as empty.`);
      return String((value ?? '') as string);
    });
  }

  #variable(name: string, object: object): unknown {
    const fields = [...getAnnotatedMembers(ConfigurationVariable, classOf(object))];
    const [member] = fields.find(([each, options]) => (options.name ?? each) === name) ?? [];
    const own = member === undefined ? undefined : readMember(object, member);
    return own ?? (Object.hasOwn(this.variables, name) ? this.variables[name] : undefined);
  }

  #find(key: string): ConfigValue | undefined {
    for (const source of this.sources) {
      const found = source.get(key);
      if (isThenable(found))
        throw new TypeError(`A configuration source's get('${key}') is async. Load its values beforehand.`);
      if (found) return found;
    }
    return undefined;
  }

  #readNow(slot: Slot): unknown {
    const outcome = this.#read(slot);
    if (isThenable(outcome))
      throw new TypeError(`${slot.field} is looked up at each call, so its schema cannot be async.`);
    throwIfAny([outcome.violations]);
    return outcome.value;
  }

  #read(slot: Slot): MaybeAsync<Outcome> {
    const { key, field } = slot;
    const found = this.#find(key);
    const source = found?.source;
    return andThen(read(slot, found), ({ value, faults, isMismatch, fallbacks = [] }) => {
      for (const replaced of fallbacks)
        this.warn(
          `${[field, ...replaced].join('.')} has its schema's fallback, as ${[key, ...replaced].join('.')} from ${source} does not fit. Correct the value, or remove it.`,
        );
      if (!faults) return this.#accept(slot, value, source);
      if (!isMismatch || !slot.ignoreTypeMismatch)
        return { violations: faults.map((message) => ({ field, key, source, message })) };
      this.warn(
        `${field} keeps its initial value, as ${key} from ${source} does not fit: ${faults.join(' ')}`,
      );
      return this.#accept(slot, slot.initial, undefined);
    });
  }

  #accept({ field, key, secret }: Slot, value: unknown, source: string | undefined): Outcome {
    this.#report.set(`${field} ${key}`, { field, key, source, value: display(value, secret) });
    return { value, source, violations: [] };
  }
}
