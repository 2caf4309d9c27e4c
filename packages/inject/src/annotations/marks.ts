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

/** A mixin helper copies a method's function to another class, and leaves the marks behind. */
const marksByBody = new WeakMap<object, Mark[]>();

/** For each class or metadata object, the tables of all the copies of this library that have marked it. */
const markers = ((globalThis as Record<symbol, WeakMap<object, Set<object>>>)[
  Symbol.for('chili-di.markers')
] ??= new WeakMap());

export function marksOfBody(body: unknown): readonly Mark[] {
  return marksByBody.get(body as object) ?? NO_MARKS;
}

export function isMarkedByOtherCopy(type: AbstractClass): boolean {
  const metadata = Object.hasOwn(type, Symbol.metadata) && type[Symbol.metadata];
  return [markers.get(type), metadata && markers.get(metadata)].some(
    (tables) => tables && tables.size > Number(tables.has(marksByOwner)),
  );
}

export function addMark(mark: Mark): void {
  const { owner, member, index, kind, body } = mark.site;
  markers.set(owner, (markers.get(owner) ?? new Set<object>()).add(marksByOwner));
  if (body) marksByBody.set(body, [...marksOfBody(body), mark]);
  const marks: Marks = marksByOwner.get(owner) ?? new Map();
  const onMember = marks.get(member) ?? [];
  const isRepeat = ({ decorator, site }: Mark): boolean =>
    decorator === mark.decorator && site.index === index && site.kind === kind;
  const earlier = onMember.find(isRepeat);
  if (earlier && mark.site.impliedBy) return;
  if (earlier && !earlier.site.impliedBy) throw new TypeError('It is there twice. Merge the two into one.');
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
export function marksInForce(type: AbstractClass, member?: string | symbol, marksOf = ownMarks): Mark[] {
  const marks: Mark[] = [];
  for (const current of lineage(type)) {
    for (const mark of marksOf(current, member)) if (mark.site.kind !== 'parameter') marks.push(mark);
    if (member !== undefined && Object.hasOwn(current.prototype as object, member)) break;
  }
  return marks;
}
