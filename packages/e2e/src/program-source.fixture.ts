import { INPUTS } from './program-inputs.fixture.js';
import { link, placeholder } from './program-links.fixture.js';
import { MEMBERS } from './program-members.fixture.js';
import { VALUES } from './program-values.fixture.js';

export const KINDS = { ...VALUES, ...INPUTS, ...MEMBERS };

function piecesOf(node, calc = () => '', ref = placeholder(node)) {
  return KINDS[node.kind]({ n: node.name, k: node.number, ref, calc });
}

/** Only async code can await a node, and only code with the step's `this` can use a member. */
export function mayRefer(node, target) {
  const { async, self } = piecesOf(node);
  return (async || !piecesOf(target).async) && (self || !(target.kind in MEMBERS));
}

/** The expression by which code that `isAsync`, or is not, uses a node on the argument `x`. */
function useOf(node, x, isAsync) {
  const ref = placeholder(node, isAsync && node.dynamic);
  const { async, use = node.kind in MEMBERS ? `this.${node.name}(x)` : `${ref}(x)` } = piecesOf(
    node,
    undefined,
    ref,
  );
  const expression = use.replaceAll(/\bx\b/g, x).replace(/^new («.+?»)/, 'new ($1)');
  return async ? `(await ${expression})` : expression;
}

/**
 * A program's files and environment. The module `main` exports `run(memo)`, which returns the step's value.
 * Without a memo, that is the true one.
 */
export function sourceOf({ nodes, roots, wrapped }) {
  const named = (name) => nodes.find((node) => node.name === name);
  const sum = (names, x, isAsync) => names.map((name) => useOf(named(name), x, isAsync)).join(' + ') || x;
  const all = nodes.map((node) => {
    const { async } = piecesOf(node);
    const calc = (x, number = node.number) => `((${sum(node.refs, x, async)}) ${node.operator} ${number})`;
    return { node, ...piecesOf(node, calc) };
  });
  const lines = (piece, among = all) => among.flatMap((each) => each[piece] ?? []).join('\n');
  const method = (name, names) => {
    const isAsync = names.some((each) => piecesOf(named(each)).async || named(each).dynamic);
    return `${isAsync ? 'async ' : ''}${name}(x: number) { return ${sum(names, 'x', isAsync)}; }`;
  };

  const modules = { steps: '' };
  for (const { node, top } of all) if (top) modules[node.module] = `${modules[node.module] ?? ''}${top}\n`;
  const spare = nodes.filter((node) => node.spare).map((node) => node.name);
  modules.steps += `class Base {
      ${lines('inherited')}
    }
    export class Steps extends Base {
      ${lines('member')}
      constructor() { super(); ${lines('construct')} }
      ${wrapped ? '' : `@Memoizable({ name: 'step' })`}
      ${method('step', roots)}
      ${method('other', spare)}
    }`;
  modules.main = `import { Steps } from './steps.js';
    export async function run(memo) {
      const bindings = (binder) => { ${lines('bind')} };
      const steps = createInjector(new ChiliModule(), bindings, ...(memo ? [memo] : [])).getInstance(Steps);
      const x = 7;
      ${lines('setUp')}
      ${lines('warmUp')}
      ${wrapped ? `const step = async (x) => steps.step(x);` : ''}
      return ${wrapped ? `(memo?.wrap('step', step) ?? step)` : 'steps.step'}(x);
    }`;

  const files = Object.assign({}, ...all.map((each) => each.files));
  for (const [name, source] of Object.entries(modules)) {
    for (const [each, text] of Object.entries(link(name, source, nodes))) {
      files[`src/${each}.ts`] = text.replaceAll(/^\s+/gm, '');
    }
  }
  return { files, env: Object.assign({}, ...all.map((each) => each.env)) };
}

/** The same code with other comments and another layout. */
export function relaidOut(code) {
  const spaced = code.replaceAll(/^ +/gm, (indent) => '\t'.repeat(indent.length));
  return `// A heading.\n\n${spaced.replaceAll('{\n', '{ // A remark.\n\n').replaceAll(/(?<=[{;] |\t)return /g, '/* So: */  return ')}`;
}
