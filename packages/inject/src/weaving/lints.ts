// Annotations that would do nothing, in silence.
import { HANDLER, MISTAKE, type Handler, textOf } from '../../../common/dist/index.js';
import { isAnnotation } from '../annotations/annotation.js';
import { isMarkedByOtherCopy, lineage, marksOfBody, type Mark } from '../annotations/marks.js';
import type { Overlay } from '../annotations/overlay.js';
import { memberName } from '../annotations/site.js';
import type { Fault } from '../errors/exceptions.js';
import { labelOf } from '../keys/dependency.js';
import type { AbstractClass } from '../keys/key.js';

/** What one injector does about annotations. */
export interface Handling {
  readonly overlay: Overlay;
  /** The features of its interceptors and listeners, and the annotations that its matchers look for. */
  readonly handled: ReadonlySet<unknown>;
}

/** Who makes a class's objects: the injector, the user for a binding, or another container. */
export type Maker = 'injector' | 'user' | 'host';

type Member = string | symbol;

interface BuiltIn {
  readonly name: string;
  readonly [HANDLER]?: Handler;
  readonly [MISTAKE]?: (options: unknown) => string | undefined;
}

function isWritten({ decorator, site }: Mark): boolean {
  return isAnnotation(decorator) && !site.impliedBy;
}

function isHandled({ handled }: Handling, { decorator }: Mark): boolean {
  return handled.has(decorator) || handled.has((decorator as BuiltIn)[HANDLER]?.feature);
}

function describe({ decorator }: Mark, type: AbstractClass, member: Member | undefined): string {
  return `@${(decorator as BuiltIn).name} on ${labelOf(type)}${member === undefined ? '' : `.${memberName(member)}`}`;
}

/** An annotation of the user's own may be there only to be read, so only the built-in ones need a handler. */
function unhandled(
  handling: Handling,
  type: AbstractClass,
  members: readonly Member[],
  maker: Maker,
): string[] {
  const byRemedy = new Map<string, string[]>();
  const mistakes: string[] = [];
  for (const member of [undefined, ...members]) {
    for (const mark of handling.overlay.marksInForce(type, member).filter(isWritten)) {
      const { [HANDLER]: handler, [MISTAKE]: mistakeIn } = mark.decorator as BuiltIn;
      const mistake = mistakeIn?.(mark.value);
      if (mistake) mistakes.push(`${describe(mark, type, member)} does nothing, as ${mistake}`);
      // An object that is handed in may have had its lifecycle elsewhere.
      if (!handler || (handler.isListener && maker === 'user')) continue;
      const isOutOfReach = handler.isListener && maker === 'host';
      if (!isOutOfReach && isHandled(handling, mark)) continue;
      const remedy = isOutOfReach
        ? "another container builds this class, so use that one's own hooks, or have a lifecycle injector build it."
        : handler.remedy;
      byRemedy.set(remedy, [...(byRemedy.get(remedy) ?? []), describe(mark, type, member)]);
    }
  }
  const missing = Array.from(
    byRemedy,
    ([remedy, places]) => `Nothing handles ${places.join(', ')}.\nRemedy: ${remedy}`,
  );
  return [...missing, ...mistakes];
}

/** Of these marks, the ones that would have an effect, and whose annotation the class's member lacks. */
function lost(handling: Handling, marks: readonly Mark[], type: AbstractClass, member: Member): Mark[] {
  const candidates = marks.filter(
    (mark) => isWritten(mark) && mark.site.kind !== 'field' && isHandled(handling, mark),
  );
  if (candidates.length === 0) return candidates;
  const inForce = handling.overlay.marksInForce(type, member);
  return candidates.filter(({ decorator }) => !inForce.some((mark) => mark.decorator === decorator));
}

function hidden(handling: Handling, type: AbstractClass, members: readonly Member[]): string[] {
  return lineage(type)
    .slice(1)
    .flatMap((base) =>
      members.flatMap((member) =>
        lost(handling, handling.overlay.ownMarks(base, member), type, member).map(
          (mark) =>
            `${describe(mark, base, member)} does nothing in ${labelOf(type)}, where that method is overridden.\n` +
            'Remedy: put the annotation on the override too, or move it to a method that calls the overridden one.',
        ),
      ),
    );
}

function copied(handling: Handling, type: AbstractClass): string[] {
  const messages: string[] = [];
  for (const { prototype } of lineage(type) as { prototype: object }[]) {
    for (const member of Reflect.ownKeys(prototype)) {
      const body: unknown =
        member === 'constructor' || Object.getOwnPropertyDescriptor(prototype, member)?.value;
      const marks = marksOfBody(body);
      if (marks.length === 0 || body !== Reflect.get(type.prototype as object, member)) continue;
      for (const mark of lost(handling, marks, type, member))
        messages.push(
          `${describe(mark, type, member)} does nothing, as the method was copied from another class, which has the annotation.\n` +
            'Remedy: annotate the copy too, with annotate(), or write the mixin as a function that returns a subclass.',
        );
    }
  }
  return messages;
}

/** A decorator such as `@autobind` puts a getter in a method's place, and the getter is all that would be intercepted. */
function madeGetters(handling: Handling, type: AbstractClass, members: readonly Member[]): string[] {
  return members.flatMap((member) => {
    const descriptor = lineage(type)
      .map((each) => Object.getOwnPropertyDescriptor(each.prototype as object, member))
      .find(Boolean);
    if (!descriptor?.get) return [];
    const binds = !!descriptor.set && textOf(descriptor.get).includes('.bind(this)');
    return handling.overlay
      .marksInForce(type, member)
      .filter(
        (mark) => isWritten(mark) && isHandled(handling, mark) && (binds || mark.site.kind === 'method'),
      )
      .map(
        (mark) =>
          `${describe(mark, type, member)} does not see its calls, as another decorator has made the method a getter.\n` +
          'Remedy: take that decorator off, and bind the method in the constructor.',
      );
  });
}

export function lintsOf(handling: Handling, type: AbstractClass, maker: Maker): Fault[] {
  const { overlay } = handling;
  const messages = maker === 'user' ? [] : copied(handling, type);
  if (overlay.hasAnnotations(type)) {
    const members = [...new Set(lineage(type).flatMap((each) => overlay.markedMembers(each)))];
    messages.push(...unhandled(handling, type, members, maker));
    if (maker !== 'user')
      messages.push(...hidden(handling, type, members), ...madeGetters(handling, type, members));
  }
  if (maker !== 'user' && lineage(type).some(isMarkedByOtherCopy)) {
    messages.push(
      `${labelOf(type)} has decorators from another copy of chili-di, which do nothing in this one's injector.\n` +
        'Remedy: find the copies with `npm ls chili-di`, and make it a peer dependency of your shared packages.',
    );
  }
  return messages.map((message) => ({ kind: 'bad-interceptor', message }));
}
