import { Parts } from './dissector.js';
import type { Identities } from './identities.js';

/** An object that is being written. */
export class Frame extends Parts {
  object: object = this;
  number = 0;
  /** How many of its items and fields have been started. */
  at = 0;
  /** The lowest number of an unfinished object that it leads to. */
  low = 0;
  /** While a codec's data is written, the objects outside it. */
  outside: Identities | undefined;
}
