import { writeSync } from 'node:fs';
import { constants } from 'node:os';
import type { Injector } from 'chili-di';
import { redactText } from '../../../common/dist/index.js';
import type { StopDeadline } from './stop-deadline.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
type Signal = (typeof SIGNALS)[number];

/** Ctrl-C signals a whole process group, and npm or `node --watch` passes its own copy on. This is how long that may take. */
const ECHO_MS = 500;
/** How long a stop may take before it says what it is waiting for. */
const PATIENCE_MS = 5000;

/** Writes before it returns, as the process may be about to end. */
function say(line: string): void {
  try {
    writeSync(2, `${line}\n`);
  } catch {
    // The same Ctrl-C may have ended the reader of stderr, and the hooks must still run.
  }
}

function describeWait({ awaited }: StopDeadline): string {
  return awaited.length > 0 ? ` Not finished: ${awaited.join(', ')}.` : '';
}

function isAllSaid(error: unknown, said: ReadonlySet<string>): boolean {
  if (error instanceof AggregateError && error.errors.length > 0)
    return error.errors.every((each) => isAllSaid(each, said));
  return error instanceof Error && said.has(error.message);
}

/** The report of a failed stop, without the messages that were printed as they came. */
function describeRest(error: Error, said: ReadonlySet<string>): string {
  if (isAllSaid(error, said)) return '';
  const rest = [...said].reduce((text, message) => text.replaceAll(message, 'see above'), error.message);
  return `${redactText(rest)}\n`;
}

function stopAndExit(injector: Injector, deadline: StopDeadline): void {
  const said = new Set<string>();
  // At once, since the platform may kill the process before the stop is over.
  deadline.onGiveUp = (message) => (said.add(message), say(redactText(message)));
  const report = (): void => say(`Still stopping after ${PATIENCE_MS / 1000} s.${describeWait(deadline)}`);
  setTimeout(report, PATIENCE_MS).unref();
  // Node would exit with 0 and skip the other hooks. The immediate has it emit the event again if another one hangs.
  process.on('beforeExit', () => {
    if (deadline.awaited.length === 0) return;
    setImmediate(() => deadline.giveUp('had nothing left to wait for, so the stop went on without it.'));
  });
  injector.close().then(
    () => process.exit(process.exitCode ?? 0),
    (error: Error) => process.stderr.write(describeRest(error, said), () => process.exit(1)),
  );
}

/**
 * Closes the injector at the first signal and then exits: with `process.exitCode`, or with 1 if a hook failed or hung. A
 * later signal ends the process at once. Returns the function that stops listening, unless a signal has come.
 */
export function closeOnSignal(injector: Injector, deadline: StopDeadline): () => void {
  let next: 'stops' | 'is an echo' | 'forces the exit' = 'stops';
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, onSignal));

  function onSignal(signal: Signal): void {
    if (next === 'stops') {
      next = 'is an echo';
      // If a hook has blocked the event loop, the timer fires before a waiting echo is read, and the immediate after it.
      setTimeout(() => setImmediate(() => (next = 'forces the exit')), ECHO_MS).unref();
      stopAndExit(injector, deadline);
    } else if (next === 'forces the exit') {
      say(`A second signal cut the stop short.${describeWait(deadline)}`);
      stopListening();
      process.kill(process.pid, signal);
      // The signal does not end a process that has other listeners for it, or that is the first of its container.
      process.exit(128 + constants.signals[signal]);
    }
  }

  for (const signal of SIGNALS) process.on(signal, onSignal);
  return () => {
    if (next === 'stops') stopListening();
  };
}
