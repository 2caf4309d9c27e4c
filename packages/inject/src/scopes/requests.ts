import { AsyncLocalStorage } from 'node:async_hooks';
import { activity, noteTake, type HandlerLink, type RequestHandler } from '../../../common/dist/index.js';
import { OutOfScopeException } from '../errors/exceptions.js';
import type { Binding } from '../graph/binding.js';
import { Scopes } from '../injection/scope.js';
import { describeKey, type Dependency } from '../keys/dependency.js';
import type { Key } from '../keys/key.js';
import { Handlers } from './handlers.js';
import { Instances } from './instances.js';

/** Values that a request starts with, for keys bound in the request scope. They are not disposed of. */
export type Seeds = Iterable<readonly [Key, unknown]>;

/** The session-scoped objects of one user. Get one from `injector.openSession()`. */
export interface Session {
  /** Disposes of its objects, the newest first. */
  close(): Promise<void>;
}

/** An open request. */
export interface RequestContext {
  /** Runs `work`, and all that it starts, inside this request. It may be called any number of times. */
  run<T>(work: () => T): T;
  /** Disposes of its objects, the newest first. */
  close(): Promise<void>;
}

/** Options of `injector.openRequest`. */
export interface RequestOptions {
  readonly seeds?: Seeds | undefined;
  readonly session?: Session | undefined;
}

// It costs the program's promises nothing until the first request enables it.
const current = new AsyncLocalStorage<Request | undefined>();

class OpenSession implements Session {
  readonly instances = new Instances('session');

  constructor(private readonly owner: Requests) {
    owner.openSessions.add(this);
  }

  /** It may be closed from anywhere, another user's request included, so its disposers get a context of their own. */
  async close(): Promise<void> {
    this.owner.openSessions.delete(this);
    const context = new Request(this.owner, [], this);
    void context.instances.close();
    await context.run(() => this.instances.close());
  }
}

export class Request implements RequestContext {
  readonly instances = new Instances('request');
  readonly serial = ++activity.requests;
  /** An open request of some other injector, which this one must not hide. */
  readonly outer: Request | undefined;
  /** The same number in a server's request and in all that were opened inside it. */
  origin: number;

  constructor(
    readonly owner: Requests,
    public seeds: readonly (readonly [Dependency, unknown])[],
    public session: OpenSession | undefined,
  ) {
    let outer = current.getStore();
    this.origin = outer?.origin ?? this.serial;
    while (outer && (outer.owner === owner || !outer.instances.isOpen)) outer = outer.outer;
    this.outer = outer;
    for (const [, value] of seeds) this.instances.spare(value);
  }

  get isOpen(): boolean {
    return this.instances.isOpen;
  }

  run<T>(work: () => T): T {
    return current.run(this, work);
  }

  // The next four are for the HTTP adapters, which declare them in packages/http/src/scope.ts.

  /** Says that this request has nothing to do with the one in whose context it happened to be opened. */
  standAlone(): void {
    this.origin = this.serial;
  }

  /** The request that the caller is in, if that has the same origin. Otherwise the context was lost, and it is this one. */
  nearest(): Request {
    const request = current.getStore();
    return request?.origin === this.origin ? request : this;
  }

  /** Has a closing injector wait for the handler and end this request, if the server has forgotten it by then. */
  handledBy(handler: RequestHandler): HandlerLink {
    return this.owner.handlers.add(this, handler);
  }

  /** Disposes of its objects and stays open. `onMore` hears of each later one, with its key if it replaces one. */
  async disposeSoFar(onMore: (remade: string | undefined) => void): Promise<void> {
    if (!this.isOpen) return;
    await this.run(() =>
      this.instances.disposeSoFar((binding, isRemade) => onMore(isRemade ? describeKey(binding) : undefined)),
    );
  }

  /** `close()`, with no promise unless there is async work. */
  end(): Promise<void> | undefined {
    const letGo = (): void => void ([this.seeds, this.session] = [[], undefined]);
    let closing: Promise<void> | undefined;
    try {
      return (closing = this.run(() => this.instances.close())?.finally(letGo));
    } finally {
      if (!closing) letGo();
    }
  }

  async close(): Promise<void> {
    await this.end();
  }
}

export function outsideRequests<T>(work: () => T): T {
  return current.getStore() ? current.run(undefined, work) : work();
}

/** The request and session scopes of one injector and its children. */
export class Requests {
  readonly openSessions = new Set<OpenSession>();
  readonly handlers = new Handlers<Request>();

  /** What the injector closes before its singletons: the sessions, after the lingering requests that may use them. */
  get sessions(): Iterable<Session> {
    return [...this.handlers.lingering.filter(({ isOpen }) => isOpen), ...this.openSessions];
  }

  /** Keeps the closing from waiting for the handler that asked for it, which may be waiting in turn. */
  excuseCaller(): void {
    const origins = new Set<number>();
    for (let request = current.getStore(); request; request = request.outer) origins.add(request.origin);
    this.handlers.excuse(({ origin }) => origins.has(origin));
  }

  /** The request that the caller is in, ended or not. */
  current(): Request | undefined {
    let request = current.getStore();
    while (request && request.owner !== this) request = request.outer;
    return request;
  }

  openSession(): Session {
    return new OpenSession(this);
  }

  open(seeds: Request['seeds'], session: Session | undefined): Request {
    if (session !== undefined && !(session instanceof OpenSession)) {
      throw new TypeError('The `session` of a request must come from injector.openSession().');
    }
    return new Request(this, seeds, session);
  }

  /** The value of a request- or session-scoped binding. */
  get(binding: Binding, make: () => unknown): unknown {
    const { scope } = binding;
    const request = this.current();
    noteTake(scope, request);
    const refuse = (why: string): never => {
      throw new OutOfScopeException(
        `Cannot supply ${describeKey(binding)}: it is ${scope.name}-scoped, and ${why}`,
      );
    };
    if (!request)
      return refuse('no request is open. Look it up inside injector.runInRequest() or requestScope().');
    if (scope === Scopes.SESSION) {
      if (request.session) return request.session.instances.get(binding, make);
      return refuse(
        request.instances.isOpen
          ? 'this request has no session. Check the `session` option.'
          : 'the request has ended.',
      );
    }
    const seed = request.seeds.find(([{ id, name }]) => id === binding.id && name === binding.name);
    return seed ? seed[1] : request.instances.get(binding, make);
  }
}
