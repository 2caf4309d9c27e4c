// Query libraries read `{ name: 'asc', age: 'desc' }` from left to right, so there the order of properties is part of the value.
import { dataOf, isObject } from '../../../common/dist/index.js';

const DIRECTION = /^(asc|desc)(ending)?([ _]nulls[ _](first|last))?$/i;
const NAMES_A_SORT = /^(\$?sort|order|(sort|order)_?by)$/i;

function isWord(value: unknown): boolean {
  return typeof value === 'string' && DIRECTION.test(value);
}

/** Prisma and TypeORM may put the word a level down, as in `{ sort: 'asc', nulls: 'last' }` or `{ posts: { _count: 'desc' } }`. */
function holdsWord(value: object): boolean {
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return false;
  return Object.keys(value).some((name) => isWord(dataOf(value, name)));
}

/**
 * Whether each property gives a direction. `holder` is the name under which the object was found. MongoDB's 1 and -1
 * count only under a name such as `sort`, since `{ x: 1, y: -1 }` may as well be a point.
 */
export function isSortOrder(object: object, holder: unknown): boolean {
  const isNamed = typeof holder === 'string' && NAMES_A_SORT.test(holder);
  const nested: object[] = [];
  const names = Object.keys(object);
  for (const name of names) {
    const value = dataOf(object, name);
    if (isObject(value)) nested.push(value);
    else if (!isWord(value) && !(isNamed && (value === 1 || value === -1))) return false;
  }
  return (isNamed || nested.length < names.length) && nested.every(holdsWord);
}
