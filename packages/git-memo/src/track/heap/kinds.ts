import { Socket } from 'node:net';
import { types } from 'node:util';
import { textOf } from '../../../../common/dist/index.js';
import { Closure, type Callable } from './closure.js';
import { anyMethodOf, classOf, findMember, isFunction, nameOf, ownProperty } from './members.js';

/** What the objects that have one prototype are like. */
export interface Lineage {
  /** The nearest class. `undefined` for a plain object. */
  readonly type: Callable | undefined;
  /** Whose the nearest class is. `plain` is for objects and arrays that have none. */
  readonly owner: 'plain' | 'project' | 'package' | 'platform';
  /** Whether it is, or extends, someone else's client, pool, logger or stream, whose state is not data. */
  readonly isResource: boolean;
  /** Whether it reaches code that we cannot see: a process, a worker, or another library's container. */
  readonly isGateway: boolean;
  readonly extendsPackage: boolean;
  readonly isScheduler: boolean;
  /** The text of those of its classes that are the project's. */
  readonly projectText: string;
  readonly mayHavePrivates: boolean;
}

const LOGGER = ['info', 'warn', 'error'];
/** Each list is the methods by which one kind of resource is known. */
const RESOURCES = [
  ['connect'],
  ['$connect'],
  ['disconnect'],
  ['terminate'],
  ['shutdown'],
  ['getStore'],
  ['addEventListener'],
  ['hasRef'],
  LOGGER,
  ['get', 'post'],
  ['labels', 'reset'],
  ['clearQueue'],
  ['acquire'],
  ['schedule'],
  ['push', 'drain'],
  ['observe', 'startTimer'],
  ['startSpan'],
  ['rebind'],
];
const EMITTER = ['on', 'emit'];
/** What an emitter that stands for something under way is asked to do: a job, a watcher or a progress bar. */
const ACTIVITY = ['stop', 'pause', 'resume', 'abort', 'cancel', 'kill', 'tick', 'increment', 'unref'];
/** These end a client, but a worksheet has `destroy` and a selection has `end`, so they need a second sign. */
const ENDINGS = ['close', 'end', 'destroy'];
/** What a client or stream is asked to do. */
const SERVICE =
  /^(query|exec|execute|prepare|transaction|request|fetch|send|invoke|run|read|write|pipe|flush|publish|subscribe|listen|ping|open|start|ref)(Sync|Async)?$/;
/** A document or collection is known by any of these, whatever else it has. */
const DOCUMENTS = [Symbol.iterator, 'getCell', 'getRow', 'getPage', 'cloneNode', 'getComputedStyle'];
const RESOURCE_NAME = /(Client|Pool|Logger|Connection|Agent|Transport|Transporter)$/;
const GATEWAYS = [
  ['postMessage', 'terminate'],
  ['kill', 'spawn'],
  ['get', 'rebind'],
  ['resolve', 'register'],
];

const LARGEST_STORE = 50;
const SCHEDULERS = [['clearQueue'], ['acquire'], ['schedule'], ['push', 'drain'], ['onIdle'], ['loadMany']];

/** Whether an object has all of these methods, from someone other than the project. */
function hasForeign(object: object, methods: readonly PropertyKey[]): boolean {
  return methods.every((name) => {
    const method: unknown = findMember(object, name)?.descriptor?.value;
    return isFunction(method) && Closure.of(method).origin.kind !== 'project';
  });
}

/** Whether any method that an object has or inherits is async, or is named as a client's are. */
function servesRequests(object: object): boolean {
  for (let link: object | null = object; link && !types.isProxy(link); link = Reflect.getPrototypeOf(link)) {
    for (const name of Object.getOwnPropertyNames(link)) {
      const method: unknown = ownProperty(link, name)?.value;
      if (isFunction(method) && (SERVICE.test(name) || types.isAsyncFunction(method))) return true;
    }
  }
  return false;
}

function canBeEnded(object: object): boolean {
  return ENDINGS.some((name) => {
    if (!hasForeign(object, [name])) return false;
    const ending = findMember(object, name)?.descriptor?.value as Callable;
    const { origin } = Closure.of(Closure.of(ending).bound?.target ?? ending);
    return origin.kind === 'platform' || servesRequests(object) || isEndedWithNews(object);
  });
}

/** Something that is listened to and then closed is a connection, unless it is a cache, which tells of its evictions. */
function isEndedWithNews(object: object): boolean {
  return isFunction(findMember(object, 'on')?.descriptor?.value) && !looksLikeCache(object);
}

