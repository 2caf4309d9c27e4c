import { beforeAll, describe, expect, jest, test } from '@jest/globals';
import { FORMS } from './program-forms.fixture.js';
import { FULL_SET, histories } from './program-histories.fixture.js';
import { report } from './program-report.fixture.js';
import { runAll } from './program-runs.fixture.js';
import { shrink } from './program-shrinking.fixture.js';

// To soak: PROGRAMS_SEED=2 PROGRAMS_COUNT=1000 npm run test-slow -- generated-programs
const SEED = Number(process.env.PROGRAMS_SEED ?? 1);
const COUNT = Number(process.env.PROGRAMS_COUNT ?? FULL_SET);
const ONLY = process.env.PROGRAMS_ONLY?.split(',').map(Number);
jest.setTimeout(300_000 + COUNT * 3000);
/** Bounds the memory of a process, which keeps every program that it has loaded. */
const BATCH = 150;

const MODES = { oracle: null, commit: {}, unchanged: { reuse: 'unchanged' } };
const all = histories(SEED, COUNT).filter(({ index }) => ONLY?.includes(index) ?? true);

/** One record for each version of each history. */
async function runsOf(chosen, modes) {
  const runs = [];
  for (let start = 0; start < chosen.length; start += BATCH) {
    const batch = chosen.slice(start, start + BATCH);
    for (const [index, rounds] of (await runAll(batch, modes)).entries()) {
      const history = batch[index];
      for (const [round, version] of history.versions.entries()) {
        const changed = round > 0 && rounds[round].oracle.value !== rounds[round - 1].oracle.value;
        runs.push({
          history,
          version,
          previous: history.versions[round - 1],
          results: rounds[round],
          changed,
        });
      }
    }
  }
  return runs;
}

const logged = ({ results, mode }, event) =>
  results[mode].log.some((line) => line.includes(`${event}: step |`));
const loaded = (run) => logged(run, 'LOADED') && !logged(run, 'STORED');
const isWrong = ({ results, mode }) => results[mode].value !== results.oracle.value;
const isBroken = ({ results }) => !Number.isFinite(Number(results.oracle.value));
const share = (runs, holds) => runs.filter(holds).length / runs.length;

let runs;
beforeAll(async () => {
  runs = await runsOf(all, MODES);
});

function select(among, mode, events) {
  const chosen = among.filter(({ version }) => events?.includes(version.event) ?? true);
  return chosen.map((run) => ({ ...run, mode }));
}

/** Fails if any run in the mode, after one of the events or after any, `fails`. */
async function expectNo(fails, mode, events?) {
  const failing = (among) => select(among, mode, events).filter(fails);
  const firsts = failing(runs).filter((run, index, list) => run.history !== list[index - 1]?.history);
  if (firsts.length === 0) return;
  if (ONLY) {
    const modes = { oracle: null, [mode]: MODES[mode] };
    const shrunk = await shrink(firsts, async (simpler) => failing(await runsOf(simpler, modes)));
    throw new Error(report(shrunk, Infinity));
  }
  const numbers = firsts.map(({ history }) => history.index).join();
  throw new Error(
    `To shrink these: PROGRAMS_SEED=${SEED} PROGRAMS_COUNT=${COUNT} PROGRAMS_ONLY=${numbers}\n${report(firsts, 3)}`,
  );
}

describe('with no memo', () => {
  test('every version of every program gives a number', () => expectNo(isBroken, 'oracle'));

  test('neutral and unreached edits leave the value as it was', () =>
    expectNo((run) => run.changed, 'oracle', ['rerun', 'neutral edit', 'unreached edit']));
});

describe.each(['commit', 'unchanged'])("with reuse: '%s'", (mode) => {
  test('no value is stale', () => expectNo(isWrong, mode));

  test('the first run stores', () => expectNo((run) => !logged(run, 'STORED'), mode, ['first run']));

  test('a rerun loads', () => expectNo((run) => !loaded(run), mode, ['rerun']));
});

describe("reuse: 'unchanged' loads", () => {
  test('after an edit of comments and layout', () =>
    expectNo((run) => !loaded(run), 'unchanged', ['neutral edit']));
});

// Shares mean nothing among a few programs.
(all.length >= FULL_SET ? describe : describe.skip)('of all edits', () => {
  test('most that the step reaches change the value, in every form', () => {
    const edits = select(runs, 'oracle', ['edit']);
    expect(share(edits, (run) => run.changed)).toBeGreaterThan(0.85);
    for (const form of Object.keys(FORMS)) {
      const telling = edits.filter(({ history, changed }) => changed && history.form === form);
      expect(telling.length).toBeGreaterThan((2 * all.length) / Object.keys(FORMS).length);
    }
  });

  // Not all: where `this` or a namespace escapes, all of it counts, and a minifier may choose other names.
  test('most that it does not reach are followed by a load', () => {
    expect(share(select(runs, 'unchanged', ['unreached edit']), loaded)).toBeGreaterThan(0.7);
  });
});
