// A value in a scope that inversify does not have is built by a second lookup, under a secret name. The conditions of
// its dependencies must see the binding's own key there, as they would in inversify.
import type { Fault } from '../errors/exceptions.js';
import { describeBinding, type Binding, type Constraints } from '../graph/binding.js';
import { Step } from '../graph/step.js';
import { describeKey } from '../keys/dependency.js';
import { isAskedByIsBound, type RawBinding } from './internals.js';

type Condition = RawBinding['isSatisfiedBy'];

const NO_TAGS: Constraints['tags'] = new Map();

const bySecretName = new WeakMap<symbol, Binding>();
/** For each binding that has a secret name: its latest lint, and the version of the bindings for which that holds. */
const findings = new WeakMap<Binding, { readonly lint: Fault; readonly version: number } | undefined>();
const adapted = new WeakSet<Condition>();

export function secretNameFor(binding: Binding): symbol {
  const name = Symbol('unscoped');
  bySecretName.set(name, binding);
  findings.set(binding, undefined);
  return name;
}

/** Any condition that the check has found to need more than the second lookup can show it. */
export function conditionLints(binding: Binding, version: number): Fault[] {
  const found = findings.get(binding);
  return found?.version === version ? [found.lint] : [];
}

function scopedAt(request: Constraints): Binding | undefined {
  if (request instanceof Step)
    return request.binding && findings.has(request.binding) ? request.binding : undefined;
  return typeof request.name === 'symbol' ? bySecretName.get(request.name) : undefined;
}

/** A request whose ancestors end at the nearest scoped binding, which goes by its own key and name. */
class ScopedRequest implements Constraints {
  readonly serviceIdentifier: Constraints['serviceIdentifier'];
  readonly name: Constraints['name'];
  readonly tags: Constraints['tags'];
  readonly #request: Constraints;

  constructor(request: Constraints) {
    ({ serviceIdentifier: this.serviceIdentifier, name: this.name, tags: this.tags } = request);
    this.#request = request;
  }

  getAncestor(): Constraints | undefined {
    const ancestor = this.#request.getAncestor();
    if (!ancestor) return undefined;
    const scoped = scopedAt(ancestor);
    if (!scoped) return new ScopedRequest(ancestor);
    return { serviceIdentifier: scoped.id, name: scoped.name, tags: NO_TAGS, getAncestor: () => undefined };
  }
}

function lintOf(scoped: Binding, step: Step): Fault {
  const message =
    `A condition on ${describeKey(step.dependency)} depends on who asks for ${describeBinding(scoped)}, or by what name or tag. ` +
    `It cannot see that, because one object serves all who ask in the ${scoped.scope.name} scope.\n` +
    `Remedy: write the condition as whenParentIs() or whenAnyAncestorIs() of ${describeKey({ id: scoped.id })}, or make that unscoped.`;
  return { kind: 'bad-injection', message };
}

/** Has the binding's condition see scoped bindings by their own keys. `table` is the one whose lookups ask it. */
export function adaptCondition(raw: RawBinding, table: { readonly version: number }): void {
  const condition = Reflect.get(raw, 'isSatisfiedBy');
  if (adapted.has(condition)) return;
  const isSatisfiedBy: Condition = (request) => {
    if (!(request instanceof Step))
      return condition(isAskedByIsBound(request) ? request : new ScopedRequest(request));
    // The check knows the whole path, so it can tell where the second lookup will get another answer.
    const answer = condition(request);
    let above = request.isContextual ? request.parent : undefined;
    while (above && !scopedAt(above)) above = above.parent;
    if (above?.binding && !answer !== !condition(new ScopedRequest(request)))
      findings.set(above.binding, { lint: lintOf(above.binding, request), version: table.version });
    return answer;
  };
  adapted.add(isSatisfiedBy);
  raw.isSatisfiedBy = isSatisfiedBy;
}
