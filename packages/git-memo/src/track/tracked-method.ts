import { types } from 'node:util';
import { textOf } from '../../../common/dist/index.js';
import { inspector } from '../inspector.js';
import { addIdentities, addKeyOrder, seesKeyOrder } from './argument-uses.js';
import { summaryOf } from './code/summary.js';
import { Closure, type Callable } from './heap/closure.js';
import { behindOf, homeOf, isFunction, isObject } from './heap/members.js';
import type { Step } from './heap/timing.js';
import { Observer } from './observed.js';
import type { Rules } from './project.js';
import { TooTangledError } from './reach/effort.js';
import { Findings, type Finding } from './reach/findings.js';
import { followAccess } from './reach/follow.js';
import { HEAD, listParts } from './reach/listing.js';
import { detailsOf, Survey, type Gist } from './reach/survey.js';
import { walk } from './reach/walk.js';
import type { View, Walker } from './reach/walker.js';
import { takeInterceptors } from './reach/woven.js';
import { Writes } from './reach/writes.js';
import { keyOf, type Use } from '../record.js';

/** A memoized method or function, as far as following it goes. */
export interface TrackingTarget {
  readonly name: string;
  readonly original: Callable;
  /** For a method: its own name, its woven form, and the memo's place among the interceptors. */
  readonly weaving?: { readonly key: string; woven(): unknown; readonly interceptor: object } | undefined;
}

/** Where one call's reach starts. */
export interface Start {
  readonly self: unknown;
  readonly args: readonly unknown[];
  /** What identifies the call: the arguments, or the result of `key`. */
  readonly values: readonly unknown[];
  /** The prototypes of the instances among these. */
  readonly types: readonly object[];
  /** The functions among them. */
  readonly functions: readonly object[];
  /** Stands for the order of their objects' keys; 0 if there is only one. */
  readonly keyOrder: () => number;
  /** Set if `key` may have left out arguments that hold code. */
  readonly searchesArguments: boolean;
}

/** The search for code among the arguments that `key` leaves out looks at this many objects. */
const MOST_SEARCHED = 1000;

const SETTINGS = new Set(['value', 'link', 'env']);

function takeCodeIn(walker: Walker, args: readonly unknown[], view: View): void {
  const queue = new Set<unknown>(args);
  const code = new Set<object>();
  for (const value of queue) {
    if (isFunction(value))
      walker.link(
        'a function among the arguments',
        walker.pass(value, value.name || 'an argument', view),
        view,
      );
    if (!isObject(value) || isFunction(value)) continue;
    const parts: unknown[] = [];
    listParts(!types.isProxy(value) && Array.isArray(value) ? value.slice(0, MOST_SEARCHED) : value, parts);
    if (isObject(parts[1]) && !isFunction(parts[1])) code.add(parts[1]);
    for (const part of parts.slice(HEAD)) if (isObject(part) && queue.size < MOST_SEARCHED) queue.add(part);
  }
  for (const prototype of code) walker.type(prototype, view);
}

/** Finds out what one method can reach. */
export class TrackedMethod {
  readonly observer: Observer;
  /** False if this Node has no inspector. Then only what a call is seen to do counts. */
  readonly canReach = !!inspector();
  /** Picks the plain values that the code does not write to. */
  readonly isSetting = (finding: Finding): boolean =>
    finding.kind === 'value' && !isObject(finding.value) && !this.#writes.to(finding);
  readonly #writes = new Writes();
  #lastGist: Gist | undefined;
  /** Kept, as finding it out again would cost every call seconds. */
  #tangle: TooTangledError | undefined;
  /** Finds the path of the repository, written out in code. */
  readonly rootPattern: RegExp;
  readonly #view: View;
  readonly #step: Step;

