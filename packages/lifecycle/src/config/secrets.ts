import { ValueRenderer } from 'chili-di';

const renderer = new ValueRenderer();

export const HIDDEN = '[REDACTED]';

/** Whether any of these keys or field names is that of a secret. */
export function isSecret(...names: readonly string[]): boolean {
  return names.some(
    (name) => renderer.isSecret(name.replaceAll('.', '_')) || /private[-_.]?key|credential/i.test(name),
  );
}

/** A connection string often carries a password under a harmless name. */
export function withoutPasswords(text: string): string {
  return text
    .replace(/(:\/\/[^\s/:@]*:)\S*@/g, `$1${HIDDEN}@`)
    .replace(/((?:password|secret|token)"?\s*[=:]\s*)\S+/gi, `$1${HIDDEN}`);
}

export function display(value: unknown, hides: boolean): string {
  if (hides) return HIDDEN;
  const text = renderer.render([value]);
  return typeof value === 'string' ? `"${withoutPasswords(text)}"` : text;
}

/** A schema's message may quote the value. */
export function safeMessage(message: string, hides: boolean): string {
  return hides
    ? 'it does not fit its schema (the reason is withheld, as it may quote a secret)'
    : withoutPasswords(message);
}
