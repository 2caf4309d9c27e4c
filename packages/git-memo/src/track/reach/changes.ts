// What a call did to the values that it could reach, and so how each of them counts.
import { types } from 'node:util';
import { digest } from '../../digest.js';
import type { Callable } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { isObject, ownProperty } from '../heap/members.js';
import { AWAITED, BEFORE, DRAWN, UNCHECKED } from '../../record.js';
import type { Recording } from '../watch/recording.js';
import type { Change } from './contents.js';
import { INSIDE, type Finding, type Findings, type Place, type Write } from './findings.js';
import { History, historyOf, keepHistory, wasSkipped } from './history.js';
import { isPending, isResource } from './listing.js';
import { watchSources } from './streams.js';
import type { Writes } from './writes.js';

/** The text by which a value counts, and the use's detail. */
export type Verdict = readonly [text: string, detail?: string];

/** How one value differs at the end of a call. */
interface Outcome {
  readonly changes: readonly Change[];
  /** It is the same object, with other contents. */
  readonly isInside: boolean;
  readonly writes: readonly Write[];
  /** Nothing that was in it has gone, numbers aside. */
  readonly isAdded: boolean;
}

const KEPT_PLACES = 100;

function placesOf({ object, keys, hasOtherItems }: Change): Place[] {
  return [...keys, ...(hasOtherItems || keys.length > 0 ? [INSIDE] : [])].map((key) => ({
    holder: object,
    key,
  }));
}

/** A field that was empty holds a client now. */
function isConnected(before: Finding, { value }: Finding): boolean {
  return (
    (before.value ?? null) === null &&
    isObject(value) &&
    !types.isProxy(value) &&
    isResource(value, lineageOf(value))
  );
}

/** One running call's hold on the state that it may change. */
export class StateWatch {
  /** The promises that other code had started and not finished when the call began. */
  readonly foreignPromises: Promise<unknown>[];
  /** What the code could reach when the last of those had settled. */
  afterWait: Findings | undefined;
  /** Gives the name of a stream from before the call that has been read from since. */
  readonly readStream: () => string | undefined;
  /** The history of each value when the call began. */
  readonly #histories = new Map<Finding, History>();

  constructor(
    private readonly found: Findings,
    private readonly method: Callable,
    private readonly writes: Writes,
    private readonly recording: Recording,
  ) {
    this.readStream = watchSources(found.openStreams);
    const ofOtherCalls = new Set<unknown>();
    for (const finding of [...found.uses.values(), ...found.counters]) {
      if (finding.kind !== 'value') continue;
      const write = writes.to(finding);
      const isHeld = !!write && (write.isLazy || write.adds);
      const earlier = historyOf(finding, method);
      const history = earlier ?? (isHeld ? new History(finding.text) : undefined);
      if (history) this.#histories.set(finding, history);
      if (earlier) for (const [, object] of finding.contents?.special ?? []) ofOtherCalls.add(object);
      if (!history || !isHeld) continue;
      // Nothing more goes into a counter, or into a promise that has been made.
      history.holders.set(recording, typeof finding.value !== 'number' && !types.isPromise(finding.value));
      keepHistory(finding, history, !writes.at(finding.place));
      // A task that it puts in a queue may be run in the async context of another.
      if (Array.isArray(finding.value) && writes.isQueue(finding)) recording.hearsAll = true;
    }
    this.foreignPromises = found.promises.filter(
      (each) => isPending(each) && !ofOtherCalls.has(each),
    ) as Promise<unknown>[];
  }

