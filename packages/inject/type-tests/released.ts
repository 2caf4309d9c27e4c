// Uses of the released types that a wider union or a new type parameter would break.
import type { Binder, LinkedBindingBuilder, LogTarget, ScopedBindingBuilder } from 'chili-di';
import type { EntryInfo, MissReport } from 'chili-di/git-memo';

export const keys: Record<EntryInfo['keyedBy'], number> = { commit: 0, edits: 0, revision: 0, dependsOn: 0 };

export const reasons: Record<MissReport['reasons'][number]['kind'], number> = {
  'first-call': 0,
  arguments: 0,
  commit: 0,
  edits: 0,
  inputs: 0,
  source: 0,
  unusable: 0,
  pin: 0,
};

class Engine {
  cylinders = 4;
}

export function eagerly(builder: ScopedBindingBuilder): ScopedBindingBuilder {
  return builder.asEagerSingleton();
}

export function configure(binder: Binder): Pick<ScopedBindingBuilder, 'intercepted'> {
  const linked: LinkedBindingBuilder<Engine> = binder.bind(Engine);
  eagerly(linked);
  eagerly(linked.toFactory(() => new Engine()));
  return linked.toInstance(new Engine());
}

export const target: LogTarget = (record) => record.message.length;
