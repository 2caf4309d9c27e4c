import { setTimeout as sleep } from 'node:timers/promises';
import { withCleanUp } from 'chili-di';
import { bestEffort, messageOf } from '../fallible.js';
import { digest } from '../digest.js';
import type { OpenSetting } from './heap/setups.js';
import { noteCopiedVariables, noteImpliedVariables, notePathsHandedOn } from './implied.js';
import { PackageWatch } from './kept/package-watch.js';
import { importModule } from './modules.js';
import { outputsOf } from './observed.js';
import { partsOf } from './parts.js';
import type { StateWatch } from './reach/changes.js';
import type { Finding } from './reach/findings.js';
import { isPending } from './reach/listing.js';
import { detailsOf, type Survey } from './reach/survey.js';
import { answersOf, AWAITED, isReached, questionsOf, type Part, type Use } from '../record.js';
import { Supplies } from './supplies.js';
import type { Start, TrackedMethod } from './tracked-method.js';
import { runUnder, unwatched } from './watch/context.js';
import { stateOfVariable } from './watch/environment.js';
import type { Recording } from './watch/recording.js';
import { endRecording, startRecording } from './watch/watch.js';

/** Each pending promise that is followed costs another look at all that the call can reach. */
const MOST_AWAITED = 16;
const FILE_TIMES = /^(mtime|ctime|birthtime)(Ms|Ns)?$/;

const parts = new WeakMap<object, { readonly name: string; readonly parts: Part[] }>();

const isCode = ({ kind }: Finding): boolean => kind === 'code';
const isNotCommandLine = ({ name }: Finding): boolean => !name.startsWith('process.argv');

/** The record of a call that has run. */
export interface Outcome {
  readonly uses: Use[];
  /** Why the result might not be the one that the record stands for. */
  readonly doubt: string | undefined;
}

/** One call of a tracked method: checks earlier records against how things are now, and makes its own. */
export class TrackedCall {
  #survey: Survey;
  #supplies: Supplies;
  #recording: Recording | undefined;
  #watch: StateWatch | undefined;
  #packages: PackageWatch | undefined;
  #group: string | undefined;
  /** The promises that a record's call waited for, and that are pending now. */
  readonly #awaited = new Set<Promise<unknown>>();
  #hasWaited = false;
  #outcome: Outcome | undefined;

  /** @throws TooLargeError */
  constructor(
    private readonly method: TrackedMethod,
    private readonly start: Start,
    /** The recording of the memoized call that this one is made in. */
    private readonly caller: Recording | undefined,
  ) {
    this.#survey = method.survey(start);
    this.#supplies = this.#newSupplies();
  }

  /** The digest of the code that it can reach. */
  get code(): string {
    return this.#survey.digestOf(isCode);
  }

