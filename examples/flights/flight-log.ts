import { createReadStream } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Inject } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import { parse } from 'csv-parse';
import { toFlight, type Flight, type Row } from './flight.js';
import { DataFolder } from './keys.js';

/** Reads the flights, which come in one file a month. */
@Inject(DataFolder)
export class FlightLog {
  private readonly folder: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'months');
  }

  @Memoizable
  async all(): Promise<Flight[]> {
    const files = (await readdir(this.folder)).filter((name) => name.endsWith('.csv'));
    const months = await Promise.all(files.sort().map((file) => this.month(file)));
    return months.flat();
  }

  /** A step of its own, so that a new month does not have the old ones parsed again. */
  @Memoizable
  async month(file: string): Promise<Flight[]> {
    const flights: Flight[] = [];
    await pipeline(
      createReadStream(join(this.folder, file)),
      parse({ columns: true }),
      async (rows: AsyncIterable<Row>) => {
        for await (const row of rows) flights.push(toFlight(row));
      },
    );
    return flights;
  }
}
