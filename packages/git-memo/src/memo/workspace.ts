import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { ValueRenderer } from 'chili-di';
import { Types } from '../codec/types.js';
import { bestEffort } from '../fallible.js';
import { findRepository } from '../git/repository.js';
import { Snapshot, type Pin } from '../git/snapshot.js';
import { Inputs } from '../keys/inputs.js';
import { declared } from '../memoizable.js';
import type { GitMemoOptions } from '../options.js';
import { Budget } from '../store/budget.js';
import { FileStore } from '../store/file-store.js';
import { canonical, defaultCacheFolder, GITLESS_CACHE_FOLDER } from '../store/location.js';
import { Locks } from '../store/locks.js';
import { MemoLog } from '../store/memo-log.js';
import type * as Track from '../track/index.js';
import type { Project } from '../track/project.js';
import { Root } from '../track/root.js';
import { Progress } from './progress.js';

/** What `open()` found for a pin or a list of paths. A failure is kept for the method that it concerns. */
type Resolved<T> = { readonly value: T } | { readonly error: unknown };

function attempt<T>(work: () => T): Resolved<T> {
  try {
    return { value: work() };
  } catch (error) {
    return { error };
  }
}

function unwrap<T>(resolved: Resolved<T>): T {
  if ('value' in resolved) return resolved.value;
  throw resolved.error;
}

/** What the memo itself writes is never an edit or an input. */
function ownedBy(store: FileStore, log: MemoLog): (path: string) => boolean {
  return (path) => store.owns(path) || log.owns(path);
}

/** What `CHILI_MEMO` asks for. */
type Mode = 'on' | 'off' | 'verify';

function modeOf(given = ''): Mode {
  const mode = given.trim().toLowerCase() || 'on';
  if (mode === 'on' || mode === 'off' || mode === 'verify') return mode;
  throw new TypeError(
    `GitMemoModule.open(): CHILI_MEMO is ${JSON.stringify(given)}. Set it to off or verify, or leave it out.`,
  );
}

/** Everything that one `open()` settles: the state of the code, and where results go. */
export class Workspace implements Project {
  readonly types: Types;
  readonly locks: Locks;
  readonly budget: Budget | undefined;
  readonly progress: Progress | undefined;
  readonly cacheFolder: string;
  readonly digestsFolder: string;
  readonly isOwnFile: (path: string) => boolean;
  readonly #openedAt = performance.timeOrigin + performance.now();
  readonly #pins = new Map<string, Resolved<Pin>>();
  readonly #inputs = new Map<string, Resolved<Inputs>>();

  private constructor(
    readonly options: GitMemoOptions,
    readonly root: Root,
    readonly snapshot: Snapshot,
    readonly store: FileStore,
    readonly log: MemoLog,
    readonly mode: Mode,
    readonly track: typeof Track,
  ) {
    this.types = new Types(options.types, new track.HeapInsight(root));
    this.progress = options.progress ? new Progress() : undefined;
    this.cacheFolder = store.folder;
    this.digestsFolder = store.digestsFolder;
    this.isOwnFile = ownedBy(store, log);
    this.locks = new Locks(store.locksFolder);
    this.budget = options.maxBytes === undefined ? undefined : new Budget(store, options.maxBytes);
  }

  static async open(options: GitMemoOptions): Promise<Workspace> {
    const { repoPath = '.', revision, dirty = 'key' } = options;
    const mode = modeOf(process.env.CHILI_MEMO);
    const [track, repository] = await Promise.all([
      import('../track/index.js'),
      revision === undefined ? findRepository(repoPath) : undefined,
    ]);
    const root = repository?.root ?? canonical(repoPath);
    const defaultFolder = repository ? defaultCacheFolder(repository) : join(root, GITLESS_CACHE_FOLDER);
    const store = new FileStore(canonical(options.cachePath ?? defaultFolder));
    const logPath = canonical(options.logPath ?? join(store.folder, 'memolog.txt'));

    const header = Object.entries({ Repository: root, Cache: store.folder, 'Log file': logPath })
      .map(([label, path]) => `INFO - ${label}: ${new ValueRenderer().render([path])}\n`)
      .join('');
    const log = new MemoLog(logPath, header);
    const snapshot = repository
      ? await Snapshot.take(repository, dirty, ownedBy(store, log))
      : new Snapshot(revision as string);

    const workspace = new Workspace(options, new Root(root), snapshot, store, log, mode, track);
    track.markAsMachinery(workspace);
    if (mode !== 'off' && options.track !== false) track.prepare();
    await Promise.allSettled([...declared.versions].map((version) => workspace.resolvePin(version)));
    for (const patterns of declared.dependencies.values()) workspace.resolveInputs(patterns);
    if (mode === 'off') return workspace;
    // A cache that cannot be written can still be read. The first call that has to write says what is wrong.
    bestEffort(() => {
      store.prepare();
      workspace.locks.sweep();
      log.start();
    });
    return workspace;
  }

  get commit(): string {
    return `${this.snapshot.commit} ${this.snapshot.tree}`;
  }

  digestOfInputs(patterns: readonly string[]): string {
    this.resolveInputs(patterns);
    return bestEffort(() => this.inputs(patterns)?.refreshed().digest) ?? 'unreadable';
  }

  /** `undefined` if the version has not been resolved. @throws what resolving it threw. */
  pin(version: string): Pin | undefined {
    const resolved = this.#pins.get(version);
    return resolved && unwrap(resolved);
  }

  async resolvePin(version: string): Promise<void> {
    if (this.#pins.has(version)) return;
    const resolved = await this.snapshot.pin(version).then(
      (value) => ({ value }),
      (error: unknown) => ({ error }),
    );
    if (!this.#pins.has(version)) this.#pins.set(version, resolved);
  }

  resolvePinSync(version: string): void {
    if (this.#pins.has(version)) return;
    const resolved = attempt(() => this.snapshot.pinSync(version));
    this.#pins.set(version, resolved);
  }

  /** `undefined` if the patterns have not been resolved. @throws what resolving them threw. */
  inputs(patterns: readonly string[]): Inputs | undefined {
    const resolved = this.#inputs.get(JSON.stringify(patterns));
    return resolved && unwrap(resolved);
  }

  resolveInputs(patterns: readonly string[]): void {
    const key = JSON.stringify(patterns);
    if (this.#inputs.has(key)) return;
    const context = { root: this.root.path, openedAt: this.#openedAt, isOwnFile: this.isOwnFile };
    const resolved = attempt(() => new Inputs(context, patterns));
    this.#inputs.set(key, resolved);
  }
}
