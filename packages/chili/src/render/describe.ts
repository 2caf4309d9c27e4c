import { types } from 'node:util';
import { getAnnotation } from 'chili-di/inject';
import {
  classOf,
  holdsSecret,
  isSecretParameter,
  REDACTED,
  redactSql,
  redactText,
  truncate,
  type SecretTest,
} from '../../../common/dist/index.js';
import { ToString, type ToStringOptions } from './to-string.js';
import { errorLine, isError } from './errors.js';
import { isSecretArgument, isSecretItem, isSecretMember, isSql } from './named-values.js';
import { summaryOf } from './summaries.js';
import { escapeControls } from './text.js';

const MAX_DEPTH = 5;
/** The reason for an error is often at the far end of its causes. */
const MAX_ERROR_DEPTH = 12;
const MAX_ITEMS = 50;
const MAX_VALUES = 500;
const MAX_STRING = 500;
const MAX_STACK = 4000;
const MAX_KNOWN = 20;
/** A shorter secret would be found in other text by chance. */
const SHORTEST_KNOWN = 6;

/** A value twice over: as one line of text, and as plain data that `JSON.stringify` can take. */
export interface Description {
  readonly text: string;
  readonly data: unknown;
}

export interface DescribeOptions {
  readonly isSecret: SecretTest;
  /** Whether getters that `@ToString` lists are run. A log leaves them alone, as they may have effects. */
  readonly runsGetters?: boolean;
  /** Collects the strings that are hidden by name, to hide them in later text too, as when an error quotes a password. */
  readonly known?: string[];
}

type Field = readonly [name: string, description: Description];

function word(text: string): Description {
  const short = truncate(text, MAX_STRING);
  return { text: escapeControls(short), data: short };
}

function tagOf(value: object): unknown {
  return (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];
}

function take<T>(items: Iterable<T>): T[] {
  const taken: T[] = [];
  for (const item of items) if (taken.push(item) === MAX_ITEMS) break;
  return taken;
}

class Describer {
  #budget = MAX_VALUES;
  readonly #path: object[] = [];

  constructor(private readonly options: DescribeOptions) {}

  value(value: unknown): Description {
    this.#budget--;
    if (typeof value === 'string') return this.#text(value);
    if (typeof value === 'bigint' || typeof value === 'symbol') return word(value.toString());
    if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) {
      return { text: Object.is(value, -0) ? '-0' : String(value as string), data: value };
    }
    if (this.#path.includes(value)) return word('[circular]');
    this.#path.push(value);
    try {
      return typeof value === 'function'
        ? word(`[function ${value.name || 'anonymous'}]`)
        : this.#object(value);
    } catch {
      return word('[unreadable]');
    } finally {
      this.#path.pop();
    }
  }

  hidden(value: unknown): Description {
    const { known } = this.options;
    if (known && known.length < MAX_KNOWN && typeof value === 'string' && value.length >= SHORTEST_KNOWN)
      known.push(value);
    return word(REDACTED);
  }

