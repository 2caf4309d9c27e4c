// Whether and when a statement that configures a package runs, beside the calls of one step.
import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { areExclusive, bodyOf, controlsOf, mayVary, repeatTogether } from '../code/controls.js';
import { isFunction, type Syntax } from '../code/syntax.js';
import type { Site } from './read-paths.js';
import { runsAbove, runsAt, type Run } from './runs.js';
import { usesOf, usesOfMember, wrapsOf } from './uses.js';

/** A memoized method by its own name, or a function by the name that `wrap` was given. */
export interface Step {
  readonly name: string;
  readonly isMethod: boolean;
}

/** A statement that configures a package. */
export interface TimedSetting {
  readonly site: Site;
  readonly values: readonly AnyNode[];
  /** Whether another statement sets the same thing. */
  readonly hasRival: boolean;
}

export interface Timing {
  /** The code that decides whether it runs. */
  readonly controls: readonly Site[];
  /** Whether the top of any script leads to it. */
  readonly isCalled: boolean;
  /** Whether it may change the setting between two calls of the step. */
  readonly intervenes: boolean;
}

/** `Map.groupBy` needs Node 21. */
function groupedByBody<T extends { readonly body: AnyNode }>(runs: readonly T[]): Map<AnyNode, T[]> {
  const groups = new Map<AnyNode, T[]>();
  for (const run of runs) if (!groups.get(run.body)?.push(run)) groups.set(run.body, [run]);
  return groups;
}

/** The variables that a call is given as they are, or as the fields of a literal. */
function variablesGivenTo(syntax: Syntax, call: AnyNode): Set<Variable> {
  const given = call.type === 'CallExpression' ? call.arguments : [];
  const values = given.flatMap((each): AnyNode[] =>
    each.type === 'ObjectExpression'
      ? each.properties.map((field) => (field.type === 'Property' ? field.value : field.argument))
      : [each],
  );
  return new Set(values.flatMap((each) => syntax.variableOf(each) ?? []));
}

/** The places that lead to one step, against which the runs of settings are judged. */
export class StepCalls {
  readonly #direct: readonly Run[];
  readonly #byBody: ReadonlyMap<AnyNode, readonly Run[]>;
  /** The runs of each setting that has been timed. */
  readonly #settings: Run[][] = [];

  constructor({ name, isMethod }: Step) {
    this.#direct = runsAt(isMethod ? usesOfMember(name) : wrapsOf(name).flatMap(usesOf));
    this.#byBody = groupedByBody(runsAbove(this.#direct));
  }

  time(setting: TimedSetting): Timing {
    const [source, node] = setting.site;
    const runs = runsAbove([{ source, node, body: bodyOf(source.syntax as Syntax, node), choices: [] }]);
    this.#settings.push(runs);
    return {
      controls: runs.flatMap((run) => this.#controlsOf(run).map((each): Site => [run.source, each])),
      isCalled: runs.some(({ body }) => !isFunction(body)),
      intervenes: !this.#isInArguments(setting) && this.#intervenes(setting, runs),
    };
  }

  /** The order of the timed settings and the step, for each function in which they do not simply follow one another. */
  get orders(): string[] {
    const last = this.#settings.length;
    const ranked = [...this.#settings, [...this.#byBody.values()].flat()].flatMap((runs, rank) =>
      runs.map((run) => ({ ...run, rank })),
    );
    return [...groupedByBody(ranked).values()]
      .map((runs) => runs.sort((a, b) => a.node.end - b.node.end).map(({ rank }) => rank))
      .filter((ranks) => ranks.some((rank, at) => rank < (ranks[at - 1] ?? 0)))
      .map((ranks) => ranks.map((rank) => (rank === last ? 'step' : rank)).join())
      .sort();
  }

  #callsBeside({ body }: Pick<Run, 'body'>): AnyNode[] {
    return (this.#byBody.get(body) ?? []).map(({ node }) => node);
  }

  #controlsOf(run: Run): AnyNode[] {
    const calls = this.#callsBeside(run);
    const leadsToStep = calls.length > 0 && calls.every((call) => call === run.node);
    return [...(leadsToStep ? [] : run.choices), ...controlsOf(run.source.syntax as Syntax, run.node, calls)];
  }

  /** As in `moment.locale(language); report(language)`, where each value has a result of its own anyway. */
  #isInArguments({ site: [source, node], values, hasRival }: TimedSetting): boolean {
    const syntax = source.syntax as Syntax;
    const body = bodyOf(syntax, node);
    const isTold = (call: Run): boolean =>
      call.body === body &&
      call.node.start > node.start &&
      !mayVary(syntax, values, variablesGivenTo(syntax, call.node));
    return !hasRival && this.#direct.length > 0 && this.#direct.every(isTold);
  }

  #intervenes({ site: [source], values, hasRival }: TimedSetting, runs: readonly Run[]): boolean {
    const isAlike = !hasRival && !mayVary(source.syntax as Syntax, values, new Set());
    return runs.some((run) => {
      const { node, body } = run;
      const syntax = run.source.syntax as Syntax;
      const calls = this.#callsBeside(run);
      // To set the same again changes nothing.
      const isMadeBefore = (call: AnyNode): boolean =>
        isAlike && runs.some((other) => other.body === body && other.node.end <= call.end);
      if (calls.some((call) => repeatTogether(syntax, node, call) && !isMadeBefore(call))) return true;
      const isEarlier = ({ node: call, isDeferred }: Run): boolean =>
        !isDeferred && call.end <= node.start && !areExclusive(syntax, call, node) && !isMadeBefore(call);
      const isLater = (call: AnyNode): boolean => call.end >= node.end && !areExclusive(syntax, node, call);
      return !!this.#byBody.get(body)?.some(isEarlier) && calls.some(isLater);
    });
  }
}
