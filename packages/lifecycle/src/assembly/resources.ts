import { ProvisionException, type Injector } from 'chili-di';
import { andThen } from '../maybe-async.js';
import type { ResourceLocator } from './options.js';

/** Stays sync where it can, so that the resource's owner can be looked up with `getInstance`. */
function boundValue(injector: Injector, name: string): unknown {
  try {
    return injector.getInstance(name);
  } catch (error) {
    const isAsync = error instanceof ProvisionException && error.message.includes('Use getInstanceAsync()');
    if (isAsync) return injector.getInstanceAsync(name);
    throw error;
  }
}

/** The first answer of the locators, or else the binding of the name. It is a promise if finding it is async. */
export function locate(
  locators: readonly ResourceLocator[],
  injector: Injector,
  name: string,
  field: string,
): unknown {
  const [locator, ...rest] = locators;
  if (locator) return andThen(locator(name), (found) => found ?? locate(rest, injector, name, field));
  if (injector.container.isBound(name)) return boundValue(injector, name);
  throw new Error(
    `No resource locator has ${JSON.stringify(name)} for ${field}, and that string is not bound. ` +
      'Bind it, or add to `resourceLocators`.',
  );
}
