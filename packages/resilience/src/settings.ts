import { token, type Clock, type Meters, type Warnings } from 'chili-di';

/** What a retrier needs from where it runs. */
export interface RetryEnvironment {
  readonly meters: Meters;
  readonly warnings: Warnings;
  block(ms: number): void;
}

/** What the interceptors of one injector share. */
export interface Settings extends RetryEnvironment {
  readonly clock: Clock;
  readonly lint: (subject: string, message: string) => void;
  readonly hasChiliModule: boolean;
}

export const Settings = token<Settings>('ResilienceModule settings');
