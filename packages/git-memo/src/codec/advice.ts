// The codec that a refusal offers. People paste it unread, so one that is seen to lose something is not offered.
import { Stream } from 'node:stream';
import { isDeepStrictEqual } from 'node:util';
import type { AbstractClass } from 'chili-di';
import { textOf } from '../../../common/dist/index.js';
import { bestEffort } from '../fallible.js';
import { factsOf, isNative, writtenChainOf } from './class-facts.js';
import { isData, pairsOf } from './conventions.js';
import type { Insight } from './insight.js';
import { knownClassOf } from './libraries/index.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

const DATA_BY = { toJSON: 'value.toJSON()', toString: 'value.toString()', iterator: '[...value]' };

interface Proposal {
  /** The bodies of the two functions. */
  readonly encode: string;
  readonly decode: string;
  readonly constructs: boolean;
  copy(): unknown;
}

function parametersOf(type: AbstractClass): string[] {
  const texts = factsOf(type.prototype as object).written.map(textOf);
  const lists = texts.map((text) =>
    (text.startsWith('class') ? /\bconstructor\s*\(([^)]*)\)/ : /\(([^)]*)\)/).exec(text),
  );
  const list = lists.find(Boolean)?.[1] ?? '';
  return list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.replace(/=.*/s, '').trim());
}

/** How code outside the class reads what a parameter of its constructor gave it. */
function readingOf(object: object, parameter: string): { text: string; read(): unknown } | undefined {
  const getter = `get${parameter.charAt(0).toUpperCase()}${parameter.slice(1)}`;
  const name = [parameter, `_${parameter}`, getter].find((key) => key in object);
  if (name === undefined || !IDENTIFIER.test(parameter)) return undefined;
  const member: unknown = Reflect.get(object, name);
  if (typeof member !== 'function') return { text: `value.${name}`, read: () => member };
  if (Object.hasOwn(object, name) || member.length > 0) return undefined;
  return { text: `value.${name}()`, read: () => Reflect.apply(member, object, []) as unknown };
}

/** The likeliest first. */
function proposalsFor(object: object, type: AbstractClass, name: string): Proposal[] {
  const pairs = pairsOf(object, type).map((pair) => ({
    encode: DATA_BY[pair.out],
    decode: pair.back === 'new' ? `new ${name}(data)` : `${name}.${pair.back}(data)`,
    constructs: pair.back === 'new',
    copy: () => pair.decode(pair.encode(object), type),
  }));
  const readings = parametersOf(type).map((parameter) => readingOf(object, parameter));
  if (readings.length === 0 || !readings.every((reading) => reading !== undefined)) return pairs;
  const byParameters = {
    encode: `[${readings.map(({ text }) => text).join(', ')}]`,
    decode: `new ${name}(...data)`,
    constructs: true,
    copy: () =>
      Reflect.construct(
        type,
        readings.map((reading) => reading.read()),
      ) as unknown,
  };
  return [byParameters, ...pairs];
}

/** The first field or getter in which a copy differs. */
function differenceOf(object: object, copy: object): string | undefined {
  const getters = writtenChainOf(Reflect.getPrototypeOf(object) as object).flatMap((prototype) =>
    Object.getOwnPropertyNames(prototype).filter(
      (key) => Object.getOwnPropertyDescriptor(prototype, key)?.get,
    ),
  );
  const read = (from: object, key: string): unknown => {
    const value = bestEffort(() => Reflect.get(from, key) as unknown);
    return typeof value === 'function' ? textOf(value) : value;
  };
  return [...Object.keys(object), ...getters].find(
    (key) => !isDeepStrictEqual(read(object, key), read(copy, key)),
  );
}

function adviceFor(object: object, type: AbstractClass, insight: Insight): string {
  const name = IDENTIFIER.test(type.name) ? type.name : 'TheClass';
  const codec = (encode: string, decode: string): string =>
    `{ type: ${name}, encode: (value) => ${encode}, decode: (data) => ${decode} }`;
  const mayConstruct = isData(object) && insight.mayConstruct(factsOf(type.prototype as object).written);
  let [doubtful, lost]: (string | undefined)[] = [];
  for (const proposal of proposalsFor(object, type, name)) {
    const text = codec(proposal.encode, proposal.decode);
    const offer = `Check that this codec keeps all of a ${name}, and add it to \`types\`: ${text}`;
    if (proposal.constructs && !mayConstruct) return offer;
    const copy = Object(bestEffort(() => proposal.copy())) as object;
    if (copy instanceof Promise) copy.catch(() => {});
    if (Reflect.getPrototypeOf(copy) !== Reflect.getPrototypeOf(object)) continue;
    const difference = differenceOf(object, copy);
    if (difference !== undefined) lost ??= difference;
    else if (!insight.canInspect || insight.isAlike(object, copy)) return offer;
    else
      doubtful ??= `This codec loses some hidden state of a ${name}. If that is only a cache, add it to \`types\`: ${text}`;
  }
  const hint = lost === undefined ? '' : `, ${JSON.stringify(lost.slice(0, 40))} too`;
  const outline = codec(
    `/* all of its state${hint.replaceAll('*/', '')} */`,
    `/* a ${name} made from the data */`,
  );
  return doubtful ?? `Return plain data, or fill in this codec and add it to \`types\`: ${outline}`;
}

/** The sentence that offers a codec for an object's class, or `undefined` if it has no class that one would help. */
export function adviceOn(object: object, insight: Insight): string | undefined {
  return bestEffort(() => {
    const prototype = Reflect.getPrototypeOf(object) ?? Object.prototype;
    const own: unknown = Object.getOwnPropertyDescriptor(object, 'constructor')?.value;
    const type = factsOf(prototype).type ?? (own as AbstractClass);
    // No constructor can bring back what a stream has carried, such as the body of a response.
    if (object instanceof Stream)
      return 'Return the data that you need from it, such as the body of a response';
    // A codec of our own has said what to do instead.
    if (isNative(type) || knownClassOf(object, prototype)?.codec) return undefined;
    return adviceFor(object, type, insight);
  });
}
