import { token, type OptionCheck } from 'chili-di/inject';
import { oneOf } from '../../common/dist/index.js';

/** The unit of a `time` option. */
export const TimeUnit = {
  NANOSECONDS: 'nanoseconds',
  MICROSECONDS: 'microseconds',
  MILLISECONDS: 'milliseconds',
  SECONDS: 'seconds',
  MINUTES: 'minutes',
  HOURS: 'hours',
  DAYS: 'days',
} as const;
/** One of the values of `TimeUnit`. */
export type TimeUnit = (typeof TimeUnit)[keyof typeof TimeUnit];

const NANOSECONDS_IN: Record<TimeUnit, number> = {
  nanoseconds: 1,
  microseconds: 1e3,
  milliseconds: 1e6,
  seconds: 1e9,
  minutes: 60e9,
  hours: 3600e9,
  days: 86400e9,
};

export const timeUnit: OptionCheck = oneOf(Object.values(TimeUnit), 'a TimeUnit, such as TimeUnit.SECONDS');

export function toMilliseconds(time = 0, unit: TimeUnit = TimeUnit.MILLISECONDS): number {
  return (time * NANOSECONDS_IN[unit]) / 1e6;
}

/** A source of time in milliseconds. Only differences are used. */
export interface Clock {
  now(): number;
}

/** The key under which `ChiliModule` binds its clock, for other modules' interceptors. */
export const Clock = token<Clock>('Clock');

/** `performance` is read at each call, because fake timers replace the global. */
export const monotonicClock: Clock = { now: () => performance.now() };
