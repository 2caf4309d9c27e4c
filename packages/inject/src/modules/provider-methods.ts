import { classOf, hasNativeCode } from '../../../common/dist/index.js';
import { lineage, markedMembers, ownMarks } from '../annotations/marks.js';
import { memberName } from '../annotations/site.js';
import { Provides, type ProvidesMark } from '../injection/decorators.js';
import { emittedType, nameAmong, parameterPoints, valueOf } from '../injection/points.js';
import { isClass, toDependency } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import { DeclarationBuilder } from './declaration.js';
import type { Factory } from './target.js';

function declare(
  module: object,
  type: AbstractClass,
  member: string | symbol,
  modules: readonly string[],
): DeclarationBuilder | undefined {
  const marks = ownMarks(type, member).filter(({ site }) => site.kind === 'method');
  const provides = valueOf<ProvidesMark>(marks, Provides);
  if (!provides) return undefined;

  const label = `${type.name}.${memberName(member)}()`;
  const emitted = emittedType('design:returntype', type, member);
  if (provides.key === undefined && (!isClass(emitted) || hasNativeCode(emitted))) {
    throw new TypeError(`Nothing says what ${label} provides. Give the key, as in @Provides(TheKey).`);
  }
  const declaration = new DeclarationBuilder(toDependency(provides.key ?? emitted), {
    origin: provides.origin,
    modules,
  });
  const name = nameAmong(marks);
  if (name !== undefined) declaration.annotatedWith(name);
  declaration.marks = marks;

  const problems: string[] = [];
  const points = parameterPoints(type, member, provides.keys, problems);
  const factory: Factory = (...values) =>
    Reflect.apply(Reflect.get(module, member) as Factory, module, values);
  return declaration.aim({ kind: 'factory', label, identity: [module, member], factory, points, problems });
}

/** A declaration for each `@Provides` method that the module has or inherits. */
export function providerMethods(module: object, modules: readonly string[]): DeclarationBuilder[] {
  const declarations = new Map<string | symbol, DeclarationBuilder>();
  for (const type of lineage(classOf(module)).reverse()) {
    for (const member of markedMembers(type)) {
      const declaration = declare(module, type, member, modules);
      if (declaration) declarations.set(member, declaration);
    }
  }
  return [...declarations.values()];
}
