import {
  AbstractModule,
  checkOptions,
  InterceptorOrder,
  Matchers,
  Meters,
  ValueRenderer,
  Warnings,
  type MethodFunction,
} from 'chili-di';
import { MemoizableInterceptor, Opened } from './memo/interceptor.js';
import { memoizeFunction } from './memo/memoize-function.js';
import { Workspace } from './memo/workspace.js';
import { checkTracking, Memoizable, MEMOIZABLE_CHECKS, text, type MemoizableOptions } from './memoizable.js';
import { OPEN_CHECKS, type GitMemoOptions } from './options.js';

/** Makes `@Memoizable` work. Get one from {@link GitMemoModule.open}. */
export class GitMemoModule extends AbstractModule {
  readonly #workspace: Workspace;

  private constructor(workspace: Workspace) {
    super();
    if (!(workspace instanceof Workspace))
      throw new TypeError('Use `await GitMemoModule.open()` in place of `new`.');
    this.#workspace = workspace;
    workspace.track.markAsMachinery(this);
  }

  /**
   * Asks git for the commit and the uncommitted edits, once. Later commits or edits do not change a running program.
   * @throws GitMemoError if there is no git, no repository or no commit.
   */
  static async open(options: GitMemoOptions = {}): Promise<GitMemoModule> {
    return new GitMemoModule(
      await Workspace.open({
        ...checkTracking(
          checkOptions(options, OPEN_CHECKS, 'GitMemoModule.open()'),
          'GitMemoModule.open(): ',
        ),
      }),
    );
  }

  /**
   * Memoizes a plain or static function as `@Memoizable` does a method. Its warnings are process warnings.
   * @example const parse = memo.wrap('parse', async (path: string) => slowParse(path));
   */
  wrap<Wrapped extends (...args: never[]) => unknown>(
    name: string,
    fn: Wrapped,
    options: Omit<MemoizableOptions, 'name'> = {},
  ): Wrapped {
    if (!text.accepts(name) || typeof fn !== 'function')
      throw new TypeError('wrap() takes a name, then a function.');
    const { version, dependsOn } = checkOptions<MemoizableOptions>(
      options,
      MEMOIZABLE_CHECKS,
      `wrap('${name}')`,
    );
    checkTracking(options, `wrap('${name}'): `);
    if (version !== undefined) this.#workspace.resolvePinSync(version);
    else if (dependsOn) this.#workspace.resolveInputs(dependsOn);

    const original = fn as unknown as MethodFunction;
    const target = { name, original, next: original, options };
    const memoized = memoizeFunction(this.#workspace, target, {
      warnings: new Warnings(),
      renderer: new ValueRenderer(),
      meters: new Meters(),
    });
    this.#workspace.track.disclose(memoized, {
      kind: 'woven',
      original,
      interceptors: () => [],
      annotations: () => [[Memoizable, options]],
    });
    return Object.defineProperties(memoized, {
      name: { value: fn.name },
      length: { value: fn.length },
    }) as unknown as Wrapped;
  }

  protected override configure(): void {
    this.bind(Opened).toInstance(this.#workspace);
    this.bindInterceptor(Matchers.any(), Matchers.annotatedWith(Memoizable), MemoizableInterceptor, {
      order: InterceptorOrder.MEMOIZABLE,
    });
  }
}
