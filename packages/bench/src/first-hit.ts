// Prints the milliseconds that a new process takes to import the memo, or then to open it and load one result.
import { check } from './benchmark.js';

let start = performance.now();
await import('chili-di/git-memo');
if (process.argv[2] === 'hit') {
  const { reportsIn, runs } = await import('./tracked-step.js');
  start = performance.now();
  const { id } = await (await reportsIn('unchanged')).report(7);
  check(id === 7 && runs.computed === 0, 'a load');
}
process.stdout.write(String(performance.now() - start));
