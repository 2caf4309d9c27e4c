import { show } from './dependency.js';
import type { AbstractClass } from './key.js';

const TYPES: Readonly<Record<string, unknown>> = {
  string: String,
  number: Number,
  boolean: Boolean,
  bigint: BigInt,
};

export function isConstantType(type: unknown): type is AbstractClass {
  return Object.values(TYPES).includes(type);
}

/** The keys that a constant binds, with the value for each. */
export function formsOf(value: unknown): [AbstractClass, unknown][] {
  const forms = [value];
  if (!TYPES[typeof value]) {
    throw new TypeError(
      `A constant is a string, number, boolean or bigint, not ${show(value)}. Use toInstance().`,
    );
  }
  if (typeof value === 'string') {
    const text = value.trim();
    if (text !== '' && Number.isFinite(Number(text))) forms.push(Number(text));
    if (/^(true|false)$/i.test(text)) forms.push(text.toLowerCase() === 'true');
  }
  return forms.map((form) => [TYPES[typeof form] as AbstractClass, form]);
}
