import { DateTime } from 'luxon';

export interface Flight {
  readonly carrier: string;
  readonly scheduled: Date;
  readonly distanceKm: number;
  readonly passengers: number;
  readonly delayMinutes: number;
}

/** A line of a month's file. Its times are those of the airport's clock. */
export type Row = Record<'carrier' | 'scheduled' | 'departed' | 'km' | 'passengers', string>;

const AIRPORT_ZONE = 'Europe/Lisbon';

function airportTime(text: string): DateTime {
  return DateTime.fromISO(text, { zone: AIRPORT_ZONE });
}

export function toFlight(row: Row): Flight {
  const scheduled = airportTime(row.scheduled);
  return {
    carrier: row.carrier,
    scheduled: scheduled.toJSDate(),
    distanceKm: Number(row.km),
    passengers: Number(row.passengers),
    delayMinutes: airportTime(row.departed).diff(scheduled).as('minutes'),
  };
}

export function hourOfDay(flight: Flight): number {
  return DateTime.fromJSDate(flight.scheduled, { zone: AIRPORT_ZONE }).hour;
}
