// Says where in a value a refusal arose.
import { isObject } from '../../../common/dist/index.js';
import { adviceOn } from './advice.js';
import { Kind } from './format.js';
import type { Frame } from './frame.js';
import type { Insight } from './insight.js';

const SHOWN_STEPS = 12;
const IN_CODEC = Symbol('in a codec');

function describeStep(step: PropertyKey): string {
  if (typeof step !== 'string' || /^\d+$/.test(step)) return `[${String(step)}]`;
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(step)
    ? `.${step}`
    : `[${JSON.stringify(step.slice(0, 40))}]`;
}

/** The step from an object to the value in it that is being written. */
function stepIn({ shape, items, count, at }: Frame): PropertyKey {
  const index = at - 1;
  if (index >= count) return shape.keys[index - count] as PropertyKey;
  if (shape.kind === Kind.CODEC) return IN_CODEC;
  if (shape.kind !== Kind.MAP) return index;
  const key = index % 2 === 1 ? items[index - 1] : undefined;
  return typeof key === 'string' ? key : index >> 1;
}

/** The path through the open objects, and on to `key`. `root` turns its start into words. */
export function pathThrough(
  frames: readonly Frame[],
  key: PropertyKey | undefined,
  root: (path: string) => string,
): string {
  const steps = [
    ...frames.filter(({ shape }) => shape.kind !== Kind.VIEW).map(stepIn),
    ...(key === undefined ? [] : [key]),
  ];
  const skipped = steps.length - SHOWN_STEPS;
  let path = skipped > 0 ? `[... ${skipped} steps]` : '';
  let finish = root;
  for (const step of steps.slice(-SHOWN_STEPS)) {
    if (step === IN_CODEC) [path, finish] = [`encode(${finish(path)})`, String];
    else path += describeStep(step);
  }
  return finish(path);
}

/** A codec for the refused object, or else for the nearest instance that holds it. */
export function adviceWithin(
  frames: readonly Frame[],
  refused: unknown,
  insight: Insight,
): string | undefined {
  const holders = frames.slice(-SHOWN_STEPS).map(({ object }) => object);
  for (const object of [...holders, refused].reverse()) {
    const advice = isObject(object) ? adviceOn(object, insight) : undefined;
    if (advice) return advice;
  }
  return undefined;
}
