import type { Flight } from './flight.js';

const OWED_FROM_MINUTES = 180;

const BANDS = [
  { upToKm: 1500, euros: 250 },
  { upToKm: 3500, euros: 400 },
  { upToKm: Infinity, euros: 600 },
];

export function eurosPerPassenger({ delayMinutes, distanceKm }: Flight): number {
  if (delayMinutes < OWED_FROM_MINUTES) return 0;
  return BANDS.find(({ upToKm }) => distanceKm <= upToKm)?.euros ?? 0;
}
