// Whether and when a statement that configures a package runs, beside the calls of one step.
import type { AnyNode } from 'acorn';
import type { Variable } from 'eslint-scope';
import { areExclusive, bodyOf, controlsOf, mayVary, repeatTogether } from '../code/controls.js';
import { startOf } from '../code/imports.js';
import { isFunction, staticKey, type Syntax } from '../code/syntax.js';
import type { Site } from './read-paths.js';
import { runsAbove, runsAt, runsOfOwner, type Run } from './runs.js';
import { usesOf, usesOfMember, wrapsOf } from './uses.js';

/** A memoized method by its own name, or a function by the name that `wrap` was given. */
export interface Step {
  readonly name: string;
  readonly isMethod: boolean;
  /** Its source text. */
  readonly text: string;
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
  /** Changes when the last call that leads to it is removed, or the last mention of a class on the way. */
  readonly reach: string;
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

/** The loop's list then tells what is called. To follow the call itself would take in all that any task reads. */
function callsLoopItem(syntax: Syntax, call: AnyNode): boolean {
  const [definition] = ('callee' in call && syntax.variableOf(startOf(call.callee))?.defs) || [];
  return (
    definition?.type === 'Variable' && syntax.parentOf(definition.parent as AnyNode).type === 'ForOfStatement'
  );
}

/** A framework may call a method for its annotations. Compiled, each of those spells the method's name in a string. */
function countAnnotations([source, fn]: Site): number {
  const member = (source.syntax as Syntax).parentOf(fn);
  const name = member.type === 'MethodDefinition' && staticKey(member.key, member.computed);
  return name ? ['"', "'"].flatMap((quote) => source.text.split(quote + name + quote).slice(1)).length : 0;
}

/** The places that lead to one step, against which the runs of settings are judged. */
export class StepCalls {
  readonly #direct: readonly Run[];
  readonly #byBody: ReadonlyMap<AnyNode, readonly Run[]>;
  /** The runs of each setting that has been timed. */
  readonly #settings: Run[][] = [];

  constructor(private readonly step: Step) {
    const { name, isMethod } = step;
    this.#direct = runsAt(isMethod ? usesOfMember(name) : wrapsOf(name).flatMap(usesOf));
    this.#byBody = groupedByBody(runsAbove(this.#direct));
  }

  time(setting: TimedSetting): Timing {
    const [source, node] = setting.site;
    const runs = runsAbove([{ source, node, body: bodyOf(source.syntax as Syntax, node), choices: [] }]);
    const isAlike = !setting.hasRival && !mayVary(source.syntax as Syntax, setting.values, new Set());
    const deciding = (isAlike && this.#runsBeforeEveryCall(runs)) || runs;
    const functions = [
      ...new Map(deciding.map((run): [AnyNode, Site] => [run.body, [run.source, run.body]])).values(),
    ];
    const owners = functions.filter((fn) => !this.#isStep(fn)).map(runsOfOwner);
    const all = [...deciding, ...owners.flatMap((each) => each ?? [])];
    this.#settings.push(all);
    const isCalled = runs.some(({ body }) => !isFunction(body));
    return {
      controls: all.flatMap((run) => this.#controlsOf(run).map((each): Site => [run.source, each])),
      reach: [
        isCalled ? '' : `no call, ${functions.map(countAnnotations).join()}`,
        ...owners.filter((each) => each?.length === 0).map(() => 'no mention'),
      ].join(''),
      intervenes: !this.#isInArguments(setting) && this.#intervenes(runs, isAlike),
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

  #isStep([source, fn]: Site): boolean {
    return 'params' in fn && this.step.text.endsWith(source.text.slice(fn.body.start, fn.body.end));
  }

  /** Whether it leads to the setting on some rounds and to the step on others, as `task.run()` in a loop does. */
  #servesBoth({ node, body, via }: Run): boolean {
    const calls = (this.#byBody.get(body) ?? []).filter((call) => call.node === node);
    return !!via && calls.some((call) => (call.via ? call.via[1] !== via[1] : !this.#isStep(via)));
  }

  #controlsOf(run: Run): AnyNode[] {
    const syntax = run.source.syntax as Syntax;
    if (this.#servesBoth(run))
      return [
        ...(callsLoopItem(syntax, run.node) ? run.choices : [run.node]),
        ...controlsOf(syntax, run.node, []),
      ];
    const calls = this.#callsBeside(run);
    const leadsToStep = calls.length > 0 && calls.every((call) => call === run.node);
    return [...(leadsToStep ? [] : run.choices), ...controlsOf(syntax, run.node, calls)];
  }

  /**
   * If every way to the step first passes a run of the setting, those runs and the ones that they lead to. Whether the
   * same setting is made elsewhere too then makes no difference.
   */
  #runsBeforeEveryCall(runs: readonly Run[]): Run[] | undefined {
    const [calls, byBody] = [[...this.#byBody.values()].flat(), groupedByBody(runs)];
    const [needed, ways] = [new Set<Run>(), new Set(this.#direct)];
    for (const call of ways) {
      const syntax = call.source.syntax as Syntax;
      const before = byBody
        .get(call.body)
        ?.find(
          ({ node, choices, isDeferred }) =>
            !isDeferred &&
            node.end <= call.node.start &&
            choices.length + controlsOf(syntax, node, [call.node]).length === 0,
        );
      const callers = before ? [] : calls.filter(({ via }) => via?.[1] === call.body);
      if (before) needed.add(before);
      else if (callers.length === 0) return undefined;
      for (const caller of callers) ways.add(caller);
    }
    for (const { via } of needed) for (const run of (via && byBody.get(via[1])) ?? []) needed.add(run);
    return needed.size > 0 ? [...needed] : undefined;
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

  /** `isAlike` says that every run sets the same. */
  #intervenes(runs: readonly Run[], isAlike: boolean): boolean {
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
