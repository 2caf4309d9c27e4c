import type { Method } from 'chili-di';

interface Names {
  /** The settings of each name, as text. */
  readonly settings: Map<string, string>;
  readonly byMethod: WeakMap<object, Map<string | symbol, string>>;
}

/** Kept beside the interceptors and not in them, so that `Stage.TOOL`, which builds none, finds a clash too. */
const namesByInterceptor = new WeakMap<object, Names>();

/** A second class of the same name gets a number. */
function ownName({ settings, byMethod }: Names, method: Method): string {
  const names = byMethod.get(method.type) ?? new Map<string | symbol, string>();
  let name = names.get(method.key);
  for (let count = 1; name === undefined; count++) {
    const candidate = count === 1 ? method.fullName : `${method.fullName}#${count}`;
    if (!settings.has(candidate)) name = candidate;
  }
  byMethod.set(method.type, names.set(method.key, name));
  return name;
}

/** The name of a method's policy: the given one, or else its own. Methods that share a name must agree on its settings. */
export function policyName(
  interceptor: object,
  annotation: string,
  method: Method,
  { name: given, ...settings }: { readonly name: string | undefined } & Record<string, unknown>,
): string {
  const names: Names = namesByInterceptor.get(interceptor) ?? {
    settings: new Map(),
    byMethod: new WeakMap(),
  };
  namesByInterceptor.set(interceptor, names);
  const name = given ?? ownName(names, method);
  const agreed = names.settings.get(name) ?? JSON.stringify(settings);
  names.settings.set(name, agreed);
  if (agreed === JSON.stringify(settings)) return name;
  throw new TypeError(
    `@${annotation} on ${method.fullName}: ${JSON.stringify(name)} is set up elsewhere as ${agreed}. ` +
      'Give both the same options, or different names.',
  );
}
