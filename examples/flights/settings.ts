import { parseArgs } from 'node:util';

export interface Settings {
  readonly dataFolder: string;
  readonly reportPath: string;
  readonly lateAfterMinutes: number;
  readonly average: 'mean' | 'median';
  /** With `'never'` the memo is left out, and `@Memoizable` does nothing. */
  readonly reuse: 'unchanged' | 'commit' | 'never';
  readonly cachePath: string | undefined;
}

/** The choice that was given, or else the first. */
function oneOf<const Choice extends string>(
  flag: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => given === undefined || each === given);
  if (choice === undefined) throw new Error(`${flag} takes one of ${choices.join(', ')}.`);
  return choice;
}

export function readSettings(): Settings {
  const text = { type: 'string' } as const;
  const { values } = parseArgs({
    options: { 'late-after': text, average: text, report: text, reuse: text, cache: text },
  });
  const lateAfterMinutes = Number(values['late-after'] ?? 15);
  if (Number.isNaN(lateAfterMinutes)) throw new Error('--late-after takes a number of minutes.');
  return {
    dataFolder: 'data',
    reportPath: values.report ?? 'reports/flights.txt',
    lateAfterMinutes,
    average: oneOf('--average', values.average, ['mean', 'median']),
    reuse: oneOf('--reuse', values.reuse, ['unchanged', 'commit', 'never']),
    cachePath: values.cache,
  };
}
