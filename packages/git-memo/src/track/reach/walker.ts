import type { Callable, Closure } from '../heap/closure.js';
import type { Step } from '../heap/timing.js';
import type { Ignored } from '../ignore.js';
import type { Root } from '../root.js';
import type { Contents } from './contents.js';
import type { Findings } from './findings.js';
import type { Located } from './paths.js';
import type { Writes } from './writes.js';

/** Further along a chain of objects than this, the rest is digested as one value. */
export const MOST_STEPS = 8;

/** How much counts of what is found from here on. */
export interface View {
  readonly ignored: Ignored;
  /** The collections of an interceptor or a listener are its bookkeeping. A Proxy that is only written to has only code. */
  readonly counts: 'all' | 'settings' | 'code';
  readonly isDirect: boolean;
  /** The function in whose text the way here started. */
  readonly owner: string;
}

export function indirectly(view: View, owner = view.owner): View {
  return { ignored: view.ignored, counts: view.counts, isDirect: false, owner };
}

/** What a walk has met and must come back to when all else is done. */
export interface Leads {
  /** The objects whose members the code takes, of which any may be an arrow function's `this`. */
  readonly holders: Map<object, Located>;
  readonly arrows: Map<Callable, { readonly label: string; readonly view: View }>;
  readonly weakMaps: Map<object, { readonly name: string; readonly view: View; read?: Set<object> }>;
  /** The values that count whole: as one digest, or field by field. */
  readonly bulks: Map<Contents, string>;
  readonly expanded: Map<object, { readonly name: string; readonly writtenFields: number }>;
}

/** Code leads to values and values to code, so the parts of a walk call each other through this. */
export interface Walker {
  readonly root: Root;
  readonly step: Step;
  readonly found: Findings;
  readonly leads: Leads;
  readonly writes: Writes;

  /** Whether a function's text is followed, or it counts by its package. */
  isOurs(closure: Closure): boolean;
  /** Whether the reached code changes the value. */
  isState(found: Located): boolean;
  /** The public fields of an object that the reached code writes to. */
  writtenFieldsOf(object: object): string[];
  /** Says that a value was looked into, on the belief that it is no state. */
  trust(found: Located): void;
  /** Has `work` done in its turn, unless it has been for this thing, this aspect of it and this view. */
  once(thing: object, aspect: unknown, view: View, work: () => void): void;
  /** Notes which function a name leads to. */
  link(name: string, text: string, view: View): void;
  /** Notes that something is reached whose inputs cannot be told. */
  unseen(name: string): void;
  /** Walks apart from this walk, with nothing taken for state. */
  nested(start: (walker: Walker) => void): Findings;

  /** Takes in all of a value. */
  whole(found: Located, view: View, isPassed?: boolean): void;
  /** Takes in a function that is called, as a member of its parent if it has one. */
  method(found: Located, view: View, name?: string): void;
  /** Takes in a function that is called with this receiver. This and the next two give the text that stands for it. */
  call(fn: Callable, receiver: Located | undefined, label: string, view: View, home?: object): string;
  /** Takes in a function that is handed on, with its properties. */
  pass(fn: Callable, label: string, view: View): string;
  /** Takes in the code of the objects that have this prototype, and follows it for `receiver` too. */
  type(prototype: object, view: View, receiver?: Located): string;
  /** Follows a function's text. */
  visit(
    fn: Callable,
    label: string,
    receiver: Located | undefined,
    home: object | undefined,
    view: View,
  ): void;
}
