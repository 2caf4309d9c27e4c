import { cpSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { CHECKOUT, Folder, newRepo } from '../../git-memo/src/repo.fixture.js';
import { installStrictCopy, link } from './installed.fixture.js';

const project = installStrictCopy(new Folder().write({ 'package.json': '{ "type": "module" }' }));
cpSync(`${CHECKOUT}examples/dist/flights`, project.at('flights'), { recursive: true });
link(['csv-parse', 'simple-statistics'], CHECKOUT, project.path);
const MAIN = project.at('flights/main.js');

const REPORT = `Delays by carrier
       carrier       flights          late typical delay     owed, EUR
     Albatross           114         25.4%     31.19 min     597750.00
        Petrel           105         38.1%     24.57 min      71450.00
          Tern            81         58.0%     25.04 min     104700.00

Each hour of the day adds 0.78 min, and each 1,000 km 2.07 min.
That is off by 7.77 min on average.`;

test('flights generates its input, writes its report, and loads every step after a commit', async () => {
  const repo = newRepo({ '.gitignore': 'data/\nreports/\n' });
  expect(await repo.output(MAIN)).toBe(REPORT);
  expect(readFileSync(repo.at('reports/flights.txt'), 'utf8')).toBe(`${REPORT}\n`);
  expect(repo.logged('STORED')).toHaveLength(8);

  repo.commit({ 'README.md': '# Flights\n' });
  expect(await repo.node(MAIN)).toEqual({
    status: 0,
    stdout: REPORT,
    stderr: expect.stringContaining('DelayModel.fit'),
  });
  expect([repo.logged('STORED').length, repo.logged('LOADED').length]).toEqual([8, 5]);
});

test('flights says in one line what is wrong with an option or a currency', async () => {
  const folder = new Folder();
  expect(await folder.node(MAIN, '--average=mode')).toEqual({
    status: 1,
    stdout: '',
    stderr: '--average takes one of mean, median.',
  });
  expect(await folder.run(process.execPath, [MAIN, '--reuse=never'], { FLIGHTS_CURRENCY: 'XXX' })).toEqual({
    status: 1,
    stdout: '',
    stderr: 'data/rates.csv has no rate for XXX.',
  });
});
