import type { Callable } from '../heap/closure.js';
import type { OpenSetting } from '../heap/setups.js';
import type { UseKind } from '../../record.js';
import type { Contents } from './contents.js';

/** Where a value is kept: a member of an object, or a variable of a scope. */
export interface Place {
  readonly holder: object;
  readonly key: PropertyKey | object;
}

/** The key of the place that stands for all that is inside an object. */
export const INSIDE = Symbol('inside');

/** Something that code can reach, and a text that is the same whenever that is. */
export interface Finding {
  readonly kind: UseKind;
  readonly name: string;
  readonly text: string;
  readonly value?: unknown;
  readonly place?: Place | undefined;
  readonly contents?: Contents | undefined;
  /** The code names it, and does not merely hold something that leads to it. */
  isDirect?: boolean;
  /** The code hands it to other code, which may change it. */
  isPassed?: boolean;
}

/** What the code may do to a place. */
export interface Write {
  /** It looks before it writes, as a lazy cache does. */
  isLazy: boolean;
  /** It adds to what is there, as a counter or a list of calls does. */
  adds: boolean;
  /** It does anything else there. */
  takes: boolean;
  /** It mixes the bits of what it writes, as a random generator does. */
  scrambles: boolean;
  isDirect: boolean;
}

/** A table by place, which keeps no holder alive. */
export class ByPlace<T> {
  readonly #byHolder = new WeakMap<object, Map<Place['key'], T>>();

  get(place: Place | undefined): T | undefined {
    return place && this.#byHolder.get(place.holder)?.get(place.key);
  }

