import type { BuiltInCodec } from '../codec.js';
import { hasAll, type KnownClass } from './library.js';

interface Graph {
  export(): { readonly options: object };
  import(data: object): Graph;
  eventNames(): unknown[];
}

/** Its getters are closures, and one of them draws a random number, so no copy of a graph is quite like it. */
const graph: BuiltInCodec<Graph, ReturnType<Graph['export']>> = {
  name: 'graphology',
  encode(value) {
    if (value.eventNames().length > 0) throw new TypeError('its listeners would be lost');
    const [extra] = Object.keys(value).filter(
      (key) =>
        !/^(_events|_eventsCount|_maxListeners|order|size|type|multi|allowSelfLoops|implementation|\w*(Size|Count))$/.test(
          key,
        ),
    );
    if (extra !== undefined)
      throw new TypeError(`its property ${JSON.stringify(extra.slice(0, 40))} would be lost`);
    return value.export();
  },
  decode: (data, type) => (Reflect.construct(type, [data.options]) as Graph).import(data),
};

export const GRAPHOLOGY: KnownClass[] = [
  {
    fits: (sample, { constructor: { name } }) =>
      hasAll(sample, '_edgeKeyGenerator', 'export', 'import') &&
      /^(Multi)?(Directed|Undirected)?Graph\d*$/.test(name),
    codec: graph,
  },
];
