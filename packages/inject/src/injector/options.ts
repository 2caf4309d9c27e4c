import type { ContainerOptions } from 'inversify';

/** What an injector builds when it is created. */
export const Stage = {
  /** Eager singletons only: the default. */
  DEVELOPMENT: 'development',
  /** Every singleton that is known then, so that a failing constructor shows at start-up. */
  PRODUCTION: 'production',
  /** Nothing, then or later. The graph and the annotations are checked, and `getBindings()` works. */
  TOOL: 'tool',
} as const;
/** One of the values of `Stage`. */
export type Stage = (typeof Stage)[keyof typeof Stage];

/** Settings for `createInjector`. Child injectors inherit them. */
export interface InjectorOptions {
  readonly stage?: Stage;
  /** What a likely mistake leads to: one warning, which is the default; a fault; or nothing. */
  readonly lint?: 'warn' | 'error' | 'off';
  /** What you would pass to inversify's `new Container()`. */
  readonly container?: ContainerOptions;
}
