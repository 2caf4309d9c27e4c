import { annotate, Inject, type Method, type MethodFunction, type MethodWrapper } from 'chili-di/inject';
import { describe } from './describe.js';
import { Meters } from '../meters.js';
import { Settings } from '../settings.js';

export class ToStringInterceptor implements MethodWrapper {
  constructor(
    private readonly settings: Settings,
    private readonly meters: Meters,
  ) {}

  wrap(method: Method): MethodFunction {
    const rendered = this.meters.meter('to-string', `${method.className}.toString`, 'rendered');
    const options = { isSecret: this.settings.isSecret, runsGetters: true };
    return function () {
      rendered.mark();
      return describe(this, options).text;
    };
  }
}
annotate(ToStringInterceptor, Inject(Settings, Meters));
