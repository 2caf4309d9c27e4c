import type { AnnotationType } from '../annotations/annotation.js';
import type { Mark } from '../annotations/marks.js';
import type { Scope, ScopeAnnotations } from '../injection/scope.js';
import type { Rule } from '../weaving/weaver.js';
import { Collections } from './collections.js';
import type { Configuration, Element, Requirement } from './configuration.js';
import { DeclarationBuilder, type Declaration } from './declaration.js';
import type { ProvisionListener } from './listener.js';
import { joinProviderMethods } from './provided-closers.js';

/** What modules say that an override can replace: for the whole of an injector, or for one side of an override. */
export class Section {
  readonly entries: (
    | DeclarationBuilder
    | Draft
    | Extract<Element, { kind: 'inversify' }>
    | { readonly kind: 'override'; readonly base: Section; readonly overrides: Section }
  )[] = [];
  readonly scopes = new Map<AnnotationType, Scope>();

  bindScope(annotation: AnnotationType, scope: Scope): void {
    const earlier = this.scopes.get(annotation) ?? scope;
    if (earlier !== scope)
      throw new TypeError(`@${annotation.name} is already bound to the ${earlier.name} scope.`);
    this.scopes.set(annotation, scope);
  }
}

/** The configuration of one injector or private module, while its modules are running. */
export class Draft {
  readonly section = new Section();
  readonly rules: Rule[] = [];
  readonly marks: Mark[] = [];
  readonly listeners = new Set<ProvisionListener>();
  readonly requirements: Requirement[] = [];
  readonly collections = new Collections();
  readonly exposed: Declaration[] = [];
  readonly installed = new Set<unknown>();
  requiresExplicitBindings = false;

  constructor(readonly isPrivate: boolean) {}

  finish(inherited: ScopeAnnotations): Configuration {
    const scopes = new Map([...inherited, ...this.section.scopes]);
    const redundant = this.collections.finish(scopes);
    const elementsOf = ({ entries }: Section): Element[] => {
      for (const method of joinProviderMethods(entries)) redundant.add(method);
      return entries
        .filter((entry) => !redundant.has(entry as DeclarationBuilder))
        .map((entry): Element => {
          if (entry instanceof DeclarationBuilder) return { kind: 'declaration', declaration: entry.build() };
          if (entry instanceof Draft) return { kind: 'private', configuration: entry.finish(scopes) };
          if (entry.kind === 'inversify') return entry;
          return { kind: 'override', base: elementsOf(entry.base), overrides: elementsOf(entry.overrides) };
        });
    };
    const { rules, marks, requirements, exposed, requiresExplicitBindings } = this;
    const [elements, listeners] = [elementsOf(this.section), [...this.listeners]];
    return { elements, rules, marks, listeners, scopes, requirements, exposed, requiresExplicitBindings };
  }
}
