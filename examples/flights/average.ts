import { mean, median } from 'simple-statistics';

/** What stands for many delays. A few very long ones move the mean, and leave the median. */
export abstract class Average {
  abstract of(values: number[]): number;
}

export class Mean extends Average {
  override of(values: number[]): number {
    return mean(values);
  }
}

export class Median extends Average {
  override of(values: number[]): number {
    return median(values);
  }
}