  keysOf(holder: object): Place['key'][] {
    return [...(this.#byHolder.get(holder)?.keys() ?? [])];
  }

  set({ holder, key }: Place, value: T): void {
    this.#byHolder.set(holder, (this.#byHolder.get(holder) ?? new Map<Place['key'], T>()).set(key, value));
  }
}

/** Gives names that are unique and, as long as things are met in the same order, the same in every process. */
export class Names<T> {
  readonly all = new Map<T, string>();
  readonly #taken = new Map<string, number>();

  of(thing: T, wanted: string): string {
    let name = this.all.get(thing);
    if (name !== undefined) return name;
    const count = (this.#taken.get(wanted) ?? 0) + 1;
    this.#taken.set(wanted, count);
    this.all.set(thing, (name = count === 1 ? wanted : `${wanted} (${count})`));
    return name;
  }
}

const mentioned = new WeakMap<ReadonlySet<string>, Map<RegExp, boolean>>();

/** All that one walk has found. */
export class Findings {
  /** By kind and name, in the order they were met. */
  readonly uses = new Map<string, Finding>();
  readonly functions = new Names<Callable>();
  /** The objects whose methods are followed. */
  readonly objects = new Names<object>();
  /** The providers and injectors. */
  readonly sources = new Names<object>();
  /** The counters that the code adds to without reading them. They are no uses, but other code may read them. */
  readonly counters: Finding[] = [];
  /** The functions that name each changing field: the label of one that reads it, and what its text mentions. */
  readonly touches = new ByPlace<{ readonly reader?: string; readonly mentions: ReadonlySet<string> }[]>();
  /** The files of the streams that were made before the call. */
  readonly streamedFiles: string[] = [];
  /** The other streams that were, with the names of the values that hold them. */
  readonly openStreams: (readonly [stream: object, name: string])[] = [];
  /** The names of the packages that it reaches, also through values that are folded into one use. */
  readonly packages = new Set<string>();
  /** The objects and functions through which it stores values in a package, each with the package's name. */
  readonly stores: (readonly [store: object, owner: string])[] = [];
  /** The objects that a package's function holds and hands to code of its own, which is not followed. */
  readonly passedByPackages = new Set<unknown>();
  /** Whether it reaches a limiter, queue or batch loader. */
  hasScheduler = false;
  /** A script of which there was too much to follow, so that it counts whole and the values behind it do not. */
  overflow: string | undefined;
  /** The names and short strings in the project's code, and the members that it assigns to: a set for each function. */
  readonly mentions: ReadonlySet<string>[] = [];
  readonly assigns: ReadonlySet<string>[] = [];
  /** What the code may give to `import()`, and from which file. */
  readonly imports: { readonly specifier: string | undefined; readonly from: string | undefined }[] = [];
  /** The variables of the environment that it names: on `process.env`, and where they cannot be watched. */
  readonly variables = new Set<string>();
  readonly unwatchedVariables = new Set<string>();
  /** How it holds all of the environment: as `process.env`, or under a name that was given before we could watch. */
  environment: 'passed' | 'aliased' | undefined;
  readonly promises: object[] = [];
  /** The functions whose `this` could not be found. */
  lostReceivers: string[] = [];
  /** The statements that gave a package values which cannot be traced, and the settings that packages show, each after its package's name. */
  readonly openSettings = new Set<OpenSetting>();
  readonly shownSettings = new Set<string>();
  /** Those statements that nothing else answers for. */
  lostSettings: readonly OpenSetting[] = [];
  /** By name and owner, the findings that could not keep their names. */
  readonly #namesakes = new Map<string, Finding[]>();

  /**
   * Two variables may have one name. The first keeps it, and any other is named with the function that uses it, so
   * that the record shows which function has which.
   */
  add(finding: Finding, owner = ''): void {
    const key = `${finding.kind} ${finding.name}`;
    const first = this.uses.get(key);
    if (finding.kind === 'package') this.packages.add(finding.name);
    if (!first) return void this.uses.set(key, finding);
    if (finding.kind === 'package') {
      // Two versions may be installed, and a bundle has a digest for each file that is reached.
      const texts = new Set([...first.text.split(' and '), ...finding.text.split(' and ')]);
      return void this.uses.set(key, { ...first, text: [...texts].sort().join(' and ') });
    }
    const same = [first, ...(this.#namesakes.get(`${key} ${owner}`) ?? [])].find(
      ({ text, place }) =>
        text === finding.text &&
        (finding.kind !== 'value' ||
          (place?.holder === finding.place?.holder && place?.key === finding.place?.key)),
    );
    if (same) {
      same.isDirect ||= finding.isDirect;
      same.isPassed ||= finding.isPassed;
      return;
    }
    const namesakes = this.#namesakes.get(`${key} ${owner}`) ?? [];
    const name = `${finding.name} (in ${owner}${namesakes.length === 0 ? '' : `, ${namesakes.length + 1}`})`;
    const renamed = { ...finding, name };
    this.#namesakes.set(`${key} ${owner}`, namesakes);
    namesakes.push(renamed);
    this.add(renamed, owner);
  }

  /** Takes over all but the uses from a walk that is folded into one. */
  adopt(inner: Findings): void {
    for (const key of [
      'mentions',
      'assigns',
      'imports',
      'promises',
      'streamedFiles',
      'openStreams',
      'stores',
    ] as const)
      for (const item of inner[key]) (this[key] as unknown[]).push(item);
    this.overflow ??= inner.overflow;
    this.hasScheduler ||= inner.hasScheduler;
    for (const name of inner.unwatchedVariables) this.unwatchedVariables.add(name);
    for (const setting of inner.openSettings) this.openSettings.add(setting);
    for (const key of inner.shownSettings) this.shownSettings.add(key);
    for (const name of inner.packages) this.packages.add(name);
    for (const [source, name] of inner.sources.all) this.sources.of(source, name);
    if (this.environment !== 'aliased') this.environment = inner.environment ?? this.environment;
    for (const use of inner.uses.values()) if (use.kind === 'unseen') this.add(use);
    for (const name of inner.lostReceivers) this.add({ kind: 'unseen', name, text: '' });
  }

  touch(place: Place, mentions: ReadonlySet<string>, reader?: string): void {
    this.touches.set(place, [...(this.touches.get(place) ?? []), { reader, mentions }]);
  }

  doesMention(pattern: RegExp): boolean {
    return this.mentions.some((names) => {
      let answers = mentioned.get(names);
      if (!answers) mentioned.set(names, (answers = new Map<RegExp, boolean>()));
      if (!answers.has(pattern))
        answers.set(
          pattern,
          [...names].some((name) => pattern.test(name)),
        );
      return answers.get(pattern);
    });
  }

  mayAssign(key: PropertyKey): boolean {
    return this.assigns.some((names) => names.has('*') || names.has(String(key)));
  }
}
