import { printable } from '../../../common/dist/index.js';
import type { BindingInfo, DependencyInfo } from './introspection.js';

interface Edge {
  readonly from: number;
  readonly to: number;
  readonly dependency: DependencyInfo;
}

const FILLS: Readonly<Record<string, string>> = {
  singleton: '#dbeafe',
  session: '#ede9fe',
  request: '#dcfce7',
};
const LIBRARY_MODULES = ['ChiliModule', 'GitMemoModule', 'LifecycleModule', 'ResilienceModule'];

/** Leaves out interceptor classes and the library's own bindings, unless something that is shown needs them. */
function withoutPlumbing(bindings: readonly BindingInfo[]): BindingInfo[] {
  const byId = new Map(bindings.map((binding) => [binding.id, binding]));
  const isPlumbing = ({ isInterceptor, source, modules }: BindingInfo): boolean =>
    isInterceptor || source === undefined || LIBRARY_MODULES.includes(modules.at(-1) ?? '');
  const shown = new Set(bindings.filter((binding) => !isPlumbing(binding)));
  for (const { dependencies } of shown) {
    for (const id of dependencies.flatMap((dependency) => dependency.bindings))
      shown.add(byId.get(id) as BindingInfo);
  }
  return bindings.filter((binding) => shown.has(binding));
}

function edgesOf(bindings: readonly BindingInfo[]): Edge[] {
  return bindings.flatMap(({ id, dependencies }) =>
    dependencies.flatMap((dependency) => dependency.bindings.map((to) => ({ from: id, to, dependency }))),
  );
}

function linesOf({ key, target, scope, visibility, methods }: BindingInfo): string[] {
  const traits = [scope !== 'unscoped' && scope, visibility === 'private' && visibility].filter(Boolean);
  return [
    key,
    ...(target === key ? [] : [`→ ${target}`]),
    ...(traits.length > 0 ? [`(${traits.join(', ')})`] : []),
    ...methods.map(
      ({ name, interceptors }) =>
        `${name}: ${interceptors.map((each) => each.replace(/(?<=.)Interceptor$/, '')).join(' › ')}`,
    ),
  ].map(printable);
}

function labelOf({ isLazy, isOptional }: DependencyInfo): string {
  return [isLazy && 'provider', isOptional && 'optional'].filter(Boolean).join(', ');
}

function toDot(bindings: readonly BindingInfo[]): string[] {
  // Graphviz reads HTML entities even inside a quoted string.
  const escape = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');
  return [
    'digraph bindings {',
    '  rankdir=LR;',
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica, fontsize=11, margin="0.15,0.08"];',
    '  edge [fontname=Helvetica, fontsize=9];',
    ...bindings.map((binding) => {
      const fill = Object.hasOwn(FILLS, binding.scope) ? `, fillcolor="${FILLS[binding.scope]}"` : '';
      return `  n${binding.id} [label="${linesOf(binding).map(escape).join('\\n')}"${fill}];`;
    }),
    ...edgesOf(bindings).map(({ from, to, dependency }) => {
      const label = labelOf(dependency);
      return `  n${from} -> n${to}${label && ` [style=dashed, label="${label}"]`};`;
    }),
    '}',
  ];
}

function toMermaid(bindings: readonly BindingInfo[]): string[] {
  const escape = (text: string): string =>
    text.replace(/[^\p{L}\p{N} .,:()→›]/gu, (character) => `#${character.codePointAt(0)};`);
  return [
    'flowchart LR',
    ...bindings.map((binding) => {
      const style = Object.hasOwn(FILLS, binding.scope) ? `:::${binding.scope}` : '';
      return `  n${binding.id}["${linesOf(binding).map(escape).join('<br>')}"]${style}`;
    }),
    ...edgesOf(bindings).map(({ from, to, dependency }) => {
      const label = labelOf(dependency);
      return `  n${from} ${label ? `-. "${label}" .->` : '-->'} n${to}`;
    }),
    ...Object.entries(FILLS).map(([scope, fill]) => `  classDef ${scope} fill:${fill},color:#000`),
  ];
}

/** Options of {@link renderGraph}. */
export interface GraphOptions {
  /** `'dot'`, for Graphviz, by default. */
  readonly format?: 'dot' | 'mermaid' | 'json' | undefined;
  /** Includes interceptor classes, the library's own bindings, and just-in-time ones that nothing needs. */
  readonly all?: boolean | undefined;
}

/** Draws what `injector.getBindings()` describes. */
export function renderGraph(
  bindings: readonly BindingInfo[],
  { format = 'dot', all }: GraphOptions = {},
): string {
  const shown = all ? bindings : withoutPlumbing(bindings);
  if (format === 'json') return JSON.stringify(shown, undefined, 2);
  return (format === 'mermaid' ? toMermaid(shown) : toDot(shown)).join('\n');
}
