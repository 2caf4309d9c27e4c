import { types } from 'node:util';
import { digest } from '../../keys/digest.js';
import type { Callable } from '../heap/closure.js';
import { lineageOf } from '../heap/kinds.js';
import { isObject, ownProperty } from '../heap/members.js';
import { AWAITED, BEFORE, isReached, keyOf, UNCHECKED, type Use } from '../record.js';
import type { Recording } from '../watch/recording.js';
import type { Change } from './contents.js';
import { INSIDE, type Finding, type Findings, type Place, type Write } from './findings.js';
import { History, historyOf, historyOfCounter, keepHistory } from './history.js';
import { isResource } from './listing.js';
import type { Writes } from './writes.js';

export function detailsOf(uses: readonly Use[]): Map<string, string> {
  return new Map(
    uses.filter((use) => isReached(use) && use[3] !== undefined).map((use) => [keyOf(use), use[3] as string]),
  );
}

/** The detail of each value that does not simply count as it is, by the use's key. */
export type Details = ReadonlyMap<string, string>;

export interface Surveyor {
  readonly method: Callable;
  readonly writes: Writes;
  /** The digest of what stands for all that cannot be seen: the commit, or nothing. */
  readonly unseen: string | undefined;
}

const REMEMBERED = 50_000;
const LONGEST_REMEMBERED = 200;
const digests = new Map<string, Map<string, string>>();
let remembered = 0;

/** A value's name goes into its digest, so that records do not show which values are equal. */
function digestOf(name: string, text: string): string {
  if (text.length > LONGEST_REMEMBERED) return digest(`${name}=${text}`);
  let known = digests.get(name)?.get(text);
  if (known !== undefined) return known;
  if (++remembered % REMEMBERED === 0) digests.clear();
  digests.set(
    name,
    (digests.get(name) ?? new Map<string, string>()).set(text, (known = digest(`${name}=${text}`))),
  );
  return known;
}

function placesOf({ object, keys, hasOtherItems }: Change): Place[] {
  return [...keys, ...(hasOtherItems || keys.length > 0 ? [INSIDE] : [])].map((key) => ({
    holder: object,
    key,
  }));
}

/** Picks uses by nothing but their kinds, names and texts, and by the writes to them. */
type Picker = (finding: Finding) => boolean;

/** What a survey found, as texts alone, and what has been worked out from them. Surveys that find the same share it. */
export interface Gist {
  readonly texts: readonly (string | undefined)[];
  readonly digests: Map<Picker, string>;
  /** The last record that was seen to match. */
  matched?: readonly Use[];
}

/** What one call did to one value. */
interface Outcome {
  readonly after: Finding;
  readonly changes: readonly Change[];
  readonly isInside: boolean;
  readonly writes: readonly Write[];
}

/** What some code can reach at one moment, as uses; and, when the code has run, what it did to that. */
export class Survey {
  /** By key. A link that says only that a name leads to the function of that name is left out. */
  readonly #findings: (readonly [string, Finding])[];
  /** How the values that memoized calls had changed by the time of the survey were before that. */
  readonly #before = new Map<Finding, string>();
  readonly gist: Gist;
  /** The history of each value when the call began. */
  readonly #histories = new Map<Finding, History>();

