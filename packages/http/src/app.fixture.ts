import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';
import { afterEach, jest } from '@jest/globals';
import {
  ChiliModule,
  createInjector,
  Inject,
  Memoize,
  providerOf,
  RequestScoped,
  Scopes,
  SessionScoped,
  Singleton,
  token,
} from 'chili-di';
import { HttpRequest, HttpResponse } from 'chili-di/http';

export const Tenant = token('Tenant');

const closers = [];
afterEach(() => closers.splice(0).forEach((close) => close()));

export function closedAfterTest(client) {
  closers.push(client.close);
  return client;
}

let isTimeFake = false;

/** Takes over `setTimeout` alone, so that sockets go on working. */
export function fakeTimeouts() {
  const real = [
    'nextTick',
    'queueMicrotask',
    'setImmediate',
    'clearImmediate',
    'Date',
    'hrtime',
    'performance',
  ];
  jest.useFakeTimers({ doNotFake: [...real, 'setInterval', 'clearInterval'] });
  isTimeFake = true;
  closers.push(() => (jest.useRealTimers(), (isTimeFake = false)));
}

export async function until(condition) {
  for (const end = Date.now() + 30_000; !condition(); await sleep(2)) {
    if (Date.now() > end) throw new Error(`Waited in vain for ${String(condition)}`);
    if (isTimeFake) jest.advanceTimersByTime(0);
  }
}

/** Lets whatever is due happen, before a check that something has not. */
export async function settle() {
  for (let count = 0; count < 4; count++) await turn();
}

/** A promise with its own `open()`. */
export function gate() {
  let open;
  return Object.assign(new Promise((resolve) => (open = resolve)), { open });
}

export function app() {
  const counts = { built: 0, disposed: 0, sessionsEnded: [] };
  const events = [];
  const warnings = [];

  @RequestScoped
  @Inject(HttpRequest, HttpResponse, Tenant)
  class Visit {
    constructor(
      readonly request,
      readonly response,
      readonly tenant,
    ) {
      counts.built++;
    }
    [Symbol.dispose]() {
      counts.disposed++;
    }
  }
  @RequestScoped
  class Connection {
    isOpen = true;
    constructor() {
      events.push('open');
    }
    write(text) {
      events.push(this.isOpen ? text : `${text}, too late`);
    }
    async [Symbol.asyncDispose]() {
      this.isOpen = false;
      events.push('close');
    }
  }
  @SessionScoped
  class Cart {
    items = [];
    [Symbol.dispose]() {
      counts.sessionsEnded.push(this.items[0]);
    }
  }
  @Singleton
  @Inject(providerOf(Visit))
  class Service {
    constructor(readonly visit) {}
    @Memoize({ scope: 'request' }) async whoAmI() {
      await sleep(1);
      return { n: this.visit.get().request.headers.n };
    }
  }
  const chili = new ChiliModule({ logger: ({ message }) => warnings.push(message) });
  const injector = createInjector(chili, (binder) => binder.bind(Tenant).in(Scopes.REQUEST));
  return {
    injector,
    counts,
    events,
    warnings,
    Visit,
    Cart,
    Connection,
    service: injector.getInstance(Service),
    write: (text) => injector.getInstance(Connection).write(text),
    user: () => injector.getInstance(HttpRequest).headers.user,
  };
}
