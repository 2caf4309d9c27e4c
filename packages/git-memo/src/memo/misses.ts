import { explainMiss } from '../admin/why.js';
import { bestEffort } from '../fallible.js';
import { lastMiss, type Miss } from '../store/notes.js';
import { differencesBetween, keyOf, type Difference, type Part, type Use } from '../record.js';
import type { Call } from './call.js';
import type { MethodContext } from './method-context.js';

const COMPARED = 4;
const NOTED_DIFFERENCES = 200;
/** This many misses in a row that are down to one value draw a warning. */
const STREAK = 3;
/** Explaining a miss as it happens reads no more entries than this. */
const READ_FOR_PROGRESS = 200;

/** How a call stands beside the results that it passed over. */
function compare({ tracked, passedOver }: Call, parts: readonly Part[]): Pick<Miss, 'uses' | 'closest'> {
  if (!tracked) return {};
  const headers = [...passedOver].sort(([, a], [, b]) => b.createdAt - a.createdAt).slice(0, COMPARED);
  const known = new Map<string, Use>();
  let closest: Miss['closest'];
  for (const [id, header] of headers.filter(([, { uses }]) => uses)) {
    const uses = tracked.usesLike(header.uses ?? [], false);
    const differences = differencesBetween(header, {
      uses,
      parts: () => [...parts, ...tracked.partsOfSupplies],
    });
    for (const use of uses) if (!known.has(keyOf(use))) known.set(keyOf(use), use);
    if (differences.length < (closest?.differences.length ?? Infinity))
      closest = { id, differences: differences.slice(0, NOTED_DIFFERENCES) };
  }
  return { uses: closest ? [...known.values()] : tracked.usesLike([], false), closest };
}

/** Says why one method's calls miss: in the note for `chili memo why`, in the progress, and in a warning. */
export class Misses {
  #last: Miss | undefined;

  constructor(private readonly context: MethodContext) {}

  /** It is noted before the method runs, so one can ask why while that goes on. */
  note(id: string, call: Call, parts: readonly Part[]): Miss {
    const { workspace, misses, tracking } = this.context;
    const { commit, edits } = workspace.snapshot;
    const { uses, closest } = bestEffort(() => compare(call, parts)) ?? {};
    const miss: Miss = {
      id,
      commit,
      args: call.text,
      at: Date.now(),
      problem: call.problem,
      uses,
      parts: [...parts, ...(call.tracked?.partsOfSupplies ?? [])],
      parameters: tracking?.method.parameters,
      closest,
      streak: closest && this.#streakAfter(closest.differences, uses),
    };
    misses.note((this.#last = miss), call.inputs?.files ?? edits);
    return miss;
  }

  noteRefusal(miss: Miss, refusal: string): void {
    if (this.#last === miss) this.context.misses.note((this.#last = { ...miss, refusal }));
  }

  explain(miss: Miss): { reasons: string[]; lastMs: number | undefined } {
    const { workspace, name } = this.context;
    const { reasons = [], nearest } =
      bestEffort(() => explainMiss(workspace.store, name, miss, READ_FOR_PROGRESS)) ?? {};
    const withFiles = ({ message, files = [] }: (typeof reasons)[number]): string =>
      files.length === 0 || message.includes(files[0] as string)
        ? message
        : `${message.replace(/\.$/, '')}: ${files.slice(0, 3).join(', ')}${files.length > 3 ? ', …' : '.'}`;
    return { reasons: reasons.map(withFiles), lastMs: nearest?.computeMs };
  }

  #streakAfter(differences: readonly Difference[], uses: readonly Use[] | undefined): Miss['streak'] {
    const { workspace, folder, reporter } = this.context;
    const last = this.#last ?? lastMiss(workspace.store, folder);
    const sinceLast = differencesBetween({ uses: last?.uses }, { uses });
    const [only, ...others] = differences.length > 1 && sinceLast.length === 1 ? sinceLast : differences;
    if (!only || others.length > 0 || !['value', 'env', 'supply'].includes(only.kind)) return undefined;
    const name = only.kind === 'value' && only.parts?.length === 1 ? (only.parts[0] as string) : only.name;
    const earlier = last?.streak?.name === name ? last.streak : undefined;
    const count = (earlier?.count ?? 0) + Number(earlier?.digest !== only.is);
    if (count >= STREAK) {
      reporter.warn(
        `streak ${name}`,
        `it has missed ${count} times in a row only because ${name} was different each time. ` +
          `If the result does not depend on that, add ${JSON.stringify(name)} to \`ignore\`.`,
      );
    }
    return { name, digest: only.is, count };
  }
}