  constructor(
    readonly found: Findings,
    private readonly surveyor: Surveyor,
    earlier?: Gist,
  ) {
    const counts = ({ kind, name, text }: Finding): boolean =>
      kind === 'link' ? name !== text : kind !== 'unseen' || surveyor.unseen !== undefined;
    this.#findings = [...found.uses].filter(([, finding]) => counts(finding));
    for (const [, finding] of this.#findings) {
      const history = finding.kind === 'value' ? historyOf(finding, surveyor.method) : undefined;
      if (history) this.#before.set(finding, history.before);
    }
    const texts: (string | undefined)[] = [];
    for (const [key, finding] of this.#findings) texts.push(key, finding.text, this.#before.get(finding));
    const isSame =
      earlier?.texts.length === texts.length && texts.every((text, at) => text === earlier.texts[at]);
    this.gist = isSame ? earlier : { texts, digests: new Map() };
  }

  get size(): number {
    return this.#findings.length;
  }

  /** Whether the reached uses of a record, which come first in it, are all as they are now, and there are no others. */
  matches(recorded: readonly Use[]): boolean {
    if (this.gist.matched === recorded) return true;
    const isSame = ([, finding]: readonly [string, Finding], at: number): boolean => {
      const [kind, name, was, detail] = recorded[at] ?? [];
      return kind === finding.kind && name === finding.name && was === this.#digestOf(finding, detail);
    };
    const next = recorded[this.size];
    if ((next && isReached(next)) || !this.#findings.every(isSame)) return false;
    this.gist.matched = recorded;
    return true;
  }

  uses(details?: Details): Use[] {
    return this.#findings.map(([key, finding]) => {
      const detail = details?.get(key);
      const use = [finding.kind, finding.name, this.#digestOf(finding, detail)] as const;
      return detail === undefined ? use : [...use, detail];
    });
  }

  /** The details under which state counts that has not been watched from the start of the call. */
  get detailsOfUnwatched(): Details {
    const isCache = (finding: Finding): boolean => {
      const write = finding.kind === 'value' ? this.surveyor.writes.to(finding) : undefined;
      return !!write && (write.isLazy || write.adds);
    };
    return new Map(this.#findings.filter(([, finding]) => isCache(finding)).map(([key]) => [key, UNCHECKED]));
  }

  /** The digest of the uses that a filter picks, each as it was before memoized calls changed it. */
  digestOf(picks: Picker): string {
    let text = this.gist.digests.get(picks);
    if (text !== undefined) return text;
    text = '';
    for (const [key, finding] of this.#findings)
      if (picks(finding)) text += `${key} ${this.#digestOf(finding, BEFORE)}\n`;
    this.gist.digests.set(picks, (text = digestOf('', text)));
    return text;
  }

  /** Says that the code starts to run, so that calls which start meanwhile know what it may have changed. */
  begin(recording: Recording): void {
    const { method, writes } = this.surveyor;
    for (const finding of [
      ...this.found.uses.values(),
      ...this.found.counters.filter(({ isCurrent }) => isCurrent),
    ]) {
      if (finding.kind !== 'value') continue;
      const write = writes.to(finding);
      const history =
        historyOf(finding, method) ?? (write?.isLazy || write?.adds ? new History(finding.text) : undefined);
      if (!history) continue;
      this.#histories.set(finding, history);
      if (!write?.isLazy && !write?.adds) continue;
      // Nothing more goes into a promise that another call has made, or into a counter.
      history.holders.set(recording, !write.adds && !this.found.promises.includes(finding.value as object));
      keepHistory(finding, history, !writes.at(finding.place));
    }
    for (const counter of this.found.counters.filter(({ isCurrent }) => !isCurrent)) {
      const history = historyOfCounter(counter);
      if (history.holders.has(recording)) continue;
      history.last = undefined;
      keepHistory(counter, history, false);
    }
  }

  /** The uses of the call that has ended. `now` is what its code can reach now. */
  end(now: Findings | undefined, recording: Recording, isAsync: boolean): Use[] {
    const uses = this.#findings.map(([key, finding]): Use => {
      const { kind, name } = finding;
      const after = now?.uses.get(key) ?? finding;
      if (kind === 'value') return this.#settle(finding, after, recording, isAsync);
      if (isAsync && kind === 'link' && after.text !== finding.text)
        recording.doubt ??= `${name} was replaced while it ran`;
      return [kind, name, this.#digestOf(finding, undefined)];
    });
    for (const [at, counter] of this.found.counters.entries()) {
      const history = this.#histories.get(counter);
      if (history) history.last = now?.counters[at]?.text ?? history.last;
    }
    for (const history of this.#histories.values()) history.holders.delete(recording);
    return uses;
  }

  #digestOf(finding: Finding, detail: string | undefined): string {
    const { kind, name, text } = finding;
    if (kind === 'unseen') return this.surveyor.unseen ?? '';
    if (kind !== 'value') return text;
    if (detail === UNCHECKED) return '';
    return digestOf(name, (detail === BEFORE && this.#before.get(finding)) || text);
  }

  #outcomeOf(finding: Finding, after: Finding): Outcome {
    const isInside = isObject(finding.value) && after.value === finding.value;
    const changes = (isInside && finding.contents?.changes()) || [];
    const { writes } = this.surveyor;
    const found = [writes.to(finding), ...changes.flatMap(placesOf).map((place) => writes.at(place))];
    return { after, changes, isInside, writes: found.filter((write) => write !== undefined) };
  }

  #settle(finding: Finding, after: Finding, recording: Recording, isAsync: boolean): Use {
    const { name, text } = finding;
    const earlier = this.#histories.get(finding);
    const asItWas = (): Use => ['value', name, digestOf(name, text)];
    const inherit = (history: History): Use => {
      recording.inherit(history.inputs);
      for (const [holder, fills] of history.holders)
        if (fills && holder !== recording) recording.inherit(holder);
      return ['value', name, digestOf(name, history.before), BEFORE];
    };
    if (after.text === text)
      return earlier && earlier.before !== text && this.#canRedo(finding, earlier)
        ? inherit(earlier)
        : asItWas();

    const outcome = this.#outcomeOf(finding, after);
    const { changes, writes, isInside } = outcome;
    if (writes.length === 0) {
      // A promise that was pending gave the call its value.
      const isAwaited =
        changes.length > 0 && changes.every(({ object }) => this.found.promises.includes(object));
      if (isAwaited) return ['value', name, digestOf(name, after.text), AWAITED];
      if (isConnected(finding, after)) return ['value', name, '', UNCHECKED];
      if (isAsync && !this.#mayHaveDone(finding, outcome))
        recording.doubt ??= `${name} was changed by other code while it ran`;
    }

    const history = earlier ?? new History(text);
    const use = inherit(history);
    const isAdded = isInside
      ? changes.every((change) => change.onlyAdds || change.onlyCounts)
      : typeof finding.value === typeof after.value;
    const isTally = isAdded && writes.some(({ adds }) => adds);
    history.last = after.text;
    history.places = changes.flatMap(placesOf).slice(0, 100);
    history.isAnyones =
      changes.length > 0 &&
      changes.every(
        ({ onlyAdds, hasOtherItems, isInPackageValue }) => onlyAdds && !hasOtherItems && isInPackageValue,
      );
    const isShared = isTally || writes.some(({ isLazy }) => isLazy) || (isInside && isAdded);
    if (!isShared) history.onlyFor = this.surveyor.method;
    if (!isTally && !history.isAnyones && history.holders.get(recording) !== false)
      history.inputs.inherit(recording);
    keepHistory(finding, history, isInside);
    return isTally && !finding.isDirect ? ['value', name, '', UNCHECKED] : use;
  }

  /** Whether this code would itself bring a value to be as earlier calls left it, if it found it untouched. */
  #canRedo(finding: Finding, history: History): boolean {
    const { writes, method } = this.surveyor;
    if (history.isAnyones || (history.onlyFor === method && history.places.length > 0)) return true;
    const inside = history.places.map((place) => writes.at(place));
    const own = writes.to(finding);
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
