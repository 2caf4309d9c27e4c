import type { Injector } from 'chili-di';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/**
 * Closes the injector at the first signal and then exits: with `process.exitCode`, or with 1 if a hook failed. A second signal ends the
 * process at once. Returns the function that stops listening.
 */
export function closeOnSignal(injector: Injector): () => void {
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  function onSignal(): void {
    stopListening();
    injector.close().then(
      () => process.exit(process.exitCode ?? 0),
      (error: Error) => process.stderr.write(`${error.message}\n`, () => process.exit(1)),
    );
  }
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return stopListening;
}
