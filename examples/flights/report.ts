import { mkdir, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Inject } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import type { Owed } from './compensation.js';
import type { Fit } from './delay-model.js';
import { minutes, percent, row } from './format.js';
import { ReportPath } from './keys.js';
import type { CarrierRecord } from './punctuality.js';

@Inject(ReportPath)
export class Report {
  constructor(private readonly path: string) {}

  /** Writes the report and returns its text. If the file is deleted or changed, the step runs again. */
  @Memoizable
  async write(carriers: CarrierRecord[], fit: Fit, owed: Owed): Promise<string> {
    const text = [
      'Delays by carrier',
      row('carrier', 'flights', 'late', 'typical delay', `owed, ${owed.currency}`),
      ...carriers.map((record) =>
        row(
          record.carrier,
          record.flights,
          percent(record.lateShare()),
          minutes(record.typicalDelay),
          owed.byCarrier.get(record.carrier) ?? '',
        ),
      ),
      '',
      `Each hour of the day adds ${minutes(fit.perHourOfDay)}, and each 1,000 km ${minutes(fit.perThousandKm)}.`,
      `That is off by ${minutes(fit.meanError)} on average.`,
    ].join('\n');
    await mkdir(dirname(this.path), { recursive: true });
    await writeFile(this.path, `${text}\n`);
    return text;
  }
}
