import { annotate, Inject, type MethodFunction, type MethodWrapper } from 'chili-di/inject';
import { describe } from '../render/describe.js';
import { Settings } from '../settings.js';

export class ToStringInterceptor implements MethodWrapper {
  constructor(private readonly settings: Settings) {}

  wrap(): MethodFunction {
    const options = { isSecret: this.settings.isSecret, runsGetters: true };
    return function () {
      return describe(this, options).text;
    };
  }
}
annotate(ToStringInterceptor, Inject(Settings));
