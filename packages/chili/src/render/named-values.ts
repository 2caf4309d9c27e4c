// A secret's name is not always a field's: it may be the item before it, or the value of the field beside it.
import { holdsSecret, redactsAnything, type SecretTest } from '../../../common/dist/index.js';
import { isError } from './errors.js';

const NAME = /^[\w.:[\]-]{1,64}$/;
const LAST_WORD = /(?:[A-Z]?[a-z]+|[A-Z]+)$/;
const VALUE_FIELD = /^(values?|val|args)$/i;
const NAME_FIELDS = ['name', 'Name', 'key', 'Key', 'header', 'field', 'path', 'param', 'property', 'fn'];
/** The private members of a JSON Web Key. */
const OF_PRIVATE_JWK = /^(d|p|q|dp|dq|qi|oth|k)$/;
/** Where the errors of Drizzle, TypeORM and Sequelize keep the values that were bound to a query, without their columns. */
const BOUND_VALUES = /^(params|parameters|bindings)$/;
/** Where Sequelize repeats a row that broke a rule: in its error, and in each item of that error. */
const ROW_IN_ERROR = /^(fields|value|instance)$/;
const STATEMENT = /^\s*(select|insert|update|delete|with|merge|replace|create|alter|call)\s/i;

function isNameOfSecret(name: unknown, value: unknown, isSecret: SecretTest): name is string {
  if (typeof name !== 'string' || !NAME.test(name)) return false;
  return holdsSecret(name, Array.isArray(value) ? value[0] : value, isSecret);
}

/** For a pair, for names and values in turn as in `rawHeaders`, and for a command's `--password`. */
export function isSecretItem(
  items: readonly unknown[],
  index: number,
  size: number,
  isSecret: SecretTest,
): boolean {
  const [name, value] = [items[index - 1], items[index]];
  if (typeof name !== 'string') return false;
  if (!name.startsWith('-'))
    return size % 2 === 0 && index % 2 === 1 && isNameOfSecret(name, value, isSecret);
  const isFlag = typeof value === 'string' && value.startsWith('--');
  return !isFlag && isNameOfSecret(name.replace(/^--?/, ''), value, isSecret);
}

/** For `setHeader('X-Api-Key', key)`, but not for `send('password-reset', address)`. */
export function isSecretArgument(previous: unknown, value: unknown, isSecret: SecretTest): boolean {
  if (typeof value !== 'string' || !isNameOfSecret(previous, value, isSecret)) return false;
  const last = LAST_WORD.exec(previous)?.[0] ?? previous;
  return /^key$/i.test(last) || isSecret(last) || !isSecret(previous.slice(0, -last.length));
}

/** Whether this is the statement that an error of a database driver or an ORM carries. */
export function isSql(object: object, field: string): boolean {
  if ((field !== 'sql' && field !== 'query') || !isError(object)) return false;
  const text: unknown = Object.getOwnPropertyDescriptor(object, field)?.value;
  return typeof text === 'string' && (field === 'sql' || STATEMENT.test(text));
}

function isSecretByCompany(object: object, field: string): boolean {
  if (OF_PRIVATE_JWK.test(field)) return Object.hasOwn(object, 'kty');
  if (BOUND_VALUES.test(field))
    return isError(object) && (Object.hasOwn(object, 'query') || Object.hasOwn(object, 'sql'));
  if (ROW_IN_ERROR.test(field) && (Object.hasOwn(object, 'validatorKey') || isSql(object, 'sql')))
    return true;
  return VALUE_FIELD.test(field) && Object.hasOwn(object, 'httpOnly');
}

/** For a field by its own name, for `{ name: 'Authorization', value }`, and for the parts of cookies, keys and queries. */
export function isSecretMember(object: object, field: string, value: unknown, isSecret: SecretTest): boolean {
  if (holdsSecret(field, value, isSecret)) return true;
  if (isSecretByCompany(object, field)) return redactsAnything(isSecret);
  if (!VALUE_FIELD.test(field)) return false;
  return NAME_FIELDS.some((label) =>
    isNameOfSecret(Object.getOwnPropertyDescriptor(object, label)?.value, value, isSecret),
  );
}