/** Template engines, caches and stores emit events too, so an emitter needs a second sign, unless it is nothing else. */
function isLiveEmitter(object: object): boolean {
  if (!hasForeign(object, EMITTER)) return false;
  if (servesRequests(object) || ACTIVITY.some((name) => hasForeign(object, [name]))) return true;
  const emitter = findMember(object, 'emit')?.holder;
  for (let link = object; link !== emitter; link = Reflect.getPrototypeOf(link) as object) {
    const method = anyMethodOf(link);
    if (method && Closure.of(method).origin.kind === 'package') return false;
  }
  return true;
}

/**
 * Judges by the methods that an object has or inherits. What can be written as JSON is data. So is what is in doubt:
 * to take a client for data costs a miss, and to take data for a client gives a wrong result.
 */
export function looksLikeResource(object: object): boolean {
  return (
    !findMember(object, 'toJSON') &&
    (RESOURCES.some((methods) => hasForeign(object, methods)) ||
      isLiveEmitter(object) ||
      canBeEnded(object)) &&
    !DOCUMENTS.some((name) => hasForeign(object, [name]))
  );
}

/** A limiter, queue or batch loader may run a task in the async context of another. */
export function looksLikeScheduler(object: object): boolean {
  return SCHEDULERS.some((methods) => hasForeign(object, methods));
}

/** Whether a resource's settings can bear on a result, which those of a logger or a limiter do not. */
export function looksLikeClient(resource: object): boolean {
  return !hasForeign(resource, LOGGER) && !looksLikeScheduler(resource);
}

export function looksLikeCache(object: object): boolean {
  return !types.isWeakMap(object) && hasForeign(object, ['get', 'set', 'has']);
}

/** A library of helpers may have `get` and `set` too, among many others. */
export function looksLikeStore(object: object): boolean {
  return hasForeign(object, ['get']) && Object.keys(object).length <= LARGEST_STORE;
}

/** A stream that has data to give. A socket's is the network's, and a logger gives it only to its transports. */
export function looksLikeSource(resource: object): boolean {
  return (
    hasForeign(resource, ['pipe', 'read']) && !(resource instanceof Socket) && !hasForeign(resource, LOGGER)
  );
}

function isRootPrototype(prototype: object): boolean {
  return Reflect.getPrototypeOf(prototype) === null && Object.hasOwn(prototype, 'isPrototypeOf');
}

const PLAIN: Lineage = {
  type: undefined,
  owner: 'plain',
  isResource: false,
  isGateway: false,
  extendsPackage: false,
  isScheduler: false,
  projectText: '',
  mayHavePrivates: false,
};
const lineages = new WeakMap<object, Lineage>();

function trace(prototype: object): Lineage {
  if (
    types.isProxy(prototype) ||
    isRootPrototype(prototype) ||
    (Array.isArray(prototype) && classOf(prototype))
  )
    return PLAIN;
  const classes: Callable[] = [];
  for (
    let link: object | null = prototype;
    link && !types.isProxy(link) && !isRootPrototype(link);
    link = Reflect.getPrototypeOf(link)
  ) {
    const found = classOf(link);
    if (found && !classes.includes(found)) classes.push(found);
  }
  const [type] = classes;
  const ownerOf = (each: Callable): Lineage['owner'] => Closure.of(each).origin.kind;
  const textsOf = (owner: string): string =>
    classes
      .filter((each) => ownerOf(each) === owner)
      .map(textOf)
      .join('\n');
  const projectText = textsOf('project');
  const isNamedSo = classes.some((each) => ownerOf(each) !== 'project' && RESOURCE_NAME.test(nameOf(each)));
  const witness = type ?? anyMethodOf(prototype);
  return {
    type,
    owner: witness ? ownerOf(witness) : 'project',
    isResource: isNamedSo || looksLikeResource(prototype),
    isGateway: GATEWAYS.some((methods) => hasForeign(prototype, methods)),
    extendsPackage: classes.some((each) => ownerOf(each) === 'package'),
    isScheduler: looksLikeScheduler(prototype),
    projectText,
    mayHavePrivates: /\.#[\p{ID_Start}_$]/u.test(projectText + textsOf('package')),
  };
}

/** The object must not be a Proxy. */
export function lineageOf(object: object): Lineage {
  const prototype = Reflect.getPrototypeOf(object);
  if (prototype === null) return PLAIN;
  let lineage = lineages.get(prototype);
  if (!lineage) lineages.set(prototype, (lineage = trace(prototype)));
  return lineage;
}
