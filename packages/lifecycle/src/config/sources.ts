import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkOptions } from 'chili-di';
import { ConfigFileException, messageOf } from '../errors.js';
import { formatOf, parse, type Format, type Parsed } from './formats.js';
import { readText } from './text.js';

/** A value that a source has for a key. */
export interface ConfigValue {
  readonly value: unknown;
  /** The value as it was written, where the format has guessed a type: `1.10` for the number 1.1. */
  readonly text?: unknown;
  /** Where it came from, for messages. */
  readonly source: string;
}

/** Somewhere to look keys up. */
export interface ConfigSource {
  get(key: string): ConfigValue | undefined;
}

/** Follows a dotted key through a tree whose own keys may hold dots too. */
function lookUp(tree: unknown, key: string): unknown {
  if (typeof tree !== 'object' || tree === null) return undefined;
  for (const [written, value] of Object.entries(tree)) {
    const name = written.trim();
    const found: unknown =
      name === key
        ? value
        : key.startsWith(`${name}.`)
          ? lookUp(value, key.slice(name.length + 1))
          : undefined;
    if (found !== undefined && found !== null) return found;
  }
  return undefined;
}

function treeSource(source: string, { values, texts }: Parsed): ConfigSource {
  return {
    get(key) {
      const value = lookUp(values, key);
      return value === undefined ? undefined : { value, text: lookUp(texts, key), source };
    },
  };
}

/** `db.maxSize` is `DB_MAX_SIZE`, or failing that `DB_MAXSIZE`. */
function variableSource(describe: (name: string) => string, variables: object, prefix = ''): ConfigSource {
  return {
    get(key) {
      const spellings = [key.replace(/([a-z\d])([A-Z])/g, '$1_$2'), key].map((words) =>
        words.replace(/\W/g, '_').toUpperCase(),
      );
      const name = spellings
        .map((spelling) => prefix + spelling)
        .find((each) => Reflect.get(variables, each) !== undefined);
      return name === undefined ? undefined : { value: Reflect.get(variables, name), source: describe(name) };
    },
  };
}

const FILE_CHECKS = {
  format: {
    expected: "'json', 'yaml', 'env' or 'properties'",
    accepts: (value: unknown) => ['json', 'yaml', 'env', 'properties'].includes(value as string),
  },
  optional: { expected: 'true or false', accepts: (value: unknown) => typeof value === 'boolean' },
};

/** The sources for the `config` option. */
export const configFrom = {
  /** The environment, where `db.port` is `DB_PORT`, after `prefix` if there is one. */
  env: ({ prefix }: { readonly prefix?: string } = {}): ConfigSource =>
    variableSource((name) => `the environment variable ${name}`, process.env, prefix),

  /** An object, nested or with dotted keys. It is read at each lookup. */
  object: (values: object): ConfigSource => treeSource('an object', { values }),

  /**
   * A JSON, YAML, `.env` or `.properties` file of at most 1 MiB, read now.
   * @throws ConfigFileException
   */
  file: (
    location: string | URL,
    options: { readonly format?: Format; readonly optional?: boolean } = {},
  ): ConfigSource => {
    const path = typeof location === 'string' ? location : fileURLToPath(location);
    const { format = formatOf(basename(path)), optional } = checkOptions(
      options,
      FILE_CHECKS,
      'configFrom.file()',
    );
    try {
      if (!format) throw new Error('Its name does not tell its format. Set the `format` option.');
      const parsed = parse(format, readText(path));
      return format === 'env'
        ? variableSource(() => path, parsed.values as object)
        : treeSource(path, parsed);
    } catch (error) {
      if (optional && (error as NodeJS.ErrnoException).code === 'ENOENT') return { get: () => undefined };
      throw new ConfigFileException(`The configuration file ${path} cannot be read. ${messageOf(error)}`);
    }
  },
};
