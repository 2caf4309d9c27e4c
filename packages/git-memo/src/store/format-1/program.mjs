// Wrote the entries beside this file, and must load them in every later release. Keys hold the source text of
// these functions and classes, so do not edit or reformat them.
import { deepStrictEqual } from 'node:assert';
import { annotate, createInjector } from 'chili-di';
import { GitMemoModule, Memoizable } from 'chili-di/git-memo';

class Point {
  x = 1;
}

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

function everything() {
  const bytes = new Uint8Array([1, 2, 3, 4]);
  const value = {
    primitives: [
      undefined,
      null,
      true,
      -0,
      NaN,
      -Infinity,
      1.5,
      2n ** 70n,
      'é\ud800',
      Symbol.for('s'),
      Object(1n),
    ],
    sparse: Object.assign([1], { 3: 2, note: 'x' }),
    collections: [new Map([[{ a: 1 }, new Set([1])]]), Object.freeze(Object.create(null))],
    others: [new Date(5), /a/gi, new URL('https://example.com/'), new Point()],
    error: Object.assign(new RangeError('boom', { cause: 1 }), { stack: 'a stack' }),
    binary: [bytes, new DataView(bytes.buffer, 1), Buffer.from('abc'), new Float64Array([0.5])],
  };
  value.self = value;
  return value;
}

let runs = 0;
class Demo {
  values(..._args) {
    runs++;
    return everything();
  }
  async price(_name) {
    runs++;
    return new Money(5);
  }
  inputs() {
    runs++;
    return 'from inputs';
  }
}
annotate(Demo, 'values', Memoizable);
annotate(Demo, 'price', Memoizable);
annotate(Demo, 'inputs', Memoizable({ dependsOn: ['input.txt'] }));

const memo = await GitMemoModule.open({
  revision: '1'.repeat(40),
  cachePath: '.',
  secret: 'not a secret',
  types: [{ type: Money, encode: (money) => money.cents, decode: (cents) => new Money(cents) }],
});
const demo = createInjector(memo).getInstance(Demo);
const { primitives, sparse, collections, others, binary } = everything();

deepStrictEqual(demo.values(), everything());
deepStrictEqual(
  demo.values(primitives.slice(0, -1), sparse, collections, others, binary, 'x'.repeat(2000)),
  everything(),
);
deepStrictEqual((await demo.price('tea')).cents, 5);
deepStrictEqual(demo.inputs(), 'from inputs');
deepStrictEqual(memo.wrap('Demo.inputs', () => {}, { version: '1'.repeat(40) })(), 'from inputs');
console.log(`${runs} computed`);
