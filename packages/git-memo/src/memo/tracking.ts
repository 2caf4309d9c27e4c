import { performance } from 'node:perf_hooks';
import { textOf } from '../../../common/dist/index.js';
import { messageOf } from '../fallible.js';
import type { MemoizableOptions } from '../memoizable.js';
import type { TrackedCall, TrackedMethod } from '../track/index.js';
import type { Part } from '../record.js';
import type { TrackingTarget } from '../track/tracked-method.js';
import type { Call } from './call.js';
import type { Reporter } from './reporter.js';
import type { Workspace } from './workspace.js';

/** After this many checks that each took this long, and longer than the method, a warning names the largest value. */
const SLOW_CHECKS = 20;
const SLOW_MS = 100;
/** So does one when quicker checks have added up to this much more than the method's own time. */
const LONGEST_LOST_MS = 30_000;

const warnedOfInspector = new WeakSet<Workspace>();

/** How the calls of one method are recorded, as its options and those of `open()` say. */
export class Tracking {
  readonly method: TrackedMethod;
  /** Whether results are found by their records alone, whatever the commit. */
  readonly isByUses: boolean;
  /** The digest of the code of the `key` option. */
  readonly keyCode: string;
  #slowChecks = 0;
  #lostMs = 0;
  #hasWarned = false;

  private constructor(
    private readonly workspace: Workspace,
    private readonly reporter: Reporter,
    target: TrackingTarget,
    private readonly options: MemoizableOptions,
  ) {
    const { track, options: defaults } = workspace;
    const { reuse = defaults.reuse, ignore = [], dependsOn, key } = options;
    this.isByUses = track.prepare() && reuse === 'unchanged';
    this.keyCode = key && this.isByUses ? track.digestOfCode(textOf(key)) : '';
    const ignored = new track.Ignored([...(defaults.ignore ?? []), ...ignore]);
    const unseen = dependsOn ? undefined : this.isByUses ? workspace.commit : '';
    this.method = new track.TrackedMethod(target, { project: workspace, ignored, unseen });
  }

  /** `undefined` under `track: false`. A method that asks for `reuse: 'unchanged'` asks for a record too. */
  static of(
    workspace: Workspace,
    reporter: Reporter,
    target: TrackingTarget,
    options: MemoizableOptions,
  ): Tracking | undefined {
    const isOn = options.track ?? (options.reuse === 'unchanged' || workspace.options.track !== false);
    return isOn && workspace.mode !== 'off' ? new Tracking(workspace, reporter, target, options) : undefined;
  }

  /** Finds what a call can reach. If that cannot be done, the call has a `refusal`, and must neither load nor store. */
  start(call: Call): TrackedCall | undefined {
    const { workspace, reporter, method } = this;
    const { TrackedCall } = workspace.track;
    if (!method.canReach && !warnedOfInspector.has(workspace)) {
      warnedOfInspector.add(workspace);
      reporter.warn(
        'inspector',
        'node:inspector is not available, so code, values and packages are not tracked, only files and the ' +
          "environment, and reuse: 'unchanged' acts as 'commit'. Allow the inspector, or put what matters in `key`.",
      );
    }
    const start = {
      self: call.self,
      args: call.given,
      values: call.values,
      types: call.prototypes,
      functions: call.functions,
      keyOrder: call.keyOrder,
      searchesArguments: this.isByUses && !!this.options.key,
    };
    const started = performance.now();
    const tracked = this.guarded(call, () => new TrackedCall(method, start, call.caller));
    call.checkMs = performance.now() - started;
    const changed = tracked?.lostSettings.find(({ intervenes }) => intervenes);
    if (changed) {
      call.refusal =
        `${workspace.root.nameOf(changed.path)} may change ${changed.name} between its calls, and the package does not show its ` +
        `settings. Make that setting inside the step, or put the value in \`key\` and add '${changed.name}' to \`ignore\`.`;
      reporter.warn(changed.name, `it runs without the memo, because ${call.refusal}`);
      return undefined;
    }
    for (const name of tracked?.lostReceivers ?? []) {
      reporter.warn(
        `this in ${name}`,
        `the arrow function ${name} reads a \`this\` that cannot be found, so a change there goes unnoticed until the ` +
          'next commit. Write it as a method and bind that, or let it read a variable. If a package made it, ask for it inside the step.',
      );
    }
    for (const { name, path } of tracked?.lostSettings ?? []) {
      reporter.warn(
        name,
        `${workspace.root.nameOf(path)} gives ${name} a value whose source cannot be found, so a change there goes unnoticed ` +
          `until the next commit. Make that setting inside the step, or put the value in \`key\` and add '${name}' to \`ignore\`.`,
      );
    }
    if (tracked?.overflow !== undefined) {
      reporter.warn(
        'overflow',
        `it reaches too much of ${tracked.overflow} to follow, so that file counts whole, and values far from the method are ` +
          'not checked. If it is a minified bundle, keep packages external or do not minify it.',
      );
    }
    return tracked;
  }

  /** Takes note of how long a call's result took to compute, beside how long the call took to check. */
  weigh({ tracked, checkMs = 0 }: Call, computeMs: number): void {
    this.#lostMs += checkMs - computeMs;
    if (checkMs > Math.max(SLOW_MS, computeMs)) this.#slowChecks++;
    if ((this.#slowChecks < SLOW_CHECKS && this.#lostMs < LONGEST_LOST_MS) || this.#hasWarned) return;
    this.#hasWarned = true;
    this.reporter.warn(
      'slow',
      `checking ${tracked?.largestValue ?? 'what it can reach'} at each call takes longer than the method does. ` +
        'Add it to `ignore`, and what identifies it to `key`.',
    );
  }

  /** Runs work that looks at what a call can reach. */
  guarded<T>(call: Call, work: () => T): T | undefined {
    const { TooLargeError, TooTangledError, MAX_OBJECTS, MAX_PARTS } = this.workspace.track;
    try {
      return work();
    } catch (error) {
      call.refusal =
        error instanceof TooLargeError
          ? `${error.message} holds more than ${MAX_PARTS} values or ${MAX_OBJECTS} objects, so it cannot be checked. Add it to \`ignore\`, and what identifies it to \`key\`.`
          : error instanceof TooTangledError
            ? `it reaches too many functions of ${error.message} that lead to one another, so they cannot be checked. Add the variable or field that holds them to \`ignore\`, and what identifies it to \`key\`.`
            : `what it can reach cannot be checked (${messageOf(error)}). Leave that out with \`ignore\`, or set track to false.`;
      this.reporter.warn('reach', `it runs without the memo, because ${call.refusal}`);
      if (call.caller) call.caller.doubt ??= `a memoized call inside it could not be checked`;
      return undefined;
    }
  }

  partsOfArguments({ values }: Call): Part[] {
    const named = values.map(
      (value, at) => [this.options.key ? 'key()' : `arguments[${at}]`, value] as const,
    );
    return this.workspace.track.partsOf(named, this.workspace.root, true);
  }
}
