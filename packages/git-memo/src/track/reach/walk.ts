import { Closure, type Callable } from '../heap/closure.js';
import { isObject, ownProperty } from '../heap/members.js';
import type { Step } from '../heap/timing.js';
import type { Root } from '../root.js';
import { bindArrows } from './arrows.js';
import { Effort } from './effort.js';
import { Findings } from './findings.js';
import { followAccess, followMethod } from './follow.js';
import { takeCall, takePassed, takeType } from './functions.js';
import { located, type Frame, type Located } from './paths.js';
import { lostSettingsOf } from './setups.js';
import { takeWhole } from './values.js';
import type { Leads, View, Walker } from './walker.js';
import { readWeakMaps } from './weak-maps.js';
import type { Writes } from './writes.js';

export interface WalkOptions {
  readonly root: Root;
  readonly step: Step;
  /** Filled by each walk, and kept for the next, which then need not be repeated. */
  readonly writes: Writes;
  /** The folder of a package whose code is followed as the project's own, because the memoized method is in it. */
  readonly home: string | undefined;
  /** The call's arguments, which may be keys of the WeakMaps that are found. */
  readonly args: readonly unknown[];
}

/** The built-ins that programs add methods to. */
const EXTENDED: readonly Located[] = [
  { name: 'Math', value: Math },
  ...Object.entries({ Array, String, Number, Object, Date }).flatMap(([name, type]) => [
    { name, value: type },
    { name: `${name}.prototype`, value: type.prototype },
  ]),
];
/** In a minified bundle a package is followed as the project's code, at milliseconds for each function. */
const MOST_COST = 500_000;
const TEXT = Symbol('text');

interface Visit {
  readonly aspect: unknown;
  readonly view: View;
}

class Queue {
  readonly #work: (() => void)[] = [];
  #done = 0;

  /** How much has ever been added. */
  get length(): number {
    return this.#work.length;
  }

  push(work: () => void): void {
    this.#work.push(work);
  }

  next(): (() => void) | undefined {
    return this.#done < this.#work.length ? this.#work[this.#done++] : undefined;
  }
}

/** Follows code through the live values that it names. It keeps a queue, so depth costs no stack. */
class Walk implements Walker {
  readonly root: Root;
  readonly step: Step;
  readonly writes: Writes;
  readonly found = new Findings();
  readonly leads: Leads = {
    holders: new Map(),
    arrows: new Map(),
    weakMaps: new Map(),
    bulks: new Map(),
    expanded: new Map(),
  };
  /** What the code names is followed first, so that nothing is taken for indirect that is also direct. */
  readonly #direct = new Queue();
  readonly #indirect = new Queue();
  readonly #visits = new Map<object, Visit[]>();
  readonly #trusted: Located[] = [];
  #progress = -1;
  #cost = 0;

  constructor(
    private readonly options: WalkOptions,
    private readonly effort: Effort,
    private readonly isNested = false,
  ) {
    ({ root: this.root, step: this.step, writes: this.writes } = options);
  }

  /** Whether the walk went into something that the code then turned out to change. */
  get wasMisled(): boolean {
    const hasNewFields = ([object, { writtenFields }]: [object, { writtenFields: number }]): boolean =>
      this.writes.fieldsOf(object).length > writtenFields;
    return this.#trusted.some((found) => this.isState(found)) || [...this.leads.expanded].some(hasNewFields);
  }

