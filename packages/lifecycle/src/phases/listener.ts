/** The phases of an object, in order. */
export type Phase =
  | 'pre-configuration'
  | 'configuration'
  | 'resources'
  | 'post-construct'
  | 'validation'
  | 'warm-up'
  | 'pre-destroy';

/** Hears of the application's life. Pass one in `listeners`, or extend this class and have the injector build it. */
export abstract class LifecycleListener {
  /** Called before each phase in which an object has something to do. */
  onPhase?(phase: Phase, object: object): void;
  /** Called at the end of `start()`, or at once for a listener that is made later. */
  onStarted?(): unknown;
  /** Called before any pre-destroy hook, the last listener first, with the error if the start failed. */
  onStopped?(error?: unknown): unknown;
}
