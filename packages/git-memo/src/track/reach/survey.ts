import { digest } from '../../digest.js';
import type { Callable } from '../heap/closure.js';
import { BEFORE, DRAWN, isReached, keyOf, UNCHECKED, type Use } from '../../record.js';
import { hearingAll } from '../watch/context.js';
import type { Recording } from '../watch/recording.js';
import { StateWatch } from './changes.js';
import type { Finding, Findings } from './findings.js';
import { historyOf, noteSkipped } from './history.js';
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

/** Picks uses by nothing but their kinds, names and texts, and by the writes to them. */
type Picker = (finding: Finding) => boolean;

/** What a survey found, as texts alone, and what has been worked out from them. Surveys that find the same share it. */
export interface Gist {
  readonly texts: readonly (string | undefined)[];
  readonly digests: Map<Picker, string>;
  /** The last record that was seen to match. */
  matched?: readonly Use[];
}

/** What some code can reach at one moment, as uses; and, when the code has run, what it did to that. */
export class Survey {
  /** By key. A link that says only that a name leads to the function of that name is left out. */
  readonly #findings: (readonly [string, Finding])[];
  /** How the values that memoized calls had changed by the time of the survey were before that. */
  readonly #before = new Map<Finding, string>();
  readonly gist: Gist;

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

  /** Says that the result of this record is loaded, so that the call will not do to memory what it did then. */
  noteLoad(recorded: readonly Use[]): void {
    for (const [at, [, finding]] of this.#findings.entries())
      if (recorded[at]?.[3]?.startsWith(DRAWN)) noteSkipped(finding);
  }

  /** Says that the code starts to run, so that calls which start meanwhile know what it may have changed. */
  begin(recording: Recording): StateWatch {
    const { method, writes } = this.surveyor;
    for (const path of this.found.streamedFiles) recording.look('file', path);
    const watch = new StateWatch(this.found, method, writes, recording);
    recording.hearsAll ||= this.found.hasScheduler;
    if (recording.hearsAll) hearingAll.add(recording);
    return watch;
  }

  /** The uses of the call that has ended. `now` is what its code can reach now. */
  end(watch: StateWatch, now: Findings | undefined, recording: Recording, isAsync: boolean): Use[] {
    const uses = this.#findings.map(([key, finding]): Use => {
      const { kind, name } = finding;
      const after = now?.uses.get(key) ?? finding;
      if (isAsync && kind === 'link' && after.text !== finding.text)
        recording.doubt ??= `${name} was replaced while it ran`;
      if (kind !== 'value') return [kind, name, this.#digestOf(finding, undefined)];
      const [text, detail] = watch.judge(key, finding, after, isAsync);
      return detail === undefined
        ? [kind, name, digestOf(name, text)]
        : [kind, name, detail === UNCHECKED ? '' : digestOf(name, text), detail];
    });
    const stream = watch.readStream();
    if (stream !== undefined)
      recording.doubt ??= `it read from a stream in ${stream}, which was opened before the call and does not show where its data comes from. Open the stream inside the step`;
    watch.release(now);
    return uses;
  }

  #digestOf(finding: Finding, detail: string | undefined): string {
    const { kind, name, text } = finding;
    if (kind === 'unseen') return this.surveyor.unseen ?? '';
    if (kind !== 'value') return text;
    if (detail === UNCHECKED) return '';
    const before = detail === undefined ? undefined : this.#before.get(finding);
    // A generator that has been advanced here must stand where the call found it.
    const isAsBefore = detail === BEFORE || (before !== undefined && detail === DRAWN + digest(text, 8));
    return digestOf(name, (isAsBefore && before) || text);
  }
}
