import { annotate, Log } from 'chili-di';
import { harness } from '../chili.fixture.js';

/** An object whose `take(...values)` and `run(action)` are logged. */
export function logging(options?) {
  class Service {
    take(..._values) {}
    run(action) {
      return action();
    }
  }
  for (const method of ['take', 'run']) annotate(Service, method, Log);
  const parts = harness(options);
  const service = parts.get(Service);
  /** What the line says of these arguments. */
  function shown(...values) {
    service.take(...values);
    return /take\((.*)\) =>/s.exec(parts.records.at(-1).message)[1];
  }
  /** The made-up secrets, all of which have FAKE in them, that are anywhere in the records. */
  const leaks = () => JSON.stringify(parts.records).match(/.{0,30}FAKE.{0,10}/g) ?? [];
  return { ...parts, service, shown, leaks };
}
