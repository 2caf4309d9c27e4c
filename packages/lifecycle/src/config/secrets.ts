import { ValueRenderer } from 'chili-di';

const HIDDEN = '[REDACTED]';
/** Longer than the renderer shows, and short enough that the patterns below stay quick. */
const MAX_TEXT = 2000;
const URL_PASSWORD = /(:\/\/[^\s/:@]*:)\S*@/g;
const ASSIGNED_SECRET =
  /((?:passw(?:or)?d|pwd|secret|token|key)["']?\s*[=:]\s*)("[^"]*"|'[^']*'|\S*[^\s,}])/gi;

const renderer = new ValueRenderer({ redact: [/(^|_)pass$/i] });

/** Whether any of these keys or field names is that of a secret. */
export function isSecret(...names: readonly string[]): boolean {
  return names.some((name) => renderer.isSecret(name.replaceAll('.', '_')));
}

/** A connection string, or JSON as text, often carries a password under a harmless name. */
function withoutPasswords(text: string): string {
  return text
    .slice(0, MAX_TEXT)
    .replace(URL_PASSWORD, `$1${HIDDEN}@`)
    .replace(ASSIGNED_SECRET, `$1${HIDDEN}`);
}

export function display(value: unknown, secret: boolean): string {
  if (secret) return HIDDEN;
  // Text is redacted before it is cut short, which could take away the @ that marks a password.
  if (typeof value === 'string') return `"${renderer.render([withoutPasswords(value)])}"`;
  return withoutPasswords(renderer.render([value]));
}

/** A schema's message may quote the value. */
export function safeMessage(message: string, secret: boolean): string {
  return secret
    ? 'it does not fit its schema (the reason is withheld, as it may quote a secret)'
    : withoutPasswords(message);
}
