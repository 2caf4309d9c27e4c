import { isAbsolute, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A one-frame stack trace. */
export interface Origin {
  readonly stack?: unknown;
}

/** Where a binding was declared: the call, and the modules that led to it, outermost first. */
export interface Source {
  readonly origin: Origin;
  readonly modules: readonly string[];
}

/** Notes who called `entry`. The frame stays text, so that source maps apply to it. */
export function captureOrigin(entry: (...args: never[]) => unknown): Origin {
  const origin = {};
  const limit = Error.stackTraceLimit;
  // Reflect.set does not throw under --frozen-intrinsics.
  Reflect.set(Error, 'stackTraceLimit', 1);
  Error.captureStackTrace(origin, entry);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return origin;
}

function fileAndLine({ stack }: Origin): string {
  const frame = String(stack).split('\n')[1] ?? '';
  const [, location, line] = /\((.+):(\d+):\d+\)$/.exec(frame) ?? /at (.+):(\d+):\d+$/.exec(frame) ?? [];
  if (location === undefined) return 'an unknown place';
  const path = location.startsWith('file:') ? fileURLToPath(location) : location;
  const nearby = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return `${(nearby.startsWith('..') ? path : nearby).replaceAll(sep, '/')}:${line}`;
}

export function describeSource({ origin, modules }: Source): string {
  return modules.length > 0 ? `${fileAndLine(origin)} (${modules.join(' > ')})` : fileAndLine(origin);
}
