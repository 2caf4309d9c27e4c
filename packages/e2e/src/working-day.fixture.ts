import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { FlightsProject } from './flights-project.fixture.js';
import { TOOLCHAINS } from './flights-toolchains.fixture.js';
import { CHANGES } from './working-day-changes.fixture.js';

/** What became of the output, beside the earlier ones. */
function fateOf(stdout, earlier) {
  if (stdout === earlier.at(-1)) return 'same';
  return earlier.includes(stdout) ? 'back' : 'new';
}

/** The steps that the program called in a run. One that ran and was not stored would be missing from the log. */
function calledSteps(project, { stored }) {
  const months = stored.includes('all') ? readdirSync(project.folder.at('data/months')) : [];
  return [...months.map((file) => `month ${file}`), 'all', 'byCarrier', 'fit', 'owed', 'write'];
}

const ANY_STEPS = expect.any(String);
const list = (steps) => steps.toSorted().join(', ');

/** Flat, and with the mode in each key, so that every line of a failure's diff says what it is about. */
function seen(reuse, { output, stored, loaded, warnings }) {
  return {
    [`${reuse}: stdout`]: JSON.stringify(output.stdout),
    [`${reuse}: report`]: JSON.stringify(output.report),
    [`${reuse}: ran`]: list(stored),
    [`${reuse}: ran or loaded`]: list([...stored, ...loaded]),
    [`${reuse}: warnings`]: warnings,
  };
}

function right(reuse, { output }, runs, called) {
  return {
    ...seen(reuse, { output, stored: [], loaded: called, warnings: [] }),
    [`${reuse}: ran`]: runs ? list(runs) : ANY_STEPS,
  };
}

/** One test for each change. They share a project, so they pass only together and in order. */
export function liveTheWorkingDay(toolchainName) {
  const toolchain = TOOLCHAINS[toolchainName];
  const changes = CHANGES.map((change) => (toolchain.build ? change : { ...change, ...change.withNoBuild }));

  describe(`a working day under ${toolchainName}`, () => {
    const outputs = [];
    let project;

    beforeAll(() => {
      project = new FlightsProject(toolchain);
      return project.prepare();
    });

    test.each(changes.map((change) => [change.name, change]))('%s', async (_name, change) => {
      await change.make?.(project);
      if (!change.skipsBuild) await project.build();
      const [plain, byCommit, unchanged] = await Promise.all(
        ['never', 'commit', 'unchanged'].map((reuse) => project.run(reuse)),
      );

      const { stdout } = plain.output;
      const fate = fateOf(stdout, outputs);
      outputs.push(stdout);
      expect({ ...plain, fate }).toEqual({
        output: { stdout: expect.stringContaining('Albatross'), report: `${stdout}\n` },
        fate: change.output,
        stored: [],
        loaded: [],
        warnings: [],
        stderr: '',
      });

      // Both modes in one assertion, so that a fault in one does not hide the other's.
      expect({ ...seen('commit', byCommit), ...seen('unchanged', unchanged) }).toEqual({
        ...right('commit', plain, change.runsByCommit, calledSteps(project, byCommit)),
        ...right('unchanged', plain, change.runs, calledSteps(project, unchanged)),
      });
    });
  });
}