  /** Does all the work that has been put off. */
  finish(): Findings {
    const { leads, found } = this;
    for (;;) {
      for (let work; (work = this.#direct.next() ?? this.#indirect.next());) work();
      const progress = this.#direct.length + this.#indirect.length + found.uses.size;
      if (
        progress === this.#progress ||
        this.#cost > MOST_COST ||
        leads.arrows.size + leads.weakMaps.size === 0
      )
        return found;
      this.#progress = progress;
      found.lostReceivers = bindArrows(this);
      readWeakMaps(this, this.options.args);
    }
  }

  /** Takes in the methods that the program has added to built-ins, if the code names them. */
  takeExtensions(view: View): void {
    for (const builtIn of EXTENDED) {
      const holder = builtIn.value as object;
      for (const key in holder) {
        if (this.found.mentions.some((names) => names.has(key)))
          this.whole(located(builtIn, key, undefined, ownProperty(holder, key)), view);
      }
    }
  }

  isOurs({ origin }: Closure): boolean {
    return origin.kind === 'project' || (origin.kind === 'package' && origin.folder === this.options.home);
  }

  isState(found: Located): boolean {
    return !this.isNested && !!found.place && !!this.writes.to(found);
  }

  writtenFieldsOf(object: object): string[] {
    return this.isNested ? [] : this.writes.fieldsOf(object);
  }

  trust(found: Located): void {
    this.#trusted.push(found);
  }

  once(thing: object, aspect: unknown, view: View, work: () => void): void {
    const visits = this.#visits.get(thing);
    const isSame = (visit: Visit): boolean =>
      visit.aspect === aspect && visit.view.counts === view.counts && visit.view.ignored.equals(view.ignored);
    if (visits?.some(isSame)) return;
    if (visits) visits.push({ aspect, view });
    else this.#visits.set(thing, [{ aspect, view }]);
    (view.isDirect ? this.#direct : this.#indirect).push(work);
  }

  link(name: string, text: string, { owner }: View): void {
    this.found.add({ kind: 'link', name, text }, owner);
  }

  unseen(name: string): void {
    this.found.add({ kind: 'unseen', name, text: '' });
  }

  nested(start: (walker: Walker) => void): Findings {
    const nested = new Walk(this.options, this.effort, true);
    for (const [object, holder] of this.leads.holders) nested.leads.holders.set(object, holder);
    start(nested);
    this.found.adopt(nested.finish());
    return nested.found;
  }

  whole(found: Located, view: View, isPassed?: boolean): void {
    takeWhole(this, found, view, isPassed);
  }

  method(found: Located, view: View, name?: string): void {
    followMethod(this, found, view, name);
  }

  call(fn: Callable, receiver: Located | undefined, label: string, view: View, home?: object): string {
    return takeCall(this, fn, receiver, label, view, home);
  }

  pass(fn: Callable, label: string, view: View): string {
    if (this.isNested) this.effort.meet(fn);
    return takePassed(this, fn, label, view);
  }

  type(prototype: object, view: View, receiver?: Located): string {
    return takeType(this, prototype, view, receiver);
  }

  visit(
    fn: Callable,
    label: string,
    receiver: Located | undefined,
    home: object | undefined,
    outer: View,
  ): void {
    if (outer.ignored.has(label)) return;
    this.once(fn, receiver ? receiver.value : TEXT, outer, () => {
      if (this.isNested) this.effort.follow(fn);
      const closure = Closure.of(fn);
      if ((this.#cost += closure.cost) > MOST_COST) return this.#overflow(closure);
      const view = { ignored: outer.ignored, counts: outer.counts, isDirect: outer.isDirect, owner: label };
      if (this.isOurs(closure)) this.#noteCode(closure, label, view);
      this.found.assigns.push(closure.summary.assigns);
      if (isObject(receiver?.value)) this.leads.holders.set(receiver.value, receiver);
      const frame: Frame = {
        fn,
        closure,
        label,
        captured: closure.captured(this.isOurs(closure)),
        receiver,
        home,
        isOurs: this.isOurs(closure),
      };
      for (const access of closure.summary.accesses ?? []) followAccess(this, access, frame, view);
    });
  }

  /** Gives up following, and counts all of a script's text instead. */
  #overflow({ script }: Closure): void {
    const name = this.root.nameOf(script?.path ?? '');
    this.found.overflow = name;
    this.found.add({ kind: 'code', name, text: script?.hash.slice(0, 16) ?? '' });
    this.unseen(name);
    for (const queue of [this.#direct, this.#indirect]) while (queue.next());
  }

  #noteCode({ summary, script }: Closure, label: string, view: View): void {
    const { found } = this;
    found.add({ kind: 'code', name: label, text: summary.digest });
    found.mentions.push(summary.mentions);
    for (const specifier of summary.imports) found.imports.push({ specifier, from: script?.url });
    if (!summary.accesses) this.unseen(label);
    if (summary.mentions.has('import.meta'))
      this.link(`import.meta in ${label}`, this.root.nameOf(script?.path ?? ''), view);
  }
}

/** All that can be reached from what `start` takes in. @throws TooLargeError, TooTangledError */
export function walk(options: WalkOptions, view: View, start: (walker: Walker) => void): Findings {
  const effort = new Effort();
  for (;;) {
    const writes = options.writes.count;
    const attempt = new Walk(options, effort);
    start(attempt);
    attempt.finish();
    attempt.takeExtensions(view);
    for (const label of attempt.finish().lostReceivers) attempt.unseen(`this in ${label}`);
    attempt.found.lostSettings = lostSettingsOf(attempt.found);
    for (const { name } of attempt.found.lostSettings) attempt.unseen(name);
    if (options.writes.count === writes || !attempt.wasMisled) return attempt.found;
  }
}
