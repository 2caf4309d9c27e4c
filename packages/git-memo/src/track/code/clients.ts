// A client's live state is no use, but the expression with which the project makes it is code like any other.
import { groundsOf } from './grounds.js';
import { importBehind } from './imports.js';
import type { Mention } from './setup.js';
import { lastName, nodesOf, type Syntax } from './syntax.js';

/** How the functions are named that make a client, or one client from another. */
const MAKES =
  /^((create|make|init|with)([A-Z]\w*)?|extend|defaults|connect|open|client|pool|db|collection|bucket)$/;

/** The expressions such as `new Client({ url })` and `got.extend({ prefixUrl })`, by what they are imported from. */
export function constructionsIn(syntax: Syntax): Mention[] {
  const found: Mention[] = [];
  for (const node of nodesOf(syntax.program)) {
    if ((node.type !== 'NewExpression' && node.type !== 'CallExpression') || node.arguments.length === 0)
      continue;
    const source = importBehind(syntax, node.callee);
    if (!source) continue;
    const isImport = source.calls.length === 0;
    const name = lastName(node.callee) ?? '';
    // `knex({ … })` makes a client, and `await got(url)` and `got(url).json()` only use one.
    const isFactory =
      isImport &&
      (node.callee.type !== 'MemberExpression' || name === 'default') &&
      !/^(Await|Member)Expression$/.test(syntax.parentOf(node).type) &&
      !syntax.isDiscarded(node);
    // `api.orders.create(order)` is a request.
    const isRequest = !isImport && name === 'create';
    if (node.type === 'NewExpression' || isFactory || (MAKES.test(name) && !isRequest))
      found.push({ ...source, grounds: () => groundsOf(syntax, [node]) });
  }
  return found;
}
