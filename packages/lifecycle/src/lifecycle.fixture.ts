import { Warnings } from 'chili-di';
import { createLifecycleInjector, LifecycleManager } from 'chili-di/lifecycle';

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
