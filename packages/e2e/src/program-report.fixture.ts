import { sourceOf } from './program-source.fixture.js';

function textsOf(program) {
  const { files, env } = sourceOf(program);
  return { ...files, ...(Object.keys(env).length > 0 && { environment: JSON.stringify(env) }) };
}

function headline({ history, version, mode, results }) {
  const { value, error } = results[mode];
  const event = [version.event, version.detail].filter(Boolean).join(': ');
  const outcome = error?.split('\n')[0] ?? `${value}, and ${results.oracle.value} with no memo`;
  return `Program ${history.index}, as ${history.form}, in mode ${mode}, after ${event}. It gave ${outcome}`;
}

/** The files before the run, and those that its edit changed. */
function account(run) {
  const after = textsOf(run.version.program);
  const before = run.previous ? textsOf(run.previous.program) : after;
  const changed = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  const { error = '', log } = run.results[run.mode];
  return [
    `==== ${headline(run)}`,
    error,
    ...log,
    ...Object.entries(before).map(([name, text]) => `---- ${name}\n${String(text)}`),
    ...changed.map((name) => `++++ ${name}, edited\n${after[name] ?? '(removed)'}`),
  ].join('\n');
}

/** A line for each failed run, and the `inFull` smallest programs with their edits. */
export function report(failures, inFull) {
  const size = (run) => JSON.stringify(textsOf(run.version.program)).length;
  const smallest = failures.toSorted((a, b) => size(a) - size(b)).slice(0, inFull);
  return [...failures.map(headline), ...smallest.map(account)].join('\n');
}
