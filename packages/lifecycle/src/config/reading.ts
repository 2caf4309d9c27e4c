import { isThenable } from '../../../common/dist/index.js';
import { andThen, type MaybeAsync } from '../maybe-async.js';
import type { ConfigurationOptions } from './annotations.js';
import { convert, readingsOf } from './convert.js';
import { fallbacksIn, type Path } from './fallbacks.js';
import { Mismatch } from './mismatch.js';
import { check, type Checked, type Problem, type Schema } from './schema.js';
import { display, isSecret, safeMessage } from './secrets.js';
import type { ConfigValue } from './sources.js';

/** A configured field of one object. */
export interface Slot extends ConfigurationOptions {
  readonly field: string;
  readonly key: string;
  readonly initial: unknown;
  readonly secret: boolean;
}

/** A field's value, or why it has none. */
export interface Reading {
  readonly value?: unknown;
  readonly faults?: readonly string[];
  /** Whether the fault is that the value cannot take the type of the initial one. */
  readonly isMismatch?: boolean;
  /** The places in the value where the schema has put its fallback in place of what the source has. */
  readonly fallbacks?: readonly Path[];
}

type Accepted = Required<Pick<Reading, 'value' | 'fallbacks'>>;

function toReading({ value, problems }: Checked, subject: string, secret: boolean): Reading {
  const describe = ({ path, message }: Problem): string =>
    [subject, path.join('.'), safeMessage(message, secret || isSecret(...path))].filter(Boolean).join(': ');
  return { value, faults: problems?.map(describe) };
}

function lossOf({ fallbacks }: Accepted): number {
  return fallbacks.some((path) => path.length === 0) ? Infinity : fallbacks.length;
}

/** What the schema makes of the first value that it accepts with no fallback, or else of the one that needs the fewest. */
function bestAccepted(
  schema: Schema,
  values: readonly unknown[],
  best?: Accepted,
): MaybeAsync<Accepted | undefined> {
  if (values.length === 0 || best?.fallbacks.length === 0) return best;
  const [input, ...rest] = values;
  const checked = check(schema, input);
  return andThen(checked, ({ value, problems }) => {
    if (problems) return bestAccepted(schema, rest, best);
    return andThen(
      fallbacksIn({ schema, input, output: value, isAsync: isThenable(checked) }),
      (fallbacks) => {
        const next = { value, fallbacks };
        return bestAccepted(schema, rest, best && lossOf(best) <= lossOf(next) ? best : next);
      },
    );
  });
}

function readByType({ initial, secret }: Slot, found: ConfigValue): Reading {
  try {
    return { value: convert(found.value, found.text, initial) };
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    return { faults: [`${display(found.value, secret)} is not ${error.message}.`], isMismatch: true };
  }
}

/** The initial value's type is tried first. The schema has the last word, as it may make a number of "5s". */
function readBySchema(slot: Slot, schema: Schema, found: ConfigValue): MaybeAsync<Reading> {
  const typed = slot.initial === undefined || slot.initial === null ? undefined : readByType(slot, found);
  const { all, likeliest } = readingsOf(found.value, found.text);
  const fitsType = typed !== undefined && !typed.faults;
  const candidates = new Set(fitsType ? [typed.value, found.value, ...all] : all);
  return andThen(bestAccepted(schema, [...candidates]), (accepted) => {
    if (accepted) return accepted;
    return andThen(check(schema, fitsType ? typed.value : likeliest), (checked) => ({
      ...toReading(checked, display(found.value, slot.secret), slot.secret),
      isMismatch: typed?.isMismatch,
    }));
  });
}

/** What a field is to hold, given what the sources have for its key. */
export function read(slot: Slot, found: ConfigValue | undefined): MaybeAsync<Reading> {
  const { schema, initial, required, secret } = slot;
  if (found) return schema ? readBySchema(slot, schema, found) : readByType(slot, found);
  if (required) return { faults: ['no source has this key.'] };
  if (!schema) return { value: initial };
  return andThen(check(schema, initial), (checked) => toReading(checked, 'no source has this key', secret));
}