  #text(text: string): Description {
    const data = redactText(text, this.options.isSecret, MAX_STRING, this.options.known);
    return { text: escapeControls(data), data };
  }

  #object(value: object): Description {
    if (types.isDate(value))
      return word(Number.isNaN(value.getTime()) ? 'Invalid Date' : value.toISOString());
    if (types.isRegExp(value)) return word(String(value));
    if (value instanceof URL) return this.#text(value.href);
    if (types.isStringObject(value)) return this.#text(value.valueOf());

    const type = classOf(value);
    const name = type.name === 'Object' ? '' : escapeControls(type.name ?? '');
    // Bytes are often keys or file contents, and say nothing to a reader.
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value))
      return word(`${name}(${value.byteLength} bytes)`);
    if (this.#path.length > MAX_DEPTH && (this.#path.length > MAX_ERROR_DEPTH || !isError(value)))
      return word(Array.isArray(value) ? '[...]' : `${name}{...}`);

    const annotation = getAnnotation(ToString, type);
    if (annotation) return this.#annotated(value, name, annotation);
    if (isError(value)) return this.#error(value);
    if (Array.isArray(value)) return this.#list('', take(value), value.length, true);
    if (types.isSet(value)) return this.#list(name, take(value), value.size, false);
    if (types.isMap(value)) return this.#entries(name, take(value), value.size);

    const summary = summaryOf(value);
    if (summary) return this.#entries(name, summary, summary.length);
    // By their tags, since undici, node-fetch and others have classes of their own for these.
    const tag = name && tagOf(value);
    if (tag === 'Blob' || tag === 'File') return word(`${name}(${(value as Blob).size} bytes)`);
    if (tag === 'Headers' || tag === 'FormData' || tag === 'URLSearchParams') {
      const entries = [...(value as Iterable<[string, unknown]>)];
      return this.#entries(name, entries, entries.length, tag === 'URLSearchParams');
    }

    const names = Object.keys(value);
    // An instance that hides all its state can only speak for itself.
    const { toString } = value as { toString?: () => unknown };
    if (name && names.length === 0 && typeof toString === 'function') {
      const text = toString.call(value);
      if (typeof text === 'string' && !text.startsWith('[object ')) return this.#text(text);
    }
    return this.#record(name, this.#fields(value, names), names.length);
  }

  /** Describes items until the budget is spent. */
  #each<T, R>(items: readonly T[], describeItem: (item: T, index: number) => R): R[] {
    const results: R[] = [];
    for (const item of items) {
      if (this.#budget <= 0 || results.length === MAX_ITEMS) break;
      results.push(describeItem(item, results.length));
    }
    return results;
  }

  #list(name: string, items: readonly unknown[], size: number, isOrdered: boolean): Description {
    const shown = this.#each(items, (item, index) =>
      isOrdered && index > 0 && isSecretItem(items, index, size, this.options.isSecret)
        ? this.hidden(item)
        : this.value(item),
    );
    if (size > shown.length) shown.push(word(`... ${size - shown.length} more`));
    return {
      text: `${name}[${shown.map(({ text }) => text).join(', ')}]`,
      data: shown.map(({ data }) => data),
    };
  }

  #entries(
    name: string,
    entries: readonly (readonly [unknown, unknown])[],
    size: number,
    isQuery = false,
  ): Description {
    const { isSecret } = this.options;
    const fields = this.#each(entries, ([key, value]): Field => {
      const isHidden =
        typeof key === 'string' &&
        (isQuery ? isSecretParameter(key, String(value), isSecret) : holdsSecret(key, value, isSecret));
      return [this.value(key).text, isHidden ? this.hidden(value) : this.value(value)];
    });
    return this.#record(name, fields, size);
  }

  #record(name: string, fields: readonly Field[], size: number): Description {
    const parts = fields.map(([field, { text }]) => `${field}=${text}`);
    const data = Object.fromEntries(fields.map(([field, description]) => [field, description.data]));
    if (size > fields.length) parts.push(`... ${(data['...'] = `${size - fields.length} more`)}`);
    return { text: `${name}{${parts.join(', ')}}`, data };
  }

  #fields(object: object, names: readonly string[], isListed = false): Field[] {
    return this.#each(names, (name): Field => [this.#text(name).text, this.#field(object, name, isListed)]);
  }

  #field(object: object, name: string, isListed: boolean): Description {
    const descriptor = Object.getOwnPropertyDescriptor(object, name);
    if (!isListed && isSecretMember(object, name, descriptor?.value, this.options.isSecret))
      return this.hidden(descriptor?.value);
    if (!isListed && isSql(object, name))
      return this.value(redactSql(descriptor?.value as string, this.options.isSecret));
    if (descriptor && 'value' in descriptor) return this.value(descriptor.value);
    if (!isListed || !this.options.runsGetters) return word('[getter]');
    try {
      return this.value(Reflect.get(object, name));
    } catch {
      return word('[unreadable]');
    }
  }

  #annotated(object: object, name: string, { fields = [], exclude = [] }: ToStringOptions): Description {
    const isListed = fields.length > 0;
    const present = isListed ? fields.filter((field) => field in object) : Object.keys(object);
    const names = present.filter((field) => !exclude.includes(field));
    return this.#record(name, this.#fields(object, names, isListed), names.length);
  }

  #error(error: Error): Description {
    const { isSecret, known } = this.options;
    const { stack, code } = error as Error & { code?: unknown };
    const hidden = ['cause', 'errors'].filter((field) => Object.hasOwn(error, field));
    const others = new Set([...hidden, ...Object.keys(error)].filter((field) => field !== 'stack'));
    const fields = new Map(this.#fields(error, [...others]));
    fields.set('name', this.value(error.name)).set('message', this.value(error.message));
    if (typeof stack === 'string')
      fields.set('stack', { text: '', data: redactText(stack, isSecret, MAX_STACK, known) });
    if (code !== undefined) fields.set('code', isSecret('code') ? word(REDACTED) : this.value(code));
    return {
      text: errorLine(error, (field) => fields.get(field)?.text),
      data: Object.fromEntries([...fields].map(([field, { data }]) => [field, data])),
    };
  }
}

/** Describes any value within fixed bounds. It never throws. */
export function describe(value: unknown, options: DescribeOptions): Description {
  return new Describer(options).value(value);
}

/** Describes a call's arguments, which share one set of bounds. */
export function describeEach(values: readonly unknown[], options: DescribeOptions): Description[] {
  const describer = new Describer(options);
  const shown = values
    .slice(0, MAX_ITEMS)
    .map((value, index) =>
      index > 0 && isSecretArgument(values[index - 1], value, options.isSecret)
        ? describer.hidden(value)
        : describer.value(value),
    );
  return values.length > MAX_ITEMS ? [...shown, word(`... ${values.length - MAX_ITEMS} more`)] : shown;
}

/** `typeof` for a primitive, and the class's name for an object. */
export function describeType(value: unknown): Description {
  if (typeof value !== 'object') return word(typeof value);
  try {
    return word(value === null ? 'null' : classOf(value).name || 'Object');
  } catch {
    return word('object');
  }
}
