import { Inject, Memoize, Timeout, TimeUnit, token, ToString } from 'chili-di';
import { Memoizable } from 'chili-di/git-memo';
import type { Commit } from './history.js';

const DAY_MS = 86_400_000;
const GENERATED = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|[^/]+\.lock|[^/]+\.min\.js)$/;

export const HalfLifeDays = token<number>('HalfLifeDays');

/** How much a file has changed. It is loaded from the cache as an instance, with its methods. */
export class Churn {
  commits = 0;
  linesChanged = 0;
  /** Commits, each counting less the older it is. */
  heat = 0;
  readonly authors = new Set<string>();

  constructor(readonly path: string) {}

  /** Code that is large and changes often is where work and faults gather. */
  score(lines: number): number {
    return this.heat * Math.sqrt(lines);
  }
}

export interface HotSpot {
  readonly churn: Churn;
  readonly lines: number;
}

/** The steps that compute. */
@ToString
@Inject(HalfLifeDays)
export class Analysis {
  constructor(readonly halfLifeDays: number) {}

  @Memoize({ size: 10_000 })
  weight(ageInDays: number): number {
    return 0.5 ** (ageInDays / this.halfLifeDays);
  }

  // The injected half-life counts, and so does the code of `weight`, with nothing listed here.
  @Memoizable
  @Timeout({ time: 1, unit: TimeUnit.MINUTES })
  churn(commits: Commit[]): Churn[] {
    const newest = commits.reduce((latest, { date }) => Math.max(latest, date.getTime()), 0);
    const files = new Map<string, Churn>();
    for (const { author, date, changes } of commits) {
      for (const [path, lines] of changes) {
        const churn = files.get(path) ?? new Churn(path);
        churn.commits++;
        churn.linesChanged += lines;
        churn.heat += this.weight(Math.floor((newest - date.getTime()) / DAY_MS));
        churn.authors.add(author);
        files.set(path, churn);
      }
    }
    return [...files.values()];
  }

  @Memoizable
  hotSpots(files: Churn[], lineCounts: Map<string, number>, count: number): HotSpot[] {
    return files
      .filter(({ path }) => lineCounts.has(path) && !GENERATED.test(path))
      .map((churn) => ({ churn, lines: lineCounts.get(churn.path) ?? 0 }))
      .sort((a, b) => b.churn.score(b.lines) - a.churn.score(a.lines))
      .slice(0, count);
  }
}
