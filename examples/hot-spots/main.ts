// Finds the files of a git repository that are large and change often: `npm start [-- <repository>]`.
// Then edit the README, or `Analysis.hotSpots`, and run it again: the steps that the edit does not reach are loaded.
import { resolve } from 'node:path';
import { AbstractModule, ChiliModule, createInjector, Scopes, ValueRenderer } from 'chili-di';
import { GitMemoError, GitMemoModule, MemoCache } from 'chili-di/git-memo';
import { Analysis, Churn, HalfLifeDays } from './analysis.js';
import { gitModule } from './git-module.js';
import { History } from './history.js';
import { stepTimer, type Step } from './step-timer.js';

const MOST_COMMITS = 5000;
const SHOWN_FILES = 10;

class AnalysisModule extends AbstractModule {
  protected override configure(): void {
    this.bind(HalfLifeDays).toInstance(180);
    this.bind(History).in(Scopes.SINGLETON);
    this.bind(Analysis).in(Scopes.SINGLETON);
  }
}

function row(numbers: readonly (string | number)[], text: string): string {
  return `${numbers.map((cell) => String(cell).padStart(8)).join('')}  ${text}`;
}

async function report(repoPath: string): Promise<void> {
  const steps: Step[] = [];
  const injector = createInjector(
    gitModule(repoPath),
    new AnalysisModule(),
    stepTimer(steps),
    new ChiliModule(),
    await GitMemoModule.open({ repoPath, reuse: 'unchanged', types: [Churn] }),
  );
  const history = injector.getInstance(History);
  const analysis = injector.getInstance(Analysis);
  const renderer = injector.getInstance(ValueRenderer);

  const tip = await history.tip();
  const commits = await history.commits(tip, MOST_COMMITS);
  const lineCounts = await history.lineCounts(tip);
  const hotSpots = analysis.hotSpots(analysis.churn(commits), lineCounts, SHOWN_FILES);

  console.log(`\nHot spots of ${repoPath}`);
  console.log(`${commits.length} commits, ${lineCounts.size} text files, by ${analysis.toString()}\n`);
  console.log(row(['score', 'commits', 'churn', 'lines', 'authors'], 'file'));
  for (const { churn, lines } of hotSpots) {
    const numbers = [
      churn.score(lines).toFixed(1),
      churn.commits,
      churn.linesChanged,
      lines,
      churn.authors.size,
    ];
    console.log(row(numbers, renderer.render([churn.path])));
  }
  console.log('\nSteps');
  const cache = await MemoCache.open({ repoPath });
  for (const { name, outcome, ms } of steps) {
    const reasons =
      outcome === 'loaded'
        ? ['Nothing that it uses has changed.']
        : cache.why(name)?.reasons.map(({ message }) => message);
    console.log(
      `  ${name.padEnd(20)}${outcome.padEnd(9)}${ms.toFixed(1).padStart(9)} ms  ${reasons?.join(' ') ?? ''}`,
    );
  }
  await injector.close();
}

try {
  const [, , given] = process.argv;
  // npm runs scripts in the package's folder, and says in INIT_CWD where the user was.
  await report(given === undefined ? resolve() : resolve(process.env.INIT_CWD ?? '.', given));
} catch (error) {
  if (!(error instanceof GitMemoError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
