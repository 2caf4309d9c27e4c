import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { expect } from '@jest/globals';
import { filesUnder } from '../../git-memo/src/repo.fixture.js';
import { tool } from './consumer.fixture.js';
import { lockfile, STATISTICS } from './flights-project.fixture.js';

const [JANUARY, FEBRUARY, MARCH, APRIL] = [1, 2, 3, 4].map((month) => `month 2024-0${month}.csv`);

/** Installs a release of simple-statistics in which `mean` is one more than it was. */
function installStatistics(project, version) {
  project.edit(`${STATISTICS}/package.json`, /"version": ".*?"/, `"version": "${version}"`);
  for (const ending of ['mjs', 'cjs']) {
    project.edit(
      `${STATISTICS}/dist/simple-statistics.${ending}`,
      /^function mean\(x\) \{[^]*?return /m,
      '$&1 + ',
    );
  }
}

async function reformat({ folder }) {
  const style = ['--no-config', '--use-tabs', '--print-width=60', '--no-semi', '--arrow-parens=avoid'];
  await folder.output(tool('prettier/bin/prettier.cjs'), '--write', ...style, 'src');
  expect(folder.git('diff', '--name-only').split('\n')).toHaveLength(readdirSync(folder.at('src')).length);
}

/**
 * The day's changes, each made on top of those before it.
 *
 * - `output` is what becomes of the output with no memo: it is `'new'`, the `'same'` as in the last run, or `'back'`
 *   to that of an earlier one.
 * - `runs` has the steps that run with `reuse: 'unchanged'`. Where the output goes back, `write` is among them,
 *   because the report on disk is the last run's.
 * - `runsByCommit` has those that run with `reuse: 'commit'`, where that is worth saying.
 * - `withNoBuild` replaces these for a toolchain that runs the source.
 */
export const CHANGES = [
  {
    name: 'the first run',
    output: 'new',
    runs: [JANUARY, FEBRUARY, MARCH, 'all', 'byCarrier', 'fit', 'owed', 'write'],
    runsByCommit: [JANUARY, FEBRUARY, MARCH, 'all', 'byCarrier', 'fit', 'owed', 'write'],
  },
  {
    name: 'every file is touched',
    make({ folder }) {
      const now = new Date();
      for (const name of ['src', 'data', 'reports']) {
        for (const path of filesUnder(folder.at(name))) utimesSync(path, now, now);
      }
    },
    output: 'same',
    runs: [],
    runsByCommit: [],
  },
  {
    name: 'an ignored input changes, and keeps its size',
    make: (project) => project.edit('data/months/2024-02.csv', '2024-02-19T06:06', '2024-02-19T07:56'),
    output: 'new',
    runs: [FEBRUARY, 'all', 'byCarrier', 'fit', 'owed', 'write'],
    runsByCommit: [FEBRUARY, 'all', 'byCarrier', 'fit', 'owed', 'write'],
  },
  {
    name: 'a month joins the input folder',
    make(project) {
      const april = project.read('data/months/2024-01.csv').replaceAll('2024-01-', '2024-04-');
      project.folder.write({ 'data/months/2024-04.csv': april });
    },
    output: 'new',
    runs: [APRIL, 'all', 'byCarrier', 'fit', 'owed', 'write'],
  },
  {
    name: 'the threshold changes',
    make: ({ flags }) => (flags['late-after'] = 30),
    output: 'new',
    runs: ['byCarrier', 'write'],
  },
  {
    name: 'the threshold goes back',
    make: ({ flags }) => delete flags['late-after'],
    output: 'back',
    runs: ['write'],
    runsByCommit: ['write'],
  },
  {
    name: 'another implementation is bound',
    make: ({ flags }) => (flags.average = 'median'),
    output: 'new',
    runs: ['byCarrier', 'write'],
  },
  {
    name: 'the first implementation is bound again',
    make: ({ flags }) => delete flags.average,
    output: 'back',
    runs: ['write'],
  },
  {
    name: 'an environment variable is set',
    make: ({ env }) => (env.FLIGHTS_CURRENCY = 'USD'),
    output: 'new',
    runs: ['owed', 'write'],
  },
  {
    name: 'a variable that no step reads is set, and a rate that is not used changes',
    make(project) {
      project.env.FLIGHTS_OPERATOR = 'ann';
      project.edit('data/rates.csv', 'GBP,0.8561', 'GBP,0.8702');
    },
    output: 'same',
    runs: ['owed'],
  },
  {
    name: 'a package changes, and the lockfile does not',
    make: (project) => installStatistics(project, '99.0.0'),
    output: 'new',
    runs: ['byCarrier', 'fit', 'write'],
  },
  {
    name: 'the lockfile changes before the install',
    make: ({ folder }) => folder.write({ 'package-lock.json': lockfile('99.1.0') }),
    output: 'same',
    runs: [],
  },
  {
    name: 'the install follows',
    make: (project) => installStatistics(project, '99.1.0'),
    output: 'new',
    runs: ['byCarrier', 'fit', 'write'],
  },
  {
    name: 'a helper is edited, and the program is run before the rebuild',
    make: (project) => project.edit('src/tariff.ts', '?.euros ?? 0', '?.upToKm === 1500 ? 100 : 300'),
    skipsBuild: true,
    output: 'same',
    runs: [],
    withNoBuild: { output: 'new', runs: ['owed', 'write'] },
  },
  {
    name: 'the rebuild follows',
    output: 'new',
    runs: ['owed', 'write'],
    withNoBuild: { output: 'same', runs: [] },
  },
  {
    name: 'the report is deleted',
    make: ({ folder }) => rmSync(folder.at('reports'), { recursive: true }),
    output: 'same',
    runs: ['write'],
    runsByCommit: ['write'],
  },
  {
    name: 'a helper is edited, beside one that another step uses',
    make: (project) => project.edit('src/flight.ts', '}).hour;', '}).hour % 12;'),
    output: 'new',
    runs: ['fit', 'write'],
  },
  {
    name: 'a helper is rewritten, and gives what it gave',
    make: (project) => project.edit('src/flight.ts', 'Number(row.km)', 'Number.parseInt(row.km, 10)'),
    output: 'same',
    runs: [JANUARY, FEBRUARY, MARCH, APRIL, 'all'],
  },
  {
    name: 'a constant is edited',
    make: (project) => project.edit('src/tariff.ts', 'OWED_FROM_MINUTES = 180', 'OWED_FROM_MINUTES = 120'),
    output: 'new',
    runs: ['owed', 'write'],
  },
  {
    name: 'the README is edited',
    make: (project) => project.edit('README.md', '\n', '\n\nHow late they are.\n'),
    output: 'same',
    runs: [],
  },
  {
    name: 'comments are added to a step, a helper and the class of a result',
    make(project) {
      project.edit('src/delay-model.ts', 'const weights', '// By QR decomposition.\n    $&');
      project.edit('src/flight.ts', 'const scheduled', '// Summer time counts.\n  $&');
      project.edit('src/punctuality.ts', 'lateShare()', '/** From 0 to 1. */\n  $&');
    },
    output: 'same',
    runs: [],
  },
  {
    name: 'a method is added beside a step, and the implementation that is not bound is edited',
    make(project) {
      project.edit(
        'src/punctuality.ts',
        'private isLate',
        "describe(): string { return 'late after ' + this.#lateAfterMinutes; }\n\n  $&",
      );
      project.edit('src/average.ts', 'median(values)', 'Math.round($&)');
    },
    output: 'same',
    runs: [],
  },
  {
    name: 'a method that a step calls is edited',
    make: (project) => project.edit('src/punctuality.ts', 'delayMinutes > this', 'delayMinutes >= this'),
    output: 'new',
    runs: ['byCarrier', 'write'],
  },
  {
    name: 'one of two steps of a class is edited',
    make: (project) => project.edit('src/flight-log.ts', 'months.flat()', 'months.flatMap((month) => month)'),
    output: 'same',
    runs: ['all'],
  },
  {
    name: "a method of a result's class is edited",
    make: (project) => project.edit('src/punctuality.ts', '/ this.flights', '/ (this.flights + 1)'),
    output: 'new',
    runs: ['byCarrier', 'write'],
  },
  {
    name: 'the last step is edited',
    make: (project) => project.edit('src/report.ts', 'Delays by carrier', 'Delays in 2024'),
    output: 'new',
    runs: ['write'],
  },
  {
    name: 'the work is committed on a branch',
    make({ folder }) {
      folder.git('switch', '--quiet', '--create', 'work');
      folder.commit();
    },
    output: 'same',
    runs: [],
    runsByCommit: [JANUARY, FEBRUARY, MARCH, APRIL, 'all', 'byCarrier', 'fit', 'owed', 'write'],
  },
  {
    name: 'the commit is amended',
    make: ({ folder }) => folder.git('commit', '--quiet', '--amend', '--message', 'The morning'),
    output: 'same',
    runs: [],
  },
  {
    name: 'the branch is rebased',
    make({ folder }) {
      folder.git('switch', '--quiet', 'main');
      folder.commit({ 'CHANGELOG.md': '# Changes\n' });
      folder.git('rebase', '--quiet', 'main', 'work');
    },
    output: 'same',
    runs: [],
  },
  {
    name: 'a branch with another constant is checked out',
    make(project) {
      project.folder.git('switch', '--quiet', '--create', 'trial');
      project.edit('src/delay-model.ts', 'ORDINARY_DELAY = 120', 'ORDINARY_DELAY = 45');
      project.folder.commit();
    },
    output: 'new',
    runs: ['fit', 'write'],
  },
  {
    name: 'the first branch is checked out, and the report is left from the other',
    make: ({ folder }) => folder.git('switch', '--quiet', 'work'),
    output: 'back',
    runs: ['write'],
    runsByCommit: ['write'],
  },
  { name: 'the source is reformatted', make: reformat, output: 'same', runs: [] },
  {
    name: 'the line ends of the source and of one input are converted',
    make(project) {
      project.folder.commit();
      project.folder.git('config', 'core.autocrlf', 'true');
      rmSync(project.folder.at('src'), { recursive: true });
      project.folder.git('checkout', '--', 'src');
      expect(project.read('src/report.ts')).toContain('\r\n');
      project.edit('data/months/2024-03.csv', /\n/g, '\r\n');
    },
    output: 'same',
    runs: [MARCH, 'all'],
  },
  {
    name: 'a clone in another folder shares the cache, and has no report yet',
    make: (project) => project.moveToClone(),
    output: 'same',
    runs: ['write'],
  },
];
