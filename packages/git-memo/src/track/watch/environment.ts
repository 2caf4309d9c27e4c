import { types } from 'node:util';
import { digest } from '../../digest.js';
import { ABSENT } from '../../record.js';
import { currentRecording, readers, unwatched } from './context.js';
import { replaceMethod, type Undo } from './patch.js';
import type { Recording } from './recording.js';

type Environment = NodeJS.ProcessEnv;

/** How a variable's name, or the start of several, is written. */
export const VARIABLE = /^[A-Z][A-Z0-9]*(_[A-Z0-9]*)*$/;

/** These differ between shells and runs of one program, and are no input of anything that takes all of the variables. */
const OF_THE_SHELL =
  /^(_|PWD|OLDPWD|SHLVL|INIT_CWD|TERM.*|SSH_.*|TMUX.*|XDG_.*|WINDOWID|COLUMNS|LINES|npm_.*|CHILI_MEMO)$/;

/** What `process.env` would be without us, while it is being watched. */
let real: Environment | undefined;
const proxies = new WeakMap<Environment, Environment>();
const originals = new WeakMap<object, Environment>();
const ownProcess = process;
const first = process.env;

export function isEnvironment(value: unknown): boolean {
  return value === first || value === (real ?? ownProcess.env) || originals.has(value as object);
}

/** The digest of a variable, or of all those that start alike if the name ends in `*`. */
export function stateOfVariable(name: string): string {
  const all = real ?? process.env;
  if (!name.endsWith('*')) return all[name] === undefined ? ABSENT : digestOf(name, String(all[name]));
  const names = Object.keys(all).filter(
    (each) => each.startsWith(name.slice(0, -1)) && !OF_THE_SHELL.test(each),
  );
  return digest(JSON.stringify(names.sort().map((each) => [each, all[each]])));
}

const digests = new Map<string, readonly [value: string, digest: string]>();

function digestOf(name: string, value: string): string {
  if (digests.get(name)?.[0] !== value) digests.set(name, [value, digest(`${name}=${value}`)]);
  return digests.get(name)?.[1] as string;
}

export function readVariable(recording: Recording, name: string): void {
  recording.note({ kind: 'env', name, state: stateOfVariable(name) });
}

/**
 * A copy of the environment, such as a spawn makes, lists the names and then gets each in turn. So after a listing,
 * gets in that order are held back, and are dropped if they go through to the end.
 */
const listings = new WeakMap<Recording, { readonly names: readonly (string | symbol)[]; next: number }>();

/** Counts the gets of a listing that did not go through. */
export function endListing(recording: Recording): void {
  const listing = listings.get(recording);
  listings.delete(recording);
  for (const name of listing?.names.slice(0, listing.next) ?? []) readVariable(recording, String(name));
}

const announced = new WeakMap<Recording, Set<string>>();

/** A loop may read one variable a million times, so only the first reading is announced. */
function hearVariable(recording: Recording, name: string): void {
  const names = announced.get(recording) ?? new Set<string>();
  readVariable(recording, name);
  if (names.has(name)) return;
  announced.set(recording, names.add(name));
  unwatched(() => recording.announce('env', name));
}

function noteUse(trap: 'get' | 'has' | 'describe', name: string | symbol): void {
  if (typeof name !== 'string') return;
  const own = currentRecording();
  const listing = own && listings.get(own);
  const isListed =
    trap === 'describe' ? listing?.names.includes(name) : listing?.names[listing.next] === name;
  if (!own || !listing || !isListed) for (const recording of readers()) hearVariable(recording, name);
  else if (trap === 'get' && ++listing.next === listing.names.length) listings.delete(own);
}

function noteChange(name: string | symbol): void {
  currentRecording()?.disregard('env', String(name));
}

const TRAPS: ProxyHandler<Environment> = {
  get: (target, name) => (
    name in Object.prototype || noteUse('get', name),
    Reflect.get(target, name) as unknown
  ),
  has: (target, name) => (noteUse('has', name), Reflect.has(target, name)),
  getOwnPropertyDescriptor: (target, name) => (
    noteUse('describe', name),
    Reflect.getOwnPropertyDescriptor(target, name)
  ),
  set: (target, name, value) => (noteChange(name), Reflect.set(target, name, value)),
  deleteProperty: (target, name) => (noteChange(name), Reflect.deleteProperty(target, name)),
  ownKeys(target) {
    const [recording, names] = [currentRecording(), Reflect.ownKeys(target)];
    if (!recording) return names;
    endListing(recording);
    listings.set(recording, { names: names.filter((name) => typeof name === 'string'), next: 0 });
    recording.hasListedEnvironment = true;
    return names;
  },
};

function get(): Environment | undefined {
  if (!real || readers().length === 0 || currentRecording()?.needsRealEnvironment) return real;
  let proxy = proxies.get(real);
  if (proxy) return proxy;
  proxies.set(real, (proxy = new Proxy(real, TRAPS)));
  originals.set(proxy, real);
  return proxy;
}

function set(value: Environment): void {
  // Code that saved `process.env` and puts it back must not leave our Proxy behind.
  real = originals.get(value) ?? value;
}

/** The value with the real environment in place of our Proxy, at its top or in one of its fields. */
function withoutProxy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || types.isProxy(value))
    return originals.get(value as object) ?? value;
  const fields: PropertyDescriptorMap =
    Object.getPrototypeOf(value) === Object.prototype ? Object.getOwnPropertyDescriptors(value) : {};
  const proxied = Object.entries(fields).filter(([, field]) => originals.has(field.value as object));
  return proxied.length === 0
    ? value
    : {
        ...value,
        ...Object.fromEntries(proxied.map(([key, field]) => [key, originals.get(field.value as object)])),
      };
}

/** A Proxy cannot be cloned. */
export function watchCloning(): Undo {
  return replaceMethod(
    globalThis,
    'structuredClone',
    (original) =>
      function (...args) {
        const recording = currentRecording();
        const value = recording ? withoutProxy(args[0]) : args[0];
        if (!recording || Object.is(value, args[0])) return original.apply(this, args);
        readVariable(recording, '*');
        return original.apply(this, args.with(0, value));
      },
  );
}

/** Inside a call, `process.env` is a Proxy. All other code goes on getting the real one. */
export function watchEnvironment(): Undo {
  const before = Object.getOwnPropertyDescriptor(process, 'env');
  if (!before?.configurable) return () => {};
  real = process.env;
  Object.defineProperty(process, 'env', { get, set, enumerable: true, configurable: true });
  return () => {
    Object.defineProperty(process, 'env', 'value' in before ? { ...before, value: real } : before);
    real = undefined;
  };
}
