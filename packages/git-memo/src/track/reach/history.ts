// A counter, a lazy cache or a random generator is changed by the very calls that use it, and a load changes nothing.
// So such state counts as it was before memoized calls changed it: that is the same in every run, and still tells one
// seed or table from another.
import type { Callable } from '../heap/closure.js';
import { isObject } from '../heap/members.js';
import { Recording } from '../watch/recording.js';
import { ByPlace, INSIDE, type Finding, type Place } from './findings.js';

/** Past this many files and variables behind one cache, it counts by its value, so that records stay small. */
const MOST_INHERITED = 1000;

/** What memoized calls have done to the value at one place. */
export class History {
  /** The text that the last of them left. If it has another now, something else has changed it. */
  last: string;
  /** The running calls that may change it, and whether what they read may end up in it. */
  readonly holders = new Map<Recording, boolean>();
  /** What those that filled it had read. Whoever uses it depends on that too. */
  readonly inputs = new Recording(undefined);
  /** The places inside it that were changed. */
  places: readonly Place[] = [];
  /** Set if it was overwritten, perhaps from the arguments, so that no other method can take it for a cache. */
  onlyFor: Callable | undefined;
  /** Set if any call that meets it would have changed it so too, as when a package's value fills a cache of its own. */
  isAnyones = false;
  /** Set if a package's function holds it, and had other code of the package add to it. */
  isFilledByPackage = false;

  constructor(readonly before: string) {
    this.last = before;
  }
}

const histories = new ByPlace<History>();

function insideOf({ value }: Finding): Place | undefined {
  return isObject(value) ? { holder: value, key: INSIDE } : undefined;
}

/** How memoized calls brought a value to be as it is now, if they did and `method` may rely on it. */
export function historyOf(finding: Finding, method: Callable): History | undefined {
  const isValid = (history: History | undefined): history is History =>
    !!history &&
    (history.holders.size > 0 || history.last === finding.text) &&
    (history.onlyFor ?? method) === method &&
    history.inputs.size <= MOST_INHERITED;
  const history = histories.get(finding.place);
  if (isValid(history)) return history;
  const inner = histories.get(insideOf(finding));
  return isValid(inner) ? inner : undefined;
}

const skipped = new ByPlace<true>();

/** Says that a call was loaded which, when it ran, advanced this random generator. */
export function noteSkipped({ place }: Finding): void {
  if (place) skipped.set(place, true);
}

export function wasSkipped({ place }: Finding): boolean {
  return !!skipped.get(place);
}

/** `isInside` says that the object was changed where it is, so that the history holds under any name for it. */
export function keepHistory(finding: Finding, history: History, isInside: boolean): void {
  for (const place of [finding.place, isInside && insideOf(finding)])
    if (place) histories.set(place, history);
}
