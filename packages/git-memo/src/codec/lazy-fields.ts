import { textOf } from '../../../common/dist/index.js';
import { methodsOf, writtenChainOf } from './class-facts.js';

const ASSIGNMENT = /this\.([\w$]+)\s*(\?\?=|\|\|=|=(?![=>]))\s*([\w$]+)?/g;
const CACHE_WRITE = /this\.([\w$]*cache[\w$]*)(?:\.set\(|\[[^\]]*\]\s*(?:\?\?|\|\|)?=(?!=))/gi;
const EMPTY = /^(null|undefined|void)$/;

const lazyFields = new WeakMap<object, readonly string[]>();

/** Whether a method with no parameters works a field out only if it is empty, and returns it. */
function fillsOnce(text: string, name: string, operator: string): boolean {
  const field = `this\\.${name.replaceAll('$', '\\$')}\\b`;
  const isEmpty = `!${field}|${field}\\s*(\\?\\?|\\|\\||[!=]==?\\s*(null|undefined|void 0))|if\\s*\\(${field}\\)`;
  const isGuarded = operator !== '=' || new RegExp(isEmpty).test(text);
  return isGuarded && new RegExp(`(return|=>)[\\s(]*${field}`).test(text);
}

function find(prototype: object): string[] {
  const [lazy, eager] = [new Set<string>(), new Set<string>()];
  for (const method of methodsOf(writtenChainOf(prototype))) {
    const text = textOf(method);
    for (const [, name = '', operator = '', value = ''] of text.matchAll(ASSIGNMENT)) {
      if (EMPTY.test(value)) continue;
      (method.length === 0 && fillsOnce(text, name, operator) ? lazy : eager).add(name);
    }
    for (const [write, name = ''] of text.matchAll(CACHE_WRITE)) {
      const isRead = write.includes('??') || write.includes('||') || text.split(`this.${name}`).length > 2;
      (isRead ? lazy : eager).add(name);
    }
  }
  return [...lazy].filter((name) => !eager.has(name));
}

/** The fields in which a class keeps what it has worked out from its others, going by its text. */
export function lazyFieldsOf(prototype: object): readonly string[] {
  let fields = lazyFields.get(prototype);
  if (!fields) lazyFields.set(prototype, (fields = find(prototype)));
  return fields;
}
