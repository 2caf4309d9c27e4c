import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions, type OptionCheck } from 'chili-di';
import { flag, isObject, isThenable, oneOf } from '../../../common/dist/index.js';
import { ConfigFileException, messageOf } from '../errors.js';
import { formatOf, FORMATS, parse } from './files/formats.js';
import type { Parsed } from './files/parsed.js';
import { readText } from './files/text.js';
import { variableNames } from './variable-names.js';

/** A value that a source has for a key. */
export interface ConfigValue {
  /** Text, or a value that has its type already. */
  readonly value: unknown;
  /** The value as it was written, where the format has guessed a type: `1.10` for the number 1.1. */
  readonly text?: unknown;
  /** Where it came from, for messages. */
  readonly source: string;
}

/** Somewhere to look keys up. */
export interface ConfigSource {
  /** Returns `undefined` to leave the key to the next source. It cannot be async. */
  get(key: string): ConfigValue | undefined;
}

/** Options of `configFrom.file`. */
export interface ConfigFileOptions {
  /** By default the file's name tells it. */
  readonly format?: 'json' | 'yaml' | 'env' | 'properties';
  /** Takes a file that does not exist for an empty one. */
  readonly optional?: boolean;
}

type Child = (tree: object, name: string) => unknown;

const ownChild: Child = (tree, name) => (Object.hasOwn(tree, name) ? Reflect.get(tree, name) : undefined);

const indexes = new WeakMap<object, Map<string, unknown>>();

/** For a file's tree, which never changes, and whose keys may have stray spaces. */
const trimmedChild: Child = (tree, name) => {
  let index = indexes.get(tree);
  if (!index) {
    index = new Map(Object.entries(tree).map(([written, value]) => [written.trim(), value]));
    indexes.set(tree, index);
  }
  return ownChild(tree, name) ?? index.get(name);
};

/** Follows a dotted key through a tree whose own keys may hold dots too. The longest of those wins; `null` is absent. */
function lookUp(tree: unknown, steps: readonly string[], child: Child): unknown {
  if (steps.length === 0) return tree ?? undefined;
  if (!isObject(tree)) return undefined;
  for (let length = steps.length; length > 0; length--) {
    const found = lookUp(child(tree, steps.slice(0, length).join('.')), steps.slice(length), child);
    if (found !== undefined) return found;
  }
  return undefined;
}

function treeSource(source: string, { values, texts }: Parsed, child: Child): ConfigSource {
  return {
    get(key) {
      const steps = key.split('.');
      const value = lookUp(values, steps, child);
      return value === undefined ? undefined : { value, text: lookUp(texts, steps, child), source };
    },
  };
}

/**
 * A file is all the application's own, so `db_port` and `db.port` there stand for `DB_PORT` too. A name that is
 * spelled just as it is asked for comes first.
 */
function dotEnvSource(source: string, values: object): ConfigSource {
  const exact = new Map<string, unknown>(Object.entries(values));
  const respelled = new Map(
    [...exact].flatMap(([name, value]) => variableNames(name).map((each) => [each, value] as const)),
  );
  return {
    get(key) {
      const names = variableNames(key);
      const value = [
        ...[key, ...names].map((name) => exact.get(name)),
        ...names.map((name) => respelled.get(name)),
      ].find((found) => found !== undefined);
      return value === undefined ? undefined : { value, source };
    },
  };
}

const ENV_CHECKS = {
  prefix: { expected: "text, such as 'APP_'", accepts: (value: unknown) => typeof value === 'string' },
};

const FILE_CHECKS: Record<keyof ConfigFileOptions, OptionCheck> = {
  format: oneOf(FORMATS, `one of ${FORMATS.join(', ')}`),
  optional: flag,
};

/** The sources for the `config` option. */
export const configFrom = {
  /** The environment, where `db.port` is `DB_PORT`, after `prefix` if there is one. It is read at each lookup. */
  env(options: { readonly prefix?: string } = {}): ConfigSource {
    const { prefix = '' } = checkOptions(options, ENV_CHECKS, 'configFrom.env()');
    return {
      get(key) {
        const names = variableNames(key).map((name) => prefix + name);
        const name = names.find((each) => process.env[each] !== undefined);
        return name === undefined
          ? undefined
          : { value: process.env[name], source: `the environment variable ${name}` };
      },
    };
  },

  /** An object, nested or with dotted keys. It is read at each lookup. */
  object(values: object): ConfigSource {
    // These have no keys of their own, and would leave every field at its default.
    if (!isObject(values) || Symbol.iterator in values || isThenable(values))
      throw new TypeError("configFrom.object() takes an object of values, such as { 'db.port': 5432 }.");
    return treeSource('an object', { values }, ownChild);
  },

  /**
   * A JSON, YAML, `.env` or `.properties` file of at most 1 MiB, read now.
   * @throws ConfigFileException
   */
  file(location: string | URL, options: ConfigFileOptions = {}): ConfigSource {
    const path =
      typeof location === 'string' && !location.startsWith('file:') ? location : fileURLToPath(location);
    const { format = formatOf(basename(path)), optional } = checkOptions(
      options,
      FILE_CHECKS,
      'configFrom.file()',
    );
    try {
      if (!format) throw new Error('Its name does not tell its format. Set the `format` option.');
      const parsed = parse(format, readText(path));
      return format === 'env'
        ? dotEnvSource(path, parsed.values as object)
        : treeSource(path, parsed, trimmedChild);
    } catch (error) {
      if (optional && (error as NodeJS.ErrnoException).code === 'ENOENT') return { get: () => undefined };
      throw new ConfigFileException(`The configuration file ${path} cannot be read. ${messageOf(error)}`);
    }
  },
};
