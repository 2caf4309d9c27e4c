import { isClass } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';
import type { Site } from './site.js';

/** One use of a decorator. */
export interface Mark {
  readonly decorator: object;
  readonly site: Site;
  readonly value: unknown;
}

/** A class's marks by member; the class and its constructor's parameters are under `undefined`. */
type Marks = Map<string | symbol | undefined, Mark[]>;

const marksByOwner = new WeakMap<object, Marks>();

export function addMark(mark: Mark): void {
  const { owner, member, index, kind } = mark.site;
  const marks: Marks = marksByOwner.get(owner) ?? new Map();
  const onMember = marks.get(member) ?? [];
  const isRepeat = ({ decorator, site }: Mark): boolean =>
    decorator === mark.decorator && site.index === index && site.kind === kind;
  const earlier = onMember.find(isRepeat);
  if (earlier && mark.site.isImplied) return;
  if (earlier && !earlier.site.isImplied) throw new TypeError('It is there twice. Merge the two into one.');
  marksByOwner.set(owner, marks.set(member, [...onMember.filter((other) => other !== earlier), mark]));
}

/** Standard decorators leave their marks on the class's metadata object, and all others on the class. */
function standardMarks(type: AbstractClass): Marks | undefined {
  const metadata = Object.hasOwn(type, Symbol.metadata) && type[Symbol.metadata];
  return metadata ? marksByOwner.get(metadata) : undefined;
}

const NO_MARKS: readonly Mark[] = [];

/** The marks written on one member of this very class, or on the class itself. */
export function ownMarks(type: AbstractClass, member?: string | symbol): readonly Mark[] {
  const standard = standardMarks(type)?.get(member);
  const others = marksByOwner.get(type)?.get(member) ?? NO_MARKS;
  return standard ? [...standard, ...others] : others;
}

/** The members of this very class that carry marks. */
export function markedMembers(type: AbstractClass): (string | symbol)[] {
  const members: (string | symbol)[] = [];
  const standard = standardMarks(type);
  const others = marksByOwner.get(type);
  for (const member of standard?.keys() ?? []) if (member !== undefined) members.push(member);
  for (const member of others?.keys() ?? [])
    if (member !== undefined && !standard?.has(member)) members.push(member);
  return members;
}

/** The class and its ancestors, nearest first. */
export function lineage(type: AbstractClass): AbstractClass[] {
  const classes = [type];
  let base: unknown = Object.getPrototypeOf(type);
  for (; base !== Function.prototype && isClass(base); base = Object.getPrototypeOf(base)) classes.push(base);
  return classes;
}

/** The marks in force, nearest first. They are inherited, but an override drops those of the method it replaces. */
export function marksInForce(type: AbstractClass, member?: string | symbol): Mark[] {
  const marks: Mark[] = [];
  for (const current of lineage(type)) {
    for (const mark of ownMarks(current, member)) if (mark.site.kind !== 'parameter') marks.push(mark);
    if (member !== undefined && Object.hasOwn(current.prototype as object, member)) break;
  }
  return marks;
}
