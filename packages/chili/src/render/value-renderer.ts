import { secretTest, type SecretTest } from '../../../common/dist/index.js';
import { describeEach } from './describe.js';
import type { Redaction } from './redaction.js';

/**
 * Renders values as `@Log` does: on one line, bounded, with secrets redacted. `ChiliModule` binds this key to
 * one that follows its `redact` option, for interceptors of your own.
 */
export class ValueRenderer {
  readonly #isSecret: SecretTest;

  constructor(options: { readonly redact?: Redaction | undefined } = {}) {
    this.#isSecret = secretTest(options.redact);
  }

  /** Whether a field of this name is redacted. */
  isSecret(name: string): boolean {
    return this.#isSecret(name);
  }

  /** The values, separated by commas. */
  render(values: readonly unknown[]): string {
    const descriptions = describeEach(values, { isSecret: this.#isSecret });
    return descriptions.map(({ text }) => text).join(', ');
  }
}
