import { checkOptions, createAnnotation, type Annotation, type OptionCheck } from 'chili-di';
import { flag } from '../../../common/dist/index.js';
import { isSchema, type Schema } from './schema.js';

/** Options of {@link Configuration}. */
export interface ConfigurationOptions {
  /** Checks the value and gives it its type. With no value anywhere, it checks the field's initial one. */
  readonly schema?: Schema;
  /** Makes it an error if no source has the key. */
  readonly required?: boolean;
  /** Keeps the value out of messages and reports. Keys and fields named like secrets are kept out anyway. */
  readonly secret?: boolean;
  /** Keeps the initial value, with a warning, if the source's cannot take its type. */
  readonly ignoreTypeMismatch?: boolean;
}

const CHECKS: Record<keyof ConfigurationOptions, OptionCheck> = {
  schema: { expected: 'a Standard Schema, as from zod or valibot', accepts: isSchema },
  required: flag,
  secret: flag,
  ignoreTypeMismatch: flag,
};

function nameOrNothing(name?: string): { name?: string } {
  if (name !== undefined && typeof name !== 'string') throw new TypeError('Its one argument is a name.');
  return { name };
}

/**
 * Sets a field from the configuration: `@Configuration('db.port') port = 5432`. The initial value gives the type, and
 * stays if no source has the key. A field that holds a function is given one that looks the key up at each call.
 */
export const Configuration: Annotation<
  ConfigurationOptions & { readonly key: string },
  [key: string, options?: ConfigurationOptions | Schema]
> = createAnnotation('Configuration', {
  targets: ['field'],
  parse(key: string, options: ConfigurationOptions | Schema = {}) {
    if (typeof key !== 'string' || key === '')
      throw new TypeError("It needs a key, as in @Configuration('db.port').");
    return { key, ...(isSchema(options) ? { schema: options } : checkOptions(options, CHECKS)) };
  },
});

/** Makes a field's value stand for `${name}` in the object's keys. The name defaults to the field's. */
export const ConfigurationVariable: Annotation<{ name?: string }, [name?: string]> = createAnnotation(
  'ConfigurationVariable',
  {
    targets: ['field'],
    parse: nameOrNothing,
  },
);

/** Sets a field from the resource locators, or else from the binding of that string. The name defaults to the field's. */
export const Resource: Annotation<{ name?: string }, [name?: string]> = createAnnotation('Resource', {
  targets: ['field'],
  parse: nameOrNothing,
});

/** Checks a field's value, or on a class the whole object, after its post-construct hooks. */
export const Validate: Annotation<Schema, [schema: Schema]> = createAnnotation('Validate', {
  targets: ['field', 'getter', 'class'],
  parse(schema: Schema) {
    if (!isSchema(schema)) throw new TypeError('It takes a Standard Schema, as from zod or valibot.');
    return schema;
  },
});
