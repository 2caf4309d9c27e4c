import { annotate, Inject, Injector, Meters, optional, token, ValueRenderer, Warnings } from 'chili-di';
import type { Method, MethodFunction, MethodWrapper } from 'chili-di';
import { handledBy, hooksOf, printable, refuseGenerator } from '../../../common/dist/index.js';
import { factsOf } from '../codec/class-facts.js';
import { Memoizable } from '../memoizable.js';
import { memoizeFunction } from './memoize-function.js';
import type { Workspace } from './workspace.js';

handledBy(
  { feature: 'git-memo', remedy: "add `await GitMemoModule.open()` to the injector's modules." },
  Memoizable,
);

export const Opened = token<Workspace>('GitMemoModule');

export class MemoizableInterceptor implements MethodWrapper {
  constructor(
    private readonly workspace: Workspace,
    private readonly warnings: Warnings,
    private readonly meters: Meters,
    private readonly injector: Injector,
    private readonly renderer = new ValueRenderer(),
  ) {}

  wrap(method: Method, next: MethodFunction): MethodFunction {
    const fullName = printable(method.annotation(Memoizable)?.name ?? method.fullName);
    refuseGenerator('Memoizable', { fullName, original: method.original });
    const target = {
      name: method.fullName,
      original: method.original,
      classSource: factsOf(method.type.prototype as object).source,
      next,
      weaving: {
        key: String(method.key),
        woven: (): unknown => Object.getOwnPropertyDescriptor(method.host, method.key)?.value,
        interceptor: this,
      },
      options: method.annotation(Memoizable) ?? {},
    };
    const memoized = memoizeFunction(this.workspace, target, {
      warnings: this.warnings,
      meters: this.meters,
      renderer: this.renderer,
      lint: (subject, message) => hooksOf(this.injector).lint(subject, message),
    });
    const prototype = Reflect.getPrototypeOf(method.host) as object;
    if (!(method.key in prototype)) return memoized;
    // A spy's result must not be stored as that of the code which it stands in for.
    return function (...args) {
      return (Reflect.get(prototype, method.key) === method.original ? memoized : next).apply(this, args);
    };
  }
}
annotate(MemoizableInterceptor, Inject(Opened, Warnings, Meters, Injector, optional(ValueRenderer)));
