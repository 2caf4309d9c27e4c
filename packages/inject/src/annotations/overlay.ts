import type { AbstractClass } from '../keys/key.js';
import { hasAnnotations } from './annotation.js';
import { lineage, markedMembers, marksInForce, ownMarks, type Mark } from './marks.js';

/** The marks of classes as one injector sees them: their own, under those that `binder.annotate` has added. */
export class Overlay {
  readonly #added = new Map<object, Mark[]>();

  /** Of two marks of one kind in one place, the later holds. */
  constructor(readonly all: readonly Mark[]) {
    for (const mark of all)
      this.#added.set(mark.site.owner, [mark, ...(this.#added.get(mark.site.owner) ?? [])]);
  }

  readonly ownMarks = (type: AbstractClass, member?: string | symbol): readonly Mark[] => {
    const added = this.#added.get(type)?.filter(({ site }) => site.member === member);
    if (!added?.length) return ownMarks(type, member);
    const all = [...added, ...ownMarks(type, member)];
    const written = all.filter(({ site }) => !site.impliedBy);
    const inForce = written.filter(
      (mark) => mark === written.find(({ decorator }) => decorator === mark.decorator),
    );
    // What an annotation implies goes when it is replaced.
    const isLive = ({ site }: Mark): boolean => inForce.includes(site.impliedBy as Mark);
    return [...inForce, ...all.filter(isLive)];
  };

  marksInForce(type: AbstractClass, member?: string | symbol): Mark[] {
    return marksInForce(type, member, this.ownMarks);
  }

  markedMembers(type: AbstractClass): (string | symbol)[] {
    const added = this.#added.get(type)?.flatMap(({ site }) => site.member ?? []) ?? [];
    return [...new Set([...markedMembers(type), ...added])];
  }

  hasAnnotations(type: AbstractClass): boolean {
    return hasAnnotations(type) || this.countOn(type) > 0;
  }

  /** How many marks have been added to the class and its ancestors. */
  countOn(type: AbstractClass): number {
    if (this.#added.size === 0) return 0;
    return lineage(type).reduce((count, each) => count + (this.#added.get(each)?.length ?? 0), 0);
  }
}
