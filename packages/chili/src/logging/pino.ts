import { hasMethods, isObject } from '../../../common/dist/index.js';
import { LogLevel } from './level.js';
import { levelIn, untilWritten, type Sink } from './sink.js';
import { surviveClosing } from './standard-streams.js';

/** The part of a pino logger that is used. Fastify's `app.log` is one too. */
export interface PinoLogger extends Record<LogLevel | 'fatal', (fields: object, message: string) => unknown> {
  readonly level: string;
}

/** What Fastify's type leaves out, and its logger lacks when logging is off. */
interface FullLogger {
  readonly levels?: { readonly values?: object };
  isLevelEnabled?(level: string): boolean;
}

/** A sonic-boom, a transport's thread, a multistream, or any Node stream. */
interface Destination {
  readonly streams?: readonly { readonly stream: Destination }[];
  readonly destroyed?: boolean;
  readonly writableLength?: number;
  /** sonic-boom's. With no `minLength`, its `flush` calls back without waiting for a write under way. */
  readonly _writing?: boolean;
  flush?(done: (error?: unknown) => void): void;
}

export function isPino(value: unknown): value is PinoLogger {
  if (!isObject(value) || !hasMethods(value, 'child')) return false;
  if (isObject((value as FullLogger).levels?.values)) return true;
  return hasMethods(value, 'fatal', ...Object.values(LogLevel)) && !hasMethods(value, 'log');
}

/** pino keeps its stream under `pino.symbols.streamSym`, which a child inherits. */
function streamOf(logger: object | null): Destination | undefined {
  if (!logger) return undefined;
  const key = Object.getOwnPropertySymbols(logger).find(({ description }) => description === 'pino.stream');
  return key ? (Reflect.get(logger, key) as Destination) : streamOf(Reflect.getPrototypeOf(logger));
}

function destinationsOf(destination: Destination): Destination[] {
  return destination.streams?.flatMap(({ stream }) => destinationsOf(stream)) ?? [destination];
}

async function drain(destination: Destination): Promise<void> {
  if (destination.destroyed) return;
  let isFlushing = hasMethods(destination, 'flush');
  // Its error is left aside: a pipe or a terminal fails the fsync that follows the write.
  if (isFlushing) destination.flush?.(() => (isFlushing = false));
  await untilWritten(
    () => !destination.destroyed && (isFlushing || !!destination._writing || !!destination.writableLength),
  );
}

export function pinoSink(logger: PinoLogger): Sink {
  const full = logger as FullLogger;
  const nameOf = (level: LogLevel): LogLevel => levelIn(full.levels?.values ?? logger, level) as LogLevel;
  // Looked up each time, since a multistream may grow.
  const destinations = (): Destination[] => destinationsOf(streamOf(logger) ?? (logger as Destination));
  for (const name of ['stdout', 'stderr'] as const)
    if (destinations().includes(process[name])) surviveClosing(name);
  return {
    isEnabled: (level) => full.isLevelEnabled?.(nameOf(level)) ?? true,
    write: ({ level, message, ...fields }) => logger[nameOf(level)](fields, message),
    async flush() {
      await Promise.all(destinations().map(drain));
    },
  };
}
