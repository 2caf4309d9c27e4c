import type { Fault } from '../errors/exceptions.js';
import type { Binding, Environment } from '../graph/binding.js';
import type { Dependency } from '../keys/dependency.js';
import type { Requests } from '../scopes/requests.js';
import type { Gateway } from './gateway.js';
import type { Producer } from './producer.js';
import type { BindingTable } from './table.js';

/** What is needed to run the bindings of one environment, by a compiled plan or through inversify. */
export interface Runtime {
  readonly table: BindingTable;
  readonly gateway: Gateway;
  readonly requests: Requests;
  producerOf(binding: Binding): Producer;
  /** The value for a dependency that asks for a provider. */
  providerFor(dependency: Dependency): unknown;
  lint(subject: string, lints: readonly Fault[]): void;
  assertUsable(dependency: Dependency): void;
  /** The runtime at the other end of a bridge. */
  runtimeOf(environment: Environment): Runtime;
}
