import { redactText } from '../../../common/dist/index.js';

/**
 * Where an injector and its modules report what is wrong but not fatal. Bind this key to send the warnings
 * elsewhere; `ChiliModule` binds it to its logger.
 */
export class Warnings {
  warn(message: string): void {
    process.emitWarning(redactText(message), 'ChiliWarning');
  }
}
