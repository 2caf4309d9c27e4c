import { fileURLToPath } from 'node:url';
import { bestEffort } from '../../fallible.js';
import { isOwnFile } from '../heap/origin.js';
import { packageAt } from '../heap/packages.js';

/** The memo's own frames and Node's take up to half of these. */
const MOST_FRAMES = 40;

const PROJECT = '';
/** By a frame's file: its package, the project, or `null` for Node and this library. */
const owners = new Map<string, string | null>();

function ownerOf(file: string): string | null {
  let owner = owners.get(file);
  if (owner !== undefined) return owner;
  const path = file.startsWith('file:') ? (bestEffort(() => fileURLToPath(file)) ?? file) : file;
  owner = file.startsWith('node:') || isOwnFile(path) ? null : (packageAt(path)?.name ?? PROJECT);
  owners.set(file, owner);
  return owner;
}

function filesOnStack(): string[] {
  const { stackTraceLimit } = Error;
  const prepare: unknown = Reflect.get(Error, 'prepareStackTrace');
  const holder: { stack?: string[] } = {};
  try {
    Error.stackTraceLimit = MOST_FRAMES;
    Error.prepareStackTrace = (_, sites): string[] => sites.flatMap((site) => site.getFileName() ?? []);
    Error.captureStackTrace(holder);
    return Array.isArray(holder.stack) ? holder.stack : [];
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    Reflect.set(Error, 'prepareStackTrace', prepare);
  }
}

/** The packages whose code is running now: those that have called Node, and those that have called the project. */
export function packagesOnStack(): { readonly inner: Set<string>; readonly outer: Set<string> } {
  const [inner, outer] = [new Set<string>(), new Set<string>()];
  let packages = inner;
  for (const owner of (bestEffort(filesOnStack) ?? []).map(ownerOf)) {
    if (owner === PROJECT) packages = outer;
    else if (owner !== null) packages.add(owner);
  }
  return { inner, outer };
}
