import { Memoizable } from 'chili-di/git-memo';
import { Matrix, solve } from 'ml-matrix';
import { mean } from 'simple-statistics';
import { hourOfDay, type Flight } from './flight.js';

/** All in minutes of delay. */
export interface Fit {
  readonly perHourOfDay: number;
  readonly perThousandKm: number;
  readonly meanError: number;
}

/** Longer delays come from breakdowns, which no timetable explains. */
const LONGEST_ORDINARY_DELAY = 120;

/** Explains a delay by the time of day and the distance, by least squares. */
export class DelayModel {
  @Memoizable
  fit(flights: Flight[]): Fit {
    const ordinary = flights.filter((flight) => flight.delayMinutes <= LONGEST_ORDINARY_DELAY);
    const features = new Matrix(ordinary.map((flight) => [1, hourOfDay(flight), flight.distanceKm / 1000]));
    const delays = Matrix.columnVector(ordinary.map((flight) => flight.delayMinutes));
    const weights = solve(features, delays);
    return {
      perHourOfDay: weights.get(1, 0),
      perThousandKm: weights.get(2, 0),
      meanError: mean(features.mmul(weights).sub(delays).abs().to1DArray()),
    };
  }
}
