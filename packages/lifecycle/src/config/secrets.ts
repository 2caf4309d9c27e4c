import { ValueRenderer } from 'chili-di';

const HIDDEN = '[REDACTED]';
/** Longer than the renderer shows, and short enough that the pattern below stays quick. */
const MAX_TEXT = 2000;
const ASSIGNED_SECRET =
  /((?:passw(?:or)?d|pwd|secret|token|key)["']?\s*[=:]\s*)("[^"]*"|'[^']*'|\S*[^\s,}])/gi;

const renderer = new ValueRenderer({ redact: [/(^|_)pass$/i] });

/** Whether any of these keys or field names is that of a secret. */
export function isSecret(...names: readonly string[]): boolean {
  return names.some((name) => renderer.isSecret(name.replaceAll('.', '_')));
}

/** Settings are likelier to hold secrets than other text is, so this hides more than the renderer does. */
function withoutPasswords(text: string): string {
  return text.slice(0, MAX_TEXT).replace(ASSIGNED_SECRET, `$1${HIDDEN}`);
}

export function display(value: unknown, secret: boolean): string {
  if (secret) return HIDDEN;
  if (typeof value === 'string') return `"${renderer.render([withoutPasswords(value)])}"`;
  return withoutPasswords(renderer.render([value]));
}

/** A schema's message may quote the value. */
export function safeMessage(message: string, secret: boolean): string {
  return secret
    ? 'it does not fit its schema (the reason is withheld, as it may quote a secret)'
    : withoutPasswords(message)
        .split('\n')
        .map((line) => renderer.render([line]))
        .join('\n');
}