  /** How a value counts, given how it is now that the call has ended. */
  judge(key: string, finding: Finding, after: Finding, isAsync: boolean): Verdict {
    const { recording } = this;
    const earlier = this.#histories.get(finding);
    if (after.text === finding.text)
      return earlier && earlier.before !== finding.text && this.#canRedo(finding, earlier)
        ? this.#inherit(earlier)
        : [finding.text];

    const outcome = this.#outcomeOf(finding, after);
    const { changes, writes, isInside, isAdded } = outcome;
    if (writes.length === 0 && isConnected(finding, after)) return ['', UNCHECKED];
    const isTally = isAdded && writes.some(({ adds }) => adds);
    // What the code that it waited for has filled in is an input, even if the call could have done that itself.
    const awaited = this.afterWait?.uses.get(key) ?? finding;
    const isFilled = isInside ? changes.every(({ onlyAdds }) => onlyAdds) : (finding.value ?? null) === null;
    if (awaited.text !== finding.text && isFilled && (isInside || !isTally)) return [awaited.text, AWAITED];
    const isPromised =
      changes.length > 0 &&
      changes.every(({ object }) => this.foreignPromises.includes(object as Promise<unknown>));
    if (isPromised) return [after.text, AWAITED];
    const isFilledByPackage =
      changes.length > 0 && isFilled && this.found.passedByPackages.has(finding.value);
    if (writes.length === 0 && isAsync && !isFilledByPackage && !this.#mayHaveDone(finding, outcome))
      recording.doubt ??= `${finding.name} was changed by other code while it ran`;

    const history = earlier ?? new History(finding.text);
    const isUnread = isTally && this.#isUnread(finding);
    const verdict: Verdict = isUnread ? ['', UNCHECKED] : this.#inherit(history);
    history.last = after.text;
    history.places = changes.flatMap(placesOf).slice(0, KEPT_PLACES);
    history.isFilledByPackage = isFilledByPackage;
    history.isAnyones =
      changes.length > 0 &&
      changes.every((change) => change.onlyAdds && !change.hasOtherItems && change.isInPackageValue);
    const isShared = isTally || writes.some(({ isLazy }) => isLazy) || (isInside && isAdded);
    if (!isShared) history.onlyFor = this.method;
    const isCounted = isInside
      ? changes.every(({ onlyCounts, keys }) => onlyCounts && keys.length > 0)
      : typeof finding.value === 'number';
    if (!(isTally && isCounted) && !history.isAnyones && history.holders.get(recording) !== false)
      history.inputs.inherit(recording);
    keepHistory(finding, history, isInside);
    const isReplaced = isInside
      ? changes.some(({ onlyAdds }) => !onlyAdds)
      : typeof finding.value === 'number';
    if (isUnread || !isReplaced || !writes.some(({ scrambles }) => scrambles)) return verdict;
    if (wasSkipped(finding)) {
      recording.doubt ??=
        `it drew from the random generator in ${finding.name}, which earlier calls did not advance as they were loaded, so it ` +
        'is not what a run with no memo gives. Seed a generator inside each step';
    }
    return [history.before, DRAWN + digest(finding.text, 8)];
  }

  release(now: Findings | undefined): void {
    for (const [at, counter] of this.found.counters.entries()) {
      const history = this.#histories.get(counter);
      if (history) history.last = now?.counters[at]?.text ?? history.last;
    }
    for (const history of this.#histories.values()) history.holders.delete(this.recording);
  }

  #inherit(history: History): Verdict {
    const { recording } = this;
    recording.inherit(history.inputs);
    for (const [holder, fills] of history.holders)
      if (fills && holder !== recording) recording.inherit(holder);
    return [history.before, BEFORE];
  }

  #outcomeOf(finding: Finding, after: Finding): Outcome {
    const isInside = isObject(finding.value) && after.value === finding.value;
    const changes = (isInside && finding.contents?.changes()) || [];
    const writes = [
      this.writes.to(finding),
      ...changes.flatMap(placesOf).map((place) => this.writes.at(place)),
    ];
    const isAdded = isInside
      ? changes.every(({ onlyAdds, onlyCounts }) => onlyAdds || onlyCounts)
      : typeof finding.value === typeof after.value;
    return { changes, isInside, isAdded, writes: writes.filter((write) => write !== undefined) };
  }

  /** Whether this code would itself bring a value to be as earlier calls left it, if it found it untouched. */
  #canRedo(finding: Finding, history: History): boolean {
    if (history.isAnyones || (history.onlyFor === this.method && history.places.length > 0)) return true;
    if (history.isFilledByPackage && this.found.passedByPackages.has(finding.value)) return true;
    const inside = history.places.map((place) => this.writes.at(place));
    const own = this.writes.to(finding);
    return !!own?.isLazy || !!own?.adds || inside.some((write) => write?.isLazy || write?.isDirect);
  }

  /** Whether the reached code could have made a change that its text does not plainly show. */
  #mayHaveDone({ place, value, isPassed }: Finding, { isInside, changes }: Outcome): boolean {
    const mayAssign = (object: object, key: PropertyKey): boolean =>
      this.found.mayAssign(key) || types.isModuleNamespaceObject(object) || !!ownProperty(object, key)?.get;
    if (!isInside) return typeof place?.key !== 'string' || mayAssign(place.holder, place.key);
    return changes.every(({ object, keys, isInPackageValue }) => {
      if (isInPackageValue) return true;
      return keys.length > 0 ? keys.every((key) => mayAssign(object, key)) : isPassed || object !== value;
    });
  }

  /**
   * Whether a counter or list counts only because its object was handed on: no code names the field, or a method
   * that reads it. A logger's lines are such, and a generator's seed is not.
   */
  #isUnread(finding: Finding): boolean {
    const { mentions, touches } = this.found;
    const all = touches.get(finding.place) ?? [];
    const isNamed = (name: string): boolean => mentions.some((names) => names.has(name));
    const mayRun = (reader: string): boolean => {
      const [, member] = /\.([\w$]+)$/.exec(reader) ?? [];
      return member === undefined || /^(toString|toJSON|valueOf|next)$/.test(member) || isNamed(member);
    };
    return (
      !finding.isDirect &&
      !!this.writes.to(finding)?.adds &&
      !this.writes.to(finding)?.isLazy &&
      !all.some(({ reader }) => reader !== undefined && mayRun(reader)) &&
      !mentions.some(
        (names) => names.has(String(finding.place?.key)) && !all.some((touch) => touch.mentions === names),
      )
    );
  }
}
