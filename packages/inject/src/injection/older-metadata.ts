// What the decorators of inversify 6 and 7 leave on a class, in the form of inversify 8.
import 'reflect-metadata/lite';
import type { AbstractClass } from '../keys/key.js';
import { KINDS, type ClassMetadata, type Element } from './class-metadata.js';

type Tags = readonly { readonly key: string | symbol; readonly value: unknown }[];
type Tagged = Readonly<Record<string | symbol, Tags>>;

const KEYS = [
  'inversify:tagged',
  'inversify:tagged_props',
  'post_construct',
  'pre_destroy',
  'inversify:paramtypes',
];
const RESERVED: readonly unknown[] = ['inject', 'multi_inject', 'unmanaged', 'optional', 'named', 'name'];

function elementOf(list: Tags): Element {
  const tags = new Map(list.map(({ key, value }) => [key, value]));
  if (tags.has('unmanaged')) return { kind: KINDS.UNMANAGED };
  const source = ['multi_inject', 'inject'].find((key) => tags.has(key));
  return {
    kind: source === 'multi_inject' ? KINDS.MULTIPLE : KINDS.SINGLE,
    ...(source && { value: tags.get(source) as Element['value'] }),
    name: tags.get('named') as Element['name'],
    optional: tags.has('optional'),
    tags: new Map([...tags].filter(([key]) => !RESERVED.includes(key))),
  };
}

function setOfOne(name: unknown): Set<string | symbol> {
  return new Set(name === undefined ? [] : [name as string | symbol]);
}

export function metadataOf6(type: AbstractClass, keys: readonly unknown[]): ClassMetadata | undefined {
  if (!keys.some((key) => KEYS.includes(key as string))) return undefined;
  const [parameters = {}, properties = {}, started, ended] = KEYS.map(
    (key) => Reflect.getOwnMetadata(key, type) as Tagged | undefined,
  );
  const constructorArguments: Element[] = [];
  for (const [index, tags] of Object.entries(parameters))
    constructorArguments[Number(index)] = elementOf(tags);
  return {
    constructorArguments,
    properties: new Map(Reflect.ownKeys(properties).map((key) => [key, elementOf(properties[key] ?? [])])),
    lifecycle: {
      postConstructMethodNames: setOfOne(started?.value),
      preDestroyMethodNames: setOfOne(ended?.value),
    },
    scope: undefined,
    alwaysInherits: true,
  };
}

/** The early releases of inversify 7 allow one hook of each kind. */
export function withHookSets(metadata: ClassMetadata): ClassMetadata {
  if (metadata.lifecycle.postConstructMethodNames) return metadata;
  const { postConstructMethodName, preDestroyMethodName } = metadata.lifecycle as unknown as Record<
    string,
    unknown
  >;
  const lifecycle = {
    postConstructMethodNames: setOfOne(postConstructMethodName),
    preDestroyMethodNames: setOfOne(preDestroyMethodName),
  };
  return { ...metadata, lifecycle };
}
