import { createQualifier, valueKey, ValueRenderer, type Binder, type Module, type Qualifier } from 'chili-di';

/** A family of qualifiers, one for each value, whose bindings are made on demand. */
export interface AutoBind<Value> {
  /** The qualifier for a value, as a decorator or for `named`: `@Inject(Client) @Queue('orders')`. */
  (value: Value): Qualifier;
  /** A module that calls `configure` once for each value that the loaded code has used. */
  providedBy(configure: (binder: Binder, qualifier: Qualifier, value: Value) => unknown): Module;
}

/** Makes an auto-bind qualifier, so that an injection site says what it needs and one provider binds them all. */
export function createAutoBind<Value = string>(name: string): AutoBind<Value> {
  const used = new Map<string, [Qualifier, Value]>();

  function qualifierFor(value: Value): Qualifier {
    const key = valueKey([value]);
    const use = used.get(key) ?? [createQualifier(`${name}(${new ValueRenderer().render([value])})`), value];
    used.set(key, use);
    return use[0];
  }

  const providedBy: AutoBind<Value>['providedBy'] = (configure) =>
    function AutoBindProvider(binder) {
      for (const [qualifier, value] of used.values()) configure(binder, qualifier, value);
    };
  return Object.assign(qualifierFor, { providedBy });
}
