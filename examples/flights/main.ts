// Reports on how late three airlines are, and on what that costs them. Run it in this folder, twice, and then
// change something: a file in data/, an option, FLIGHTS_CURRENCY or the code. Only the steps that the change
// reaches run again, though no step says what it depends on.
//
//   node ../dist/flights/main.js [--late-after 15] [--average mean|median] [--report reports/flights.txt]
//                                [--reuse unchanged|commit|never] [--cache <folder>]
import { existsSync } from 'node:fs';
import { createInjector } from 'chili-di';
import { GitMemoModule } from 'chili-di/git-memo';
import { Compensation } from './compensation.js';
import { DelayModel } from './delay-model.js';
import { FlightLog } from './flight-log.js';
import { FlightsModule } from './flights-module.js';
import { generateData } from './generate.js';
import { Punctuality } from './punctuality.js';
import { Report } from './report.js';
import { readSettings } from './settings.js';

async function main(): Promise<void> {
  const settings = readSettings();
  if (!existsSync(settings.dataFolder)) generateData(settings.dataFolder);

  const { reuse, cachePath } = settings;
  const memo = reuse === 'never' ? [] : [await GitMemoModule.open({ reuse, cachePath, progress: true })];
  // Without the memo, `@Memoizable` is meant to do nothing.
  const injector = createInjector(
    reuse === 'never' ? { lint: 'off' } : {},
    new FlightsModule(settings),
    ...memo,
  );

  const flights = await injector.getInstance(FlightLog).all();
  const carriers = injector.getInstance(Punctuality).byCarrier(flights);
  const fit = injector.getInstance(DelayModel).fit(flights);
  const owed = injector.getInstance(Compensation).owed(flights);
  console.log(await injector.getInstance(Report).write(carriers, fit, owed));
  await injector.close();
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
