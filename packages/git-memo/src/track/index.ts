// All that needs the parser. `open()` loads it, so a program that never opens the memo does not.
import { inspector } from '../inspector.js';
import { Closure } from './heap/closure.js';
import { watchMemoizeLoads } from './watch/loads.js';

export { digestOfCode } from './code/summary.js';
export { disclose } from './heap/members.js';
export { Ignored } from './ignore.js';
export { HeapInsight } from './values/heap-insight.js';
export { partsOf } from './parts.js';
export { MAX_OBJECTS, MAX_PARTS, TooLargeError } from './reach/contents.js';
export { TooTangledError } from './reach/effort.js';
export { markAsMachinery } from './reach/listing.js';
export { TrackedCall } from './tracked-call.js';
export { TrackedMethod } from './tracked-method.js';
export { currentRecording, runUnder, unwatched } from './watch/context.js';

/** Does, while the heap is small, what takes longer as it grows. Returns whether code and values can be followed. */
export function prepare(): boolean {
  watchMemoizeLoads();
  if (inspector()) Closure.prepare();
  return !!inspector();
}
