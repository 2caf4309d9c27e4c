import { setTimeout as sleep } from 'node:timers/promises';
import { annotate, Inject, Singleton, Warnings } from 'chili-di';
import {
  createLifecycleInjector,
  LifecycleManager,
  PostConstruct,
  PreDestroy,
  WarmUp,
} from 'chili-di/lifecycle';

/** An application that binds these classes, not yet started. */
export async function application(classes, { modules = [], ...options } = {}) {
  const warnings = [];
  const module = (binder) => {
    binder.bind(Warnings).toInstance({ warn: (message) => warnings.push(message) });
    for (const type of classes) binder.bind(type);
  };
  const injector = await createLifecycleInjector({ modules: [module, ...modules], ...options });
  return {
    injector,
    warnings,
    manager: injector.getInstance(LifecycleManager),
    get: (key) => injector.getInstance(key),
  };
}

export async function started(classes, options?) {
  const app = await application(classes, options);
  await app.manager.start();
  return app;
}

/** A class whose hooks note themselves in `events`, after running what `hooks` gives for them. */
export function service(events, name, needs = [], hooks = {}, scope = Singleton) {
  const type = { [name]: class {} }[name];
  for (const [member, annotation] of Object.entries({
    init: PostConstruct,
    warm: WarmUp,
    stop: PreDestroy,
  })) {
    type.prototype[member] = function (signal) {
      const result = hooks[member]?.call(this, signal);
      const note = () => void events.push(`${member} ${name}`);
      // Under Jest, Node's own promises are not instances of the test's Promise.
      return result?.then ? result.then(note) : note();
    };
    annotate(type, member, annotation);
  }
  annotate(type, Inject(...needs), ...(scope ? [scope] : []));
  return type;
}

export const slowly = { init: () => sleep(2), warm: () => sleep(2), stop: () => sleep(2) };
export const failing = (error) => () => Promise.reject(error);