  constructor(
    private readonly target: TrackingTarget,
    readonly rules: Rules,
  ) {
    this.observer = new Observer(rules);
    this.#step = {
      name: target.weaving?.key ?? target.name,
      isMethod: !!target.weaving,
      text: textOf(target.original),
    };
    this.rootPattern = new RegExp(`^${rules.project.root.path.replace(/\W/g, '\\$&')}[\\\\/]`);
    this.#view = { ignored: rules.ignored, counts: 'all', isDirect: true, owner: target.name };
  }

  get parameters(): readonly (string | undefined)[] {
    return summaryOf(textOf(this.target.original)).parameters;
  }

  /** @throws TooLargeError */
  survey(
    { self, args, types: prototypes, functions, searchesArguments, keyOrder, values }: Start,
    isPin = false,
  ): Survey {
    const { name, original, weaving } = this.target;
    const view = this.#view;
    return this.#survey(
      args,
      (walker) => {
        walker.link(
          name,
          walker.call(original, { value: self, name: 'this' }, name, view, homeOf(self, original)),
          view,
        );
        const woven = weaving?.woven();
        const behind = isFunction(woven) ? behindOf(woven) : undefined;
        if (behind?.kind === 'woven') takeInterceptors(walker, behind, name, view, weaving?.interceptor);
        for (const prototype of prototypes)
          walker.link('the class of an argument', walker.type(prototype, view), view);
        if (functions.length > 0) takeCodeIn(walker, functions, view);
        if (searchesArguments) takeCodeIn(walker, args, view);
      },
      (found) => {
        if (isPin || seesKeyOrder(found)) addKeyOrder(found, keyOrder());
        addIdentities(found, values, this.#writes);
      },
    );
  }

  surveyValue(value: unknown, name: string): Survey {
    return this.#survey([], (walker) => walker.whole({ value, name }, this.#view, true));
  }

  /**
   * For a pin: which of several records have the values and the environment as they are now, judged by the uses
   * that tell them apart. The pinned method may be a stub by now, so fields are looked up by their names too.
   */
  choose(
    { self, values, keyOrder }: Pick<Start, 'self' | 'values' | 'keyOrder'>,
    records: readonly (readonly Use[] | undefined)[],
  ): { fitting: number[]; telling: string[] } {
    const settings = records.map(
      (uses = []) => new Map(uses.filter(([kind]) => SETTINGS.has(kind)).map((use) => [keyOf(use), use])),
    );
    const isTelling = (key: string, [, , state]: Use): boolean =>
      settings.some((other) => other.get(key)?.[2] !== state);
    const telling = settings.map((uses) =>
      [...uses].filter(([key, use]) => isTelling(key, use)).map(([, use]) => use),
    );
    const names = [...new Set(telling.flat().map(([, name]) => name))];
    const surveys = [
      this.#surveyFields(
        self,
        names.filter((name) => /^this[.[]/.test(name)),
      ),
      this.survey(
        { self, args: [], values, types: [], functions: [], keyOrder, searchesArguments: false },
        true,
      ),
    ];
    const fitting = telling.flatMap((uses, at) => {
      const now = new Map(
        surveys.flatMap((survey) => survey.uses(detailsOf(uses))).map((use) => [keyOf(use), use[2]]),
      );
      const holds = (use: Use): boolean =>
        (use[0] === 'env' ? this.observer.now(use, () => new Set()) : now.get(keyOf(use))) === use[2];
      return uses.every(holds) ? [at] : [];
    });
    return { fitting, telling: names };
  }

  #surveyFields(self: unknown, names: readonly string[]): Survey {
    const { original: fn, name: label } = this.target;
    return this.#survey([], (walker) => {
      const receiver = { value: self, name: 'this' };
      const frame = {
        fn,
        label,
        closure: Closure.of(fn),
        captured: new Map(),
        receiver,
        home: undefined,
        isOurs: true,
      };
      for (const name of names) {
        // Calling finds the same link as the method's own call did, and counts any other value as it is.
        for (const access of summaryOf(`function () { return ${name}(); }`).accesses ?? [])
          followAccess(walker, access, frame, this.#view);
      }
    });
  }

  #survey(
    args: readonly unknown[],
    start: (walker: Walker) => void,
    finish?: (found: Findings) => void,
  ): Survey {
    const { original: method, weaving } = this.target;
    const { project, unseen } = this.rules;
    const writes = this.#writes;
    if (!this.canReach) return new Survey(new Findings(), { method, writes, unseen });
    const { origin } = Closure.of(method);
    const home = weaving && origin.kind === 'package' ? origin.folder : undefined;
    if (this.#tangle) throw this.#tangle;
    let found: Findings;
    try {
      found = walk({ root: project.root, step: this.#step, writes, home, args }, this.#view, start);
    } catch (error) {
      if (error instanceof TooTangledError) this.#tangle = error;
      throw error;
    }
    finish?.(found);
    const survey = new Survey(found, { method, writes, unseen }, this.#lastGist);
    this.#lastGist = survey.gist;
    return survey;
  }
}
