import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { annotate, createInjector, Inject } from 'chili-di';
import { GitMemoModule, Memoizable, type GitMemoOptions } from 'chili-di/git-memo';
import { scratchFolder } from './benchmark.js';
import { ENTRIES, report, type Report } from './small-results.js';

export const runs = { computed: 0 };

export function open(cache: string, options: GitMemoOptions = {}): Promise<GitMemoModule> {
  return GitMemoModule.open({
    revision: 'bench',
    repoPath: scratchFolder(),
    cachePath: join(scratchFolder(), cache),
    ...options,
  });
}

const FIRST_ID = 0;
const LIMITS = { most: ENTRIES, names: ['a', 'b'] };
const clamp = (id: number): number => Math.min(FIRST_ID + id, LIMITS.most);

/** Its step has ten uses: three functions, two constants, two fields, two files and a variable. */
class Reports {
  readonly #scale = 1;

  constructor(private readonly folder: string) {}

  async report(id: number): Promise<Report> {
    runs.computed++;
    const extra = readFileSync(`${this.folder}/a.txt`).length + readFileSync(`${this.folder}/b.txt`).length;
    return report(clamp(id) * this.#scale + extra + Number(process.env.CHILI_BENCH_OFFSET ?? 0));
  }
}
annotate(Reports, Inject('folder'));
annotate(Reports, 'report', Memoizable);

export async function reportsIn(reuse: GitMemoOptions['reuse']): Promise<Reports> {
  const memo = await open(`uses-${reuse}`, { reuse });
  return createInjector(memo, (binder) => binder.bind('folder').toInstance(scratchFolder())).getInstance(
    Reports,
  );
}

export async function fillReports(): Promise<void> {
  for (const name of ['a.txt', 'b.txt']) writeFileSync(join(scratchFolder(), name), '');
  for (const reuse of ['commit', 'unchanged'] as const) {
    const reports = await reportsIn(reuse);
    for (let id = 0; id < ENTRIES; id++) await reports.report(id);
  }
}
