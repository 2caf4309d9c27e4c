import { bestEffort } from '../fallible.js';
import { digestArguments } from '../keys/arguments.js';
import { digest } from '../digest.js';
import { differencesBetween, type Use } from '../record.js';
import type { Call } from './call.js';
import type { Hit } from './local-tier.js';
import type { MethodContext } from './method-context.js';

/** Two results are the same if they would be the same argument. */
function isSame(stored: unknown, fresh: unknown, { types }: MethodContext['workspace']): boolean {
  const [a, b] = [stored, fresh].map((value) => bestEffort(() => digestArguments([value], types, String)));
  return !!a && a.args === b?.args && a.argumentTypes === b.argumentTypes;
}

/** Under `CHILI_MEMO=verify`, warns if what a call would have loaded is not what it computed. The entry is left as it is. */
export function verify(
  { workspace, reporter }: MethodContext,
  call: Call,
  hit: Hit,
  fresh: unknown,
  uses: readonly Use[] | undefined,
): void {
  const outputs = differencesBetween(hit.header, { uses }).filter(({ kind }) => kind === 'output');
  const differing = [
    ...(isSame(hit.value, fresh, workspace) ? [] : ['the result']),
    ...outputs.map(({ name }) => name),
  ];
  if (differing.length === 0) return;
  reporter.warn(
    `verify ${hit.id}`,
    `for (${call.text}), ${differing.join(' and ')} differs from the entry ${digest(hit.id, 12)}. It depends on something ` +
      "that is not tracked, such as the network, the clock, chance, a client's settings or state inside a package. " +
      'Pass that in as an argument or add it to `key`.',
  );
}
