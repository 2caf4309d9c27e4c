import type { AbstractClass } from 'chili-di';
import { bestEffort } from '../fallible.js';
import { factsOf, isNative, textOf } from './class-facts.js';
import { pairsOf } from './conventions.js';
import { knownClassOf } from './libraries/index.js';

const IDENTIFIER = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

const DATA_BY = { toJSON: 'value.toJSON()', toString: 'value.toString()', iterator: '[...value]' };

function parametersOf(type: AbstractClass): string[] {
  const texts = factsOf(type.prototype as object).written.map(textOf);
  const lists = texts.map((text) =>
    (text.startsWith('class') ? /\bconstructor\s*\(([^)]*)\)/ : /\(([^)]*)\)/).exec(text),
  );
  const list = lists.find(Boolean)?.[1] ?? '';
  return list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.replace(/=.*/s, '').trim());
}

/** How code outside the class reads what a parameter of its constructor gave it. */
function readingOf(object: object, parameter: string): string | undefined {
  if (!IDENTIFIER.test(parameter)) return undefined;
  const getter = `get${parameter.charAt(0).toUpperCase()}${parameter.slice(1)}`;
  const name = [parameter, `_${parameter}`, getter].find((key) => key in object);
  const member: unknown = name && Reflect.get(object, name);
  if (typeof member !== 'function') return name && `value.${name}`;
  return Object.hasOwn(object, name as string) || member.length > 0 ? undefined : `value.${name}()`;
}

function bodiesOf(object: object, type: AbstractClass, name: string): [encode: string, decode: string] {
  const parameters = parametersOf(type);
  const readings = parameters.map((parameter) => readingOf(object, parameter));
  const conventions = pairsOf(object, type);
  const isReadable = readings.length > 0 && readings.every(Boolean);
  const convention =
    conventions.find(({ out, back }) => out === 'toJSON' && back !== 'new') ??
    (isReadable ? undefined : conventions[0]);
  if (convention) {
    const { out, back } = convention;
    return [DATA_BY[out], back === 'new' ? `new ${name}(data)` : `${name}.${back}(data)`];
  }
  const items = readings.map((reading, at) => {
    const parameter = parameters[at] as string;
    return reading ?? `/* ${IDENTIFIER.test(parameter) ? parameter : 'an argument'} */ undefined`;
  });
  return [`[${items.join(', ') || '/* all of its state */'}]`, `new ${name}(...data)`];
}

/** The sentence that offers a codec for an object's class, or `undefined` if it has no class that one would help. */
export function adviceOn(object: object): string | undefined {
  return bestEffort(() => {
    const own: unknown = Object.getOwnPropertyDescriptor(object, 'constructor')?.value;
    const type = factsOf(Reflect.getPrototypeOf(object) ?? Object.prototype).type ?? (own as AbstractClass);
    if (isNative(type) && !pairsOf(object, type).length) return undefined;
    // Our own codec has said what to do instead.
    if (knownClassOf(object, Reflect.getPrototypeOf(object) as object)?.codec) return undefined;
    const name = IDENTIFIER.test(type.name) ? type.name : 'TheClass';
    const [encode, decode] = bodiesOf(object, type, name);
    return (
      `Check that this codec keeps all of a ${name}, and add it to \`types\`: ` +
      `{ type: ${name}, encode: (value) => ${encode}, decode: (data) => ${decode} }`
    );
  });
}
