import type * as Chili from 'chili-di';
import type * as Lifecycle from 'chili-di/lifecycle';
import { libraryOf } from './load.js';

/** Ends the making of an application once its injector exists, before its own actions and its start. */
class Assembled extends Error {
  constructor(readonly bindings: readonly Chili.BindingInfo[]) {
    super('The injector exists.');
  }
}

function isModuleClass(value: unknown, { AbstractModule }: typeof Chili): value is new () => Chili.Module {
  return typeof value === 'function' && value.prototype instanceof AbstractModule;
}

/** Whether it is an application's main class, or a module that names other modules or is to be injected. */
function needsLifecycle(value: unknown, chili: typeof Chili): boolean {
  const type = value instanceof chili.AbstractModule ? value.constructor : value;
  if (typeof type !== 'function' || !type.prototype) return false;
  return (
    chili.getClassAnnotations(type as Chili.Class).length > 0 ||
    (isModuleClass(value, chili) && value.length > 0)
  );
}

async function applicationBindings(
  file: string,
  values: readonly unknown[],
  given: Chili.InjectorOptions,
): Promise<readonly Chili.BindingInfo[]> {
  const { bootstrap, createLifecycleInjector } = await libraryOf<typeof Lifecycle>(
    file,
    'chili-di/lifecycle',
  );
  const stop: Lifecycle.InjectorAction = (injector) => Promise.reject(new Assembled(injector.getBindings()));
  const options = { ...given, actions: [stop] };
  const [main] = values;
  try {
    const injector = await (values.length === 1 && typeof main === 'function'
      ? bootstrap(main as Chili.Class, options)
      : createLifecycleInjector({ ...options, modules: values as Lifecycle.ModuleOrClass[] }));
    return injector.getBindings();
  } catch (error) {
    if (error instanceof Assembled) return error.bindings;
    throw error;
  }
}

/**
 * The bindings that a file's exported values make, with no service constructed.
 * @throws The `CreationException` of the file's copy of the library.
 */
export async function assemble(
  file: string,
  values: readonly unknown[],
  chili: typeof Chili,
  isStrict: boolean,
): Promise<readonly Chili.BindingInfo[]> {
  // The file's copy of the library may be older than the option.
  const options = { stage: chili.Stage.TOOL, ...(isStrict && { lint: 'error' as const }) };
  if (values.some((value) => needsLifecycle(value, chili))) return applicationBindings(file, values, options);
  const modules = values.map((value) =>
    isModuleClass(value, chili) ? new value() : (value as Chili.Module),
  );
  return chili.createInjector(options, ...modules).getBindings();
}
