import { isClass, labelOf, type Dependency } from '../keys/dependency.js';
import { isConstantType } from '../keys/constants.js';
import { describeBinding, type Binding } from './binding.js';

const MOST_SUGGESTIONS = 3;

/** Whether one insertion, deletion, substitution or swap of neighbours turns `a` into `b`. */
function isTypoOf(a: string, b: string): boolean {
  if (Math.min(a.length, b.length) < 4) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restIsEqual = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at] && restIsEqual(2, 2);
  return isSwap || restIsEqual(1, 1) || restIsEqual(1, 0) || restIsEqual(0, 1);
}

function overlaps(a: string, b: string): boolean {
  return Math.min(a.length, b.length) > 1 && (a.includes(b) || b.includes(a));
}

/** The lines that offer bindings like a missing key: those of the same label, or else a few near ones. */
export function suggestionsFor(missing: Dependency, bindings: readonly Binding[]): string[] {
  const wanted = labelOf(missing.id).toLowerCase();
  const labelled = bindings.map((binding) => ({ binding, label: labelOf(binding.id).toLowerCase() }));
  const isSubclass = ({ id }: Binding): boolean =>
    isClass(id) && isClass(missing.id) && id.prototype instanceof missing.id;

  const isSameConstant = ({ id, name }: Binding): boolean =>
    isConstantType(id) && isConstantType(missing.id) && name === missing.name;
  const same = labelled.filter(({ label, binding }) => label === wanted || isSameConstant(binding));
  const near = labelled.filter(({ label, binding }) => isTypoOf(label, wanted) || isSubclass(binding));
  const partial = labelled.filter(({ label }) => overlaps(label, wanted));
  const found = [same, near, partial.length <= MOST_SUGGESTIONS ? partial : []].find(
    ({ length }) => length > 0,
  );
  if (!found) return [];

  const lines = found.slice(0, MOST_SUGGESTIONS).map(({ binding }) => {
    const isNamesake = binding.id !== missing.id && labelOf(binding.id) === labelOf(missing.id);
    return `  ${describeBinding(binding)}${isNamesake ? ', which is another key of the same name' : ''}`;
  });
  const more = found.length - lines.length;
  return ['Did you mean:', ...lines, ...(more > 0 ? [`  ... and ${more} more`] : [])];
}
