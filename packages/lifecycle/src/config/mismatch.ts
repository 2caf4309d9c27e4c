/** A value that cannot take the field's type. The message is what it should have been. */
export class Mismatch extends Error {}

export function refuse(expected: string): never {
  throw new Mismatch(expected);
}
