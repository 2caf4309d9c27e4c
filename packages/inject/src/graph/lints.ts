// Mistakes that do not stop a lookup, but would make it give what the user did not mean.
import { ownMarks } from '../annotations/marks.js';
import type { Fault } from '../errors/exceptions.js';
import { readMetadata } from '../injection/inversify-metadata.js';
import { scopeAmong, Scopes, type Scope } from '../injection/scope.js';
import { isClass, labelOf } from '../keys/dependency.js';
import { describeBinding, lifetimeOf, type Binding } from './binding.js';
import type { Plan } from './plan.js';

function hasWrittenScope({ declaration, hasOwnScope }: Binding): boolean {
  return !!hasOwnScope || declaration?.scope !== undefined;
}

/** The plan of the binding that a link or a bridge leads to. */
function targetOf({ binding: { recipe }, inputs }: Plan): Plan | undefined {
  return ['link', 'bridge', 'alias'].includes(recipe.kind) ? inputs[0]?.plans[0] : undefined;
}

/** The first scope on the way from the key to what makes its value. */
function scopeInEffect(plan: Plan): Scope {
  const [scope, target] = [lifetimeOf(plan.binding), targetOf(plan)];
  return scope === Scopes.NO_SCOPE && target ? scopeInEffect(target) : scope;
}

function twoScopes({ binding }: Plan): Fault | undefined {
  const { id, recipe, declaration, environment } = binding;
  if (hasWrittenScope(binding)) return undefined;
  const { scopes } = environment.settings;
  const type = recipe.kind === 'class' ? recipe.type : !declaration?.target && isClass(id) && id;
  const marks = (type ? ownMarks(type) : (declaration?.marks ?? [])).filter(({ decorator }) =>
    scopes.has(decorator),
  );
  if (marks.length === 0) return undefined;

  const names = marks.map(({ decorator }) => `@${(decorator as { name: string }).name}`);
  const asked = new Set(marks.map(({ decorator }) => scopes.get(decorator)));
  if (type && readMetadata(type)?.scope === 'Singleton' && lifetimeOf(binding) !== Scopes.SINGLETON)
    names.push("@injectable('Singleton')");
  else if (asked.size === 1) return undefined;
  const message =
    `${type ? labelOf(type) : recipe.label} has more than one scope: ${names.join(' and ')}. Only ${names[0]} holds.\n` +
    'Remedy: keep one of them.';
  return { kind: 'bad-injection', message };
}

function scopeOnKey(plan: Plan): Fault | undefined {
  const { binding } = plan;
  const { id, recipe, source, declaration, environment } = binding;
  const { scopes } = environment.settings;
  const isItself = recipe.kind === 'class' && recipe.type === id;
  if (!source || isItself || !isClass(id) || 'value' in recipe || recipe.kind === 'bridge') return undefined;
  const scope = scopeAmong(scopes, ownMarks(id));
  if (!scope || hasWrittenScope(binding) || scopeAmong(scopes, declaration?.marks ?? [])) return undefined;
  if (lifetimeOf({ scope }) === scopeInEffect(plan)) return undefined;
  const message =
    `${labelOf(id)} is annotated with the ${scope.name} scope, which does not hold for ${describeBinding(binding)}.\n` +
    "Remedy: give the binding a scope of its own, or move the annotation to what makes the key's value.";
  return { kind: 'bad-injection', message };
}

function bypassedPrivateBinding({ binding }: Plan): Fault | undefined {
  const { id, recipe, declaration, environment } = binding;
  if (recipe.kind !== 'class' || recipe.type === id || declaration?.target?.kind !== 'key') return undefined;
  const hidden = environment.family
    .slice(1)
    .flatMap((enclosed) => enclosed.explicit(recipe.type))
    .find(({ name }) => name === undefined);
  if (!hidden) return undefined;
  const message =
    `${describeBinding(binding)}, builds its own ${recipe.label}, though a private module has ${describeBinding(hidden)}.\n` +
    `Remedy: expose ${recipe.label} from the private module, or write toConstructor() if a second one is meant.`;
  return { kind: 'duplicate-binding', message };
}

function scopeBoundTooLow(plan: Plan): Fault | undefined {
  const inherited = plan.binding.origin === 'import' ? targetOf(plan)?.binding : undefined;
  if (inherited?.recipe.kind !== 'class' || hasWrittenScope(inherited)) return undefined;
  const marks = ownMarks(inherited.recipe.type);
  const scope = scopeAmong(plan.binding.environment.settings.scopes, marks);
  if (!scope || scope === scopeAmong(inherited.environment.settings.scopes, marks)) return undefined;
  const message =
    `${inherited.recipe.label} is not in the ${scope.name} scope that a child injector or private module binds its ` +
    `annotation to, because the parent has ${describeBinding(inherited)}.\n` +
    'Remedy: put bindScope() and the binding in the same injector.';
  return { kind: 'bad-module', message };
}

function annotatedTooLow(plan: Plan): Fault | undefined {
  const inherited = plan.binding.origin === 'import' ? targetOf(plan)?.binding : undefined;
  if (inherited?.recipe.kind !== 'class') return undefined;
  const { type, label } = inherited.recipe;
  const countIn = ({ environment }: Binding): number => environment.settings.weaver.overlay.countOn(type);
  if (countIn(plan.binding) <= countIn(inherited)) return undefined;
  const message =
    `binder.annotate() in a child injector or private module does nothing for ${label}, because the parent has ` +
    `${describeBinding(inherited)}.\nRemedy: put binder.annotate() and the binding in the same injector.`;
  return { kind: 'bad-module', message };
}

const LINTS = [twoScopes, scopeOnKey, bypassedPrivateBinding, scopeBoundTooLow, annotatedTooLow];

export function addLints(plan: Plan, found: Fault[]): void {
  LINTS.forEach((lint) => {
    const fault = lint(plan);
    if (fault) found.push(fault);
  });
}