  /** Calls that differ in this are not worth waiting for. Workers of one job often differ in their command lines. */
  get likeness(): string {
    const variables = Array.from(this.#survey.found.variables, stateOfVariable);
    return this.#survey.digestOf(isNotCommandLine) + variables.join('');
  }

  /** The digest of its plain settings. Only the results that were stored under the same need be looked at. */
  get group(): string {
    return (this.#group ??= this.#survey.digestOf(this.method.isSetting).slice(0, 8));
  }

  /** The functions whose `this` could not be found, so that what they read from it is not in the record. */
  get lostReceivers(): readonly string[] {
    return this.#survey.found.lostReceivers;
  }

  /** The statements that configure a package which it reaches, with values that are not in the record. */
  get lostSettings(): readonly OpenSetting[] {
    return this.#survey.found.lostSettings;
  }

  /** The script of which there was too much to follow, if there was. */
  get overflow(): string | undefined {
    return this.#survey.found.overflow;
  }

  /** The name of the value that holds the most. */
  get largestValue(): string | undefined {
    const sizeOf = ({ contents }: Finding): number => contents?.size ?? 0;
    return [...this.#survey.found.uses.values()].sort((a, b) => sizeOf(b) - sizeOf(a)).find(sizeOf)?.name;
  }

  /** What tells a record from the others of the same call. */
  idOf(uses: readonly Use[]): string {
    return `${this.group}/${questionsOf(uses)}-${answersOf(uses)}`;
  }

  /** Whether each use of a record is as it was. */
  matches(recorded: readonly Use[]): boolean {
    if (!this.#survey.matches(recorded)) return (this.#noteAwaited(recorded), false);
    const now = this.#looker(recorded);
    for (let at = this.#survey.size; at < recorded.length; at++)
      if (now(recorded[at] as Use) !== recorded[at]?.[2]) return false;
    return true;
  }

  /** The record that a call would have now, if it looked at the same things. Supplies are got only if `mayGet`. */
  usesLike(recorded: readonly Use[], mayGet: boolean): Use[] {
    const now = this.#looker(recorded);
    const observed = recorded.filter(
      (use) => !isReached(use) && (mayGet || use[0] !== 'supply' || this.#supplies.isKnown(use)),
    );
    return [
      ...this.#survey.uses(detailsOf(recorded)),
      ...observed.map((use) => use.with(2, now(use)) as unknown as Use),
    ];
  }

  /** What the values that count whole are made of. */
  partsOfValues(): Part[] {
    return [...this.#survey.found.uses.values()].flatMap(({ name, value, contents }) => {
      if (!contents) return [];
      if (parts.get(contents)?.name !== name)
        parts.set(contents, { name, parts: partsOf([[name, value]], this.method.rules.project.root, false) });
      return parts.get(contents)?.parts ?? [];
    });
  }

  get partsOfSupplies(): readonly Part[] {
    return this.#supplies.parts;
  }

  /** If a record could not be checked yet, a promise of when it can. That happens once. */
  catchUp(patienceMs: number): Promise<void> | undefined {
    const { missingImports } = this.#supplies;
    if (missingImports.size === 0 && (this.#awaited.size === 0 || this.#hasWaited)) return undefined;
    const giveUp = new AbortController();
    const settled = Promise.race([
      Promise.allSettled(this.#awaited),
      sleep(patienceMs, undefined, giveUp).catch(() => {}),
    ]);
    this.#hasWaited = true;
    return Promise.all([settled, ...Array.from(missingImports, (path) => importModule(path, false))]).then(
      () => {
        giveUp.abort();
        this.refresh();
      },
    );
  }

  /** Looks again at what the code can reach, after a wait. */
  refresh(): void {
    this.#survey = this.method.survey(this.start);
    this.#supplies = this.#newSupplies();
    this.#group = undefined;
  }

  /** Runs the method, and watches it until {@link end}. If it throws or is cut off, that is its end. */
  run(work: () => unknown): unknown {
    const recording = (this.#recording = startRecording(this.caller));
    const supplies = (this.#supplies = this.#newSupplies());
    const { found } = this.#survey;
    // The group is that of the values as they are before the call.
    this.#group = this.group;
    recording.mayImport = found.imports.length > 0;
    recording.onSupply = (supply) => {
      try {
        if (this.method.canReach) supplies.take(supply, recording);
      } catch (error) {
        recording.doubt ??= `what it was supplied cannot be checked: ${messageOf(error)}`;
      }
    };
    const watch = (this.#watch = unwatched(() => this.#survey.begin(recording)));
    if (this.method.canReach)
      this.#packages = unwatched(() => new PackageWatch(found, recording, this.method.rules.ignored));
    // These handlers come before the method's own, so they see what the other code has left and nothing more.
    const lookAgain = (): void => {
      if (recording.isOpen)
        watch.afterWait = unwatched(() => bestEffort(() => this.method.survey(this.start).found));
    };
    for (const promise of watch.foreignPromises.slice(0, MOST_AWAITED)) promise.then(lookAgain, lookAgain);
    noteImpliedVariables(found, recording);
    let hasReturned = false;
    const run = (): unknown => {
      const result = runUnder(recording, work);
      hasReturned = true;
      return result;
    };
    return withCleanUp(run, () => hasReturned || this.end(false));
  }

  /** For a method that returned a promise, which has settled: a promise if {@link end} must wait for something. */
  beforeEnd(): Promise<void> | undefined {
    const recording = this.#recording;
    if (!recording || !this.#supplies.mayImport) return undefined;
    return this.#supplies.takeImports(recording).catch((error: unknown) => {
      recording.doubt ??= `what it imported cannot be checked: ${messageOf(error)}`;
    });
  }

  /** Stops watching, and tells the caller's recording what this call used. It never throws. */
  end(isAsync: boolean): Outcome {
    const recording = this.#recording as Recording;
    endRecording(recording);
    return (this.#outcome ??= unwatched(() => {
      let outcome: Outcome;
      try {
        outcome = this.#conclude(recording, isAsync);
      } catch (error) {
        outcome = { uses: [], doubt: `what it used cannot be checked: ${messageOf(error)}` };
      }
      this.#tellCaller(outcome.uses);
      if (this.caller) this.caller.doubt ??= outcome.doubt;
      return outcome;
    }));
  }

  /** A use that holds a result to this clone, for one that has the clone's path in it. */
  get rootUse(): Use {
    return ['root', 'the folder of the repository', digest(this.method.rules.project.root.path)];
  }

  /** Says that the call gets the result of this record without running. */
  noteLoad(uses: readonly Use[]): void {
    this.#survey.noteLoad(uses);
    this.#tellCaller(uses);
  }

  /** Has the memoized call that this one is made in answer for these uses. Its own code leads to the reached ones. */
  #tellCaller(uses: readonly Use[]): void {
    const { caller } = this;
    if (!caller?.isOpen) return;
    this.method.observer.tell(caller, uses);
    this.#supplies.tell(caller, uses);
  }

  #conclude(recording: Recording, isAsync: boolean): Outcome {
    const { found } = this.#survey;
    this.#packages?.end();
    const after = bestEffort(() => this.method.survey(this.start).found);
    const reached = this.#survey.end(this.#watch as StateWatch, after, recording, isAsync);
    if (!after) recording.doubt ??= 'what it can reach grew too large to check';
    const supplied = this.#supplies.end(recording, isAsync);
    this.#packages?.inherit(supplied, this.#supplies.reaches);
    noteCopiedVariables(found, recording);
    notePathsHandedOn(found, recording, this.start.args);
    const observed = this.method.observer.usesOf(recording, found.doesMention(FILE_TIMES));
    if (found.doesMention(this.method.rootPattern)) observed.push(this.rootUse);
    // Getting a supply again runs the program's code, so it is checked last.
    return { uses: [...reached, ...observed, ...supplied], doubt: recording.doubt };
  }

  #newSupplies(): Supplies {
    return new Supplies(this.method.rules, this.#survey.found, (value, name) =>
      this.method.surveyValue(value, name),
    );
  }

  #looker(recorded: readonly Use[]): (use: Use) => string {
    let outputs: Set<string> | undefined;
    const outputsOfRecord = (): Set<string> => (outputs ??= outputsOf(recorded));
    return (use) =>
      use[0] === 'supply' ? this.#supplies.now(use) : this.method.observer.now(use, outputsOfRecord);
  }

  #noteAwaited(recorded: readonly Use[]): void {
    if (!recorded.some(([, , , detail]) => detail === AWAITED)) return;
    for (const promise of this.#survey.found.promises.filter(isPending))
      this.#awaited.add(promise as Promise<unknown>);
  }
}
