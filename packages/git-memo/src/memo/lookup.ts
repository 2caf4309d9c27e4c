// A call's first result is at the call's id, and any others are filed under their records. So a record that did not
// match tells which things to look at, and how these are now tells the one id that can.
import { resultIdOf } from '../address.js';
import type { Call } from './call.js';
import type { Hit } from './local-tier.js';
import type { SharedTier } from './shared-tier.js';
import type { MethodContext } from './method-context.js';

/** The part of a record's id, or of an id that ends in one, that stands for the things that it looks at. */
function questionsIn(id: string | undefined): string | undefined {
  return id?.slice(-33, -25);
}

/** The ids worth loading, of those listed. The loader adds to `call.passedOver` as it goes. */
function* candidates(callId: string, listed: readonly string[], call: Call): Generator<string> {
  const { tracked, passedOver } = call;
  const groups = new Map<string | undefined, string[]>();
  for (const id of listed) if (!groups.get(questionsIn(id))?.push(id)) groups.set(questionsIn(id), [id]);
  for (const [questions, ids] of groups) {
    let sample = [...passedOver.values()].find(({ record }) => questionsIn(record) === questions);
    for (let at = 0; !sample && at < ids.length; at++) {
      yield ids[at] as string;
      sample = passedOver.get(ids[at] as string);
    }
    const wanted =
      tracked && sample?.uses && resultIdOf(callId, tracked.idOf(tracked.usesLike(sample.uses, true)));
    if (wanted && ids.includes(wanted)) yield wanted;
  }
}

export function findLocally(
  { local, workspace }: MethodContext,
  callId: string,
  call: Call,
): Hit | undefined {
  let hit = local.load(callId, call);
  if (hit || !call.tracked) return hit;
  for (const id of candidates(callId, workspace.store.resultsOf(callId, call.tracked.group), call))
    if ((hit = local.load(id, call))) break;
  return hit;
}

/** A listing is slow in a large store, so it is asked for only if the call has a result there at all. */
export async function findShared(shared: SharedTier, callId: string, call: Call): Promise<Hit | undefined> {
  let hit = await shared.load(callId, call);
  if (hit || !call.tracked || !shared.had(callId, call)) return hit;
  const listed = await shared.list(resultIdOf(callId, `${call.tracked.group}/`));
  for (const id of candidates(callId, listed, call)) if ((hit = await shared.load(id, call))) break;
  return hit;
}
