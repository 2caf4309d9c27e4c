// A new inversify may change what we read without a word. Each part is tried on a scratch container, once a process.
import {
  Container,
  inject,
  injectable,
  LazyServiceIdentifier,
  multiInject,
  named,
  optional,
  postConstruct,
  tagged,
  unmanaged,
} from 'inversify';
import { hasMethods } from '../../../common/dist/index.js';
import { dependencyOf, isUnmanaged, readMetadata } from '../injection/inversify-metadata.js';
import {
  catcherOf,
  internalsOf,
  isAskedByIsBound,
  isUnexpectedlyAsync,
  refuseAsync,
  type Change,
  type Internals,
} from './internals.js';

type Test = (container: Container, internals: Internals) => boolean;

function readsDecorators(): boolean {
  class Probe {
    start(): void {}
  }
  const onFirst = [inject('one'), named('name'), optional(), tagged('tag', 1)];
  for (const decorator of onFirst) decorator(Probe, undefined, 0);
  unmanaged()(Probe, undefined, 1);
  multiInject('many', { chained: true })(Probe.prototype, 'field');
  postConstruct()(Probe.prototype, 'start', {});
  injectable('Singleton')(Probe);
  const lazy = dependencyOf({}, new LazyServiceIdentifier(() => 'later'));

  const metadata = readMetadata(Probe);
  const [first = {}, second] = metadata?.constructorArguments ?? [];
  const [one, many] = [dependencyOf(first, ''), dependencyOf(metadata?.properties.get('field') ?? {}, '')];
  return [
    first.value === 'one' &&
      one.name === 'name' &&
      one.optional &&
      one.tags?.get('tag') === 1 &&
      !one.multiple,
    isUnmanaged(second) && many.multiple && many.chained,
    metadata?.lifecycle.postConstructMethodNames.has('start') &&
      metadata.lifecycle.preDestroyMethodNames.size === 0,
    metadata?.scope === 'Singleton' && lazy.id === 'later',
  ].every(Boolean);
}

const TESTS: Record<string, Test> = {
  'the metadata of its decorators': readsDecorators,
  bindingService: (container, { bindingService }) => {
    container.bind('key').toConstantValue(1);
    const raw = bindingService.get('key')?.[0];
    const [chained] = bindingService.getChained('key');
    const byId = bindingService.getById(raw?.id ?? NaN)?.[0];
    bindingService.removeById(raw?.id ?? NaN);
    return hasMethods(raw, 'isSatisfiedBy') && chained === raw && byId === raw && !container.isBound('key');
  },
  "a singleton's cache": (container, { bindingService }) => {
    container.bind('key').toConstantValue(1);
    const [raw] = bindingService.get('key') ?? [];
    if (raw?.cache?.isRight !== false || container.get('key') !== raw.cache.value) return false;
    raw.cache = { isRight: true, value: 2 };
    return container.get('key') === 2;
  },
  'the callbacks of its bindings': (container, { bindingService }) => {
    container.bind('key').toConstantValue(1);
    container.bind('key').toDynamicValue(() => 0);
    container.bind('key').toResolvedValue(() => 0);
    const [constant, dynamic, resolved] = bindingService.get('key') ?? [];
    if (dynamic?.type === 'DynamicValue') dynamic.value = () => 2;
    if (resolved?.type === 'ResolvedValue') resolved.factory = () => 3;
    return (
      constant?.type === 'ConstantValue' && constant.value === 1 && container.getAll('key').join() === '1,2,3'
    );
  },
  activationService: (container, { activationService }) => {
    container.onActivation('key', (_context, value) => value);
    return activationService.get('key') !== undefined && activationService.get('other') === undefined;
  },
  planResultCacheService: (container, { planResultCacheService: cache }) => {
    const heard: unknown[] = [];
    const subscriber = {
      clearCache: () => heard.push('cleared'),
      invalidateServiceBinding({ kind, operations }: Change) {
        heard.push(hasMethods(operations, 'getBindings', 'getBindingsChained') && kind);
        operations.getPlan = (request) => (
          heard.push(request.optional, request.isMultiple),
          cache.get(request)
        );
      },
    };
    cache.subscribe(subscriber);
    container.bind('key').toConstantValue(1);
    container.get('key', { optional: true });
    container.unbind('key');
    cache.clearCache();
    return heard.join() === 'bindingAdded,true,false,bindingRemoved,cleared';
  },
  'the request that a condition is given': (container) => {
    container.bind('key').toConstantValue(1).when(isAskedByIsBound);
    return container.isBound('key') && container.get('key', { optional: true }) === undefined;
  },
  'the injection of properties': (container) => {
    container.bind('key').toDynamicValue(() => Promise.resolve());
    container.bind('catcher').to(catcherOf({ id: 'key' }));
    return container.get<{ value: unknown }>('catcher').value instanceof Promise;
  },
  'the error for an async value': () => {
    try {
      return !refuseAsync('key', Promise.resolve());
    } catch (error) {
      return isUnexpectedlyAsync(error);
    }
  },
};

let hasPassed = false;

export function testInversify(): void {
  if (hasPassed) return;
  let part = 'what plugins are given';
  try {
    for (const [name, test] of Object.entries(TESTS)) {
      const container = new Container();
      const internals = internalsOf(container);
      part = name;
      if (!test(container, internals)) throw new TypeError('It does not behave as in inversify 8.3.');
    }
  } catch (cause) {
    throw new Error(
      `The installed inversify has changed ${part}, which chili-di relies on. Update chili-di, or install inversify 8.3.`,
      { cause },
    );
  }
  hasPassed = true;
}
